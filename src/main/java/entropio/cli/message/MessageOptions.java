package entropio.cli.message;

import entropio.cli.report.Figures;
import entropio.cli.report.Section;
import entropio.cli.report.UserException;
import entropio.cli.typed.SymbolNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that send a message through a code. */
public final class MessageOptions {
    private static final int MAX_SYMBOLS = 10_000;

    @Option(
            names = "--encode",
            paramLabel = "MESSAGE",
            description = "Encode these characters or names, and decode them again.")
    private @Nullable String message;

    @Option(names = "--decode", paramLabel = "DIGITS", description = "List the parsings of these digits.")
    private @Nullable String received;

    @Option(
            names = "--flip",
            paramLabel = "N",
            description = "Flip the message's Nth digit, from 1, and show how far that spreads; all tries each.")
    private @Nullable String flip;

    /** {@return whether any of these options was given} */
    public boolean isGiven() {
        return message != null || received != null || flip != null;
    }

    /**
     * {@return what the options ask to be shown of a code}
     *
     * @param letters the symbols in which a message is typed
     * @param block how many of them make one of the code's symbols
     */
    public List<Section> sections(Codebook code, List<String> letters, int block) {
        List<Section> sections = new ArrayList<>();
        List<String> sent = null;
        if (received != null) {
            MessageDecoding decoding = new MessageDecoding(code, received);
            sections.add(decoding);
            sent = decoding.onlyParsing();
        }
        if (message != null) {
            List<String> typed = symbols(message, letters, block);
            sections.add(0, new MessageEncoding(code, typed, block));
            sent = code.completed(typed);
        }
        if (flip != null) {
            if (sent == null) {
                throw new UserException(
                        "--flip needs a message: give --encode, or --decode with digits that have one parsing");
            }
            sections.add(
                    flip.strip().equalsIgnoreCase("all")
                            ? new EveryFlip(code, sent)
                            : new OneFlip(code, sent, position(flip, code, sent)));
        }
        return sections;
    }

    private static List<String> symbols(String text, List<String> letters, int block) {
        List<String> typed = SymbolNames.message(text, letters);
        if (typed.isEmpty() || typed.size() > MAX_SYMBOLS) {
            throw new UserException("the message has " + Figures.count(typed.size()) + " symbols, and may have 1 to "
                    + Figures.count(MAX_SYMBOLS));
        } else if (typed.size() % block != 0) {
            throw new UserException(
                    "the message has " + typed.size() + " symbols, which are not whole blocks of " + block);
        } else if (block == 1) {
            return typed;
        }
        Function<List<String>, String> speller = SymbolNames.speller(letters);
        return IntStream.range(0, typed.size() / block)
                .mapToObj(i -> speller.apply(typed.subList(i * block, (i + 1) * block)))
                .toList();
    }

    private static int position(String typed, Codebook code, List<String> sent) {
        int digits = code.encode(sent).length();
        int number = typed.strip().matches("[0-9]{1,9}") ? Integer.parseInt(typed.strip()) : 0;
        if (number < 1 || number > digits) {
            throw new UserException("--flip is " + SymbolNames.quote(typed) + ", and must be all, or the place of a "
                    + code.unit() + " from 1 to " + digits);
        }
        return number - 1;
    }
}

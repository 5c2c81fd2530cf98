package entropio.internal.message.fast;

import entropio.internal.message.DictionaryLayout;
import java.util.Arrays;
import java.util.List;

/** Fits the codes of a dictionary to samples. The parse follows the codes, so the two are refined by turns. */
public final class CodeFitter {
    private static final int ROUNDS = 3;

    /** Longer codewords would gain next to nothing, and lengthen the table. */
    private static final int MAX_LENGTH = 15;

    /** The default weights count for so many symbols, which keeps a code sane when samples are few. */
    private static final int PRIOR_SYMBOLS = 64;

    /** What one symbol of a sample weighs. */
    private static final int UNIT = 16;

    private CodeFitter() {}

    /** The table for a dictionary's text. The samples are not in that text, and total at most 16 MiB. */
    public static byte[] table(DictionaryLayout dictionary, List<byte[]> samples) {
        TextIndex index = new TextIndex(dictionary);
        int[][] prior = CodeLengths.defaultWeights(dictionary);
        CodeLengths lengths = CodeLengths.fit(prior, MAX_LENGTH);
        for (int round = 0; round < ROUNDS; round++) {
            Counter counter = new Counter(prior);
            for (byte[] sample : samples) {
                new MessageParser(index, lengths, counter, sample, 0, sample.length).parse();
            }
            lengths = CodeLengths.fit(counter.weights, MAX_LENGTH);
        }
        return lengths.toTable();
    }

    private static final class Counter implements SymbolSink {
        private final int[][] weights = new int[Alphabets.CODES][];

        Counter(int[][] prior) {
            Arrays.setAll(
                    weights,
                    code -> Arrays.stream(prior[code])
                            .map(weight -> 1 + weight * PRIOR_SYMBOLS * UNIT / CodeLengths.WEIGHT_SCALE)
                            .toArray());
        }

        @Override
        public void symbol(int code, int symbol, int lowBits, int width) {
            weights[code][symbol] += UNIT;
        }

        @Override
        public void literals(byte[] message, int from, int to) {
            for (int at = from; at < to; at++) {
                weights[Alphabets.literalCode(at == 0 ? 0 : message[at - 1])][message[at] & 0xFF] += UNIT;
            }
        }
    }
}

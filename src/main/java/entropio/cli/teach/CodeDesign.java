package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.UserException;
import entropio.cli.steps.HuffmanMerges;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import entropio.theory.TunstallCode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that shape a code, and the codes that they give. */
final class CodeDesign {
    /** A Tunstall table has a row for each word, as many as a typed source may have. */
    private static final int MAX_TUNSTALL_BITS = 16;

    @Option(
            names = {"-r", "--radix"},
            paramLabel = "D",
            description = "Use D different digits, from 2 to 36.")
    private int radix = 2;

    @Option(
            names = {"-b", "--block", "--block-length"},
            paramLabel = "N",
            description = "Code blocks of N symbols.")
    private @Nullable Integer block;

    @Option(
            names = {"--min-variance", "--minimum-variance"},
            description = "huffman: the code whose lengths vary least.")
    private boolean minimumVariance;

    @Option(names = "--max-length", paramLabel = "N", description = "huffman: no word longer than N.")
    private @Nullable Integer maxLength;

    @Option(
            names = "--tree-words",
            description = "huffman: take the words from the tree of merges, not the canonical ones.")
    private boolean treeWords;

    @Option(names = "--latest-cut", description = "fano: take the later of two equally good cuts.")
    private boolean latestCut;

    @Option(names = "--bits", paramLabel = "N", description = "tunstall: codewords of N bits, up to 16.")
    private @Nullable Integer bits;

    @Option(names = "--max-words", paramLabel = "N", description = "tunstall: at most N words.")
    private @Nullable Integer maxWords;

    int radix() {
        return radix;
    }

    int blockLength(int otherwise) {
        return block == null ? otherwise : block;
    }

    /** {@return the methods that work in the radix} An option that none of them would use is a mistake. */
    List<Construction> select(List<Construction> asked) {
        List<Construction> methods = asked.stream()
                .filter(method -> radix == 2 || method != Construction.TUNSTALL)
                .toList();
        if (methods.isEmpty()) {
            throw new UserException("Tunstall codewords are binary, so --radix " + radix + " does not apply");
        }
        requireFor(minimumVariance, "--min-variance", Construction.HUFFMAN, methods);
        requireFor(maxLength != null, "--max-length", Construction.HUFFMAN, methods);
        requireFor(treeWords, "--tree-words", Construction.HUFFMAN, methods);
        requireFor(latestCut, "--latest-cut", Construction.FANO, methods);
        requireFor(bits != null, "--bits", Construction.TUNSTALL, methods);
        requireFor(maxWords != null, "--max-words", Construction.TUNSTALL, methods);
        return methods;
    }

    boolean latestCut() {
        return latestCut;
    }

    /** {@return the merges of a Huffman code, which has none if a limit on its length changed it} */
    Optional<HuffmanMerges> merges(Distribution<String> source, PrefixCode<String> code) {
        boolean changed = maxLength != null
                && Collections.max(PrefixCodes.minimumVarianceHuffman(source, radix)
                                .lengths())
                        > maxLength;
        return changed
                ? Optional.empty()
                : Optional.of(new HuffmanMerges(source, code, minimumVariance || maxLength != null));
    }

    PrefixCode<String> prefixCode(Construction method, Distribution<String> source) {
        return switch (method) {
            case HUFFMAN -> treeWords ? treeWords(source) : huffman(source);
            case SHANNON -> PrefixCodes.shannon(source, radix);
            case FANO -> PrefixCodes.fano(source, radix, latestCut ? PrefixCodes.Cut.LATEST : PrefixCodes.Cut.EARLIEST);
            case SHANNON_FANO_ELIAS -> PrefixCodes.shannonFanoElias(source, radix);
            case TUNSTALL -> throw new IllegalStateException("Tunstall's code maps words, not symbols");
        };
    }

    /** By default, a codeword has one bit more than numbering the symbols takes, and at least three. */
    <S> TunstallCode<S> tunstall(Distribution<S> source) {
        int usual = maxWords == null
                ? Math.max(3, ExactText.bitsFor(source.withoutZeros().size()) + 1)
                : Math.max(1, ExactText.bitsFor(maxWords));
        int width = bits == null ? Math.min(usual, MAX_TUNSTALL_BITS) : bits;
        if (width < 1 || width > MAX_TUNSTALL_BITS) {
            throw new UserException("--bits is " + width + ", and must be from 1 to " + MAX_TUNSTALL_BITS);
        }
        return TunstallCode.of(source, width, maxWords == null ? 1 << width : maxWords);
    }

    /** {@return the refusal of an option that needs merges, where a limit on the length has left none} */
    static UserException noMerges(String option) {
        return new UserException(
                option
                        + " needs Huffman's merges, but they give words longer than --max-length; raise that, or leave one of the two out");
    }

    private PrefixCode<String> treeWords(Distribution<String> source) {
        return merges(source, huffman(source))
                .orElseThrow(() -> noMerges("--tree-words"))
                .paths();
    }

    private <S> PrefixCode<S> huffman(Distribution<S> source) {
        if (maxLength != null) {
            return PrefixCodes.lengthLimitedHuffman(source, maxLength, radix);
        }
        return minimumVariance ? PrefixCodes.minimumVarianceHuffman(source, radix) : PrefixCodes.huffman(source, radix);
    }

    private static void requireFor(boolean given, String option, Construction method, List<Construction> methods) {
        if (given && !methods.contains(method)) {
            throw new UserException(option + " applies only to " + Construction.fold(method.title()));
        }
    }
}

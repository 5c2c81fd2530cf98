package entropio.internal.codec;

import entropio.internal.codec.adaptivehuffman.AdaptiveHuffmanCodec;
import entropio.internal.codec.adaptivehuffman.FastAdaptiveHuffmanCodec;
import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.codec.arithmetic.ArithmeticCodec;
import entropio.internal.codec.markov.MarkovCodec;
import entropio.internal.codec.mixing.ContextMixingCodec;
import entropio.internal.codec.pairs.BlockHuffmanCodec;
import entropio.internal.codec.ppm.PpmCodec;
import entropio.internal.codec.prefix.FanoCodec;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.internal.codec.prefix.ShannonCodec;
import entropio.internal.codec.prefix.ShannonFanoEliasCodec;
import entropio.internal.codec.tunstall.TunstallCodec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry: which codec a header's id stands for. An id never changes its meaning. */
public final class CodecRegistry {
    /** The codec that a user's model stands in for: {@code adaptive-arithmetic}. */
    public static final int USER_MODEL_ID = 6;

    /** A header has one byte for the id. */
    private static final int MAX_ID = 255;

    private CodecRegistry() {}

    /** The codec with that id, or null if this release knows none. Only that codec's classes are loaded. */
    public static @Nullable CodecDescription withId(int id) {
        return switch (id) {
            case 1 -> HuffmanCodec.DESCRIPTION;
            case 2 -> BlockHuffmanCodec.DESCRIPTION;
            case 3 -> AdaptiveHuffmanCodec.DESCRIPTION;
            case 4 -> FastAdaptiveHuffmanCodec.DESCRIPTION;
            case 5 -> ArithmeticCodec.DESCRIPTION;
            case 6 -> AdaptiveArithmeticCodec.DESCRIPTION;
            case 7 -> MarkovCodec.ORDER_1;
            case 8 -> MarkovCodec.ORDER_2;
            case 9 -> ShannonCodec.DESCRIPTION;
            case 10 -> FanoCodec.DESCRIPTION;
            case 11 -> ShannonFanoEliasCodec.DESCRIPTION;
            case 12 -> TunstallCodec.DESCRIPTION;
            case 13 -> PpmCodec.DESCRIPTION;
            case 14 -> ContextMixingCodec.DESCRIPTION;
            default -> null;
        };
    }

    /** The fastest codec, which a transform may fall back on. */
    public static CodecDescription huffman() {
        return HuffmanCodec.DESCRIPTION;
    }

    public static CodecDescription adaptiveArithmetic() {
        return AdaptiveArithmeticCodec.DESCRIPTION;
    }

    /** Every codec, in order of id. */
    public static List<CodecDescription> all() {
        List<CodecDescription> all = new ArrayList<>();
        for (int id = 0; id <= MAX_ID; id++) {
            CodecDescription codec = withId(id);
            if (codec != null) {
                all.add(codec);
            }
        }
        return List.copyOf(all);
    }
}

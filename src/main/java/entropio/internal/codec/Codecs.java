package entropio.internal.codec;

import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.codec.arithmetic.ArithmeticCodec;
import entropio.internal.codec.markov.MarkovCodec;
import entropio.internal.codec.mixing.ContextMixingCodec;
import entropio.internal.codec.ppm.PpmCodec;
import entropio.internal.codec.prefix.BlockHuffmanCodec;
import entropio.internal.codec.prefix.FanoCodec;
import entropio.internal.codec.prefix.FastAdaptiveHuffmanCodec;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.internal.codec.prefix.ShannonCodec;
import entropio.internal.codec.prefix.ShannonFanoEliasCodec;
import entropio.internal.codec.tunstall.TunstallCodec;
import entropio.internal.codec.vitter.AdaptiveHuffmanCodec;

/** The registry: which codec a header's id stands for. An id never changes its meaning. */
public final class Codecs {
    private Codecs() {}

    /**
     * Makes a codec with an empty model. It takes those of the parameters that it has a use for.
     *
     * @throws IllegalArgumentException if the id is unknown, or a parameter is out of the codec's range
     */
    public static BlockCodec create(int id, ModelParameters parameters) {
        return switch (id) {
            case 1 -> new HuffmanCodec();
            case 2 -> new BlockHuffmanCodec();
            case 3 -> new AdaptiveHuffmanCodec();
            case 4 -> new FastAdaptiveHuffmanCodec();
            case 5 -> new ArithmeticCodec();
            case 6 -> new AdaptiveArithmeticCodec();
            case 7 -> new MarkovCodec(1);
            case 8 -> new MarkovCodec(2);
            case 9 -> new ShannonCodec();
            case 10 -> new FanoCodec();
            case 11 -> new ShannonFanoEliasCodec();
            case 12 -> new TunstallCodec();
            case 13 -> new PpmCodec(parameters);
            case 14 -> new ContextMixingCodec(new ModelParameters(0, parameters.memoryKib()));
            default -> throw new IllegalArgumentException("codec " + id + " is unknown to this release");
        };
    }
}

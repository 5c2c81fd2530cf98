package entropio;

import entropio.error.UnsupportedFormatException;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import java.util.List;

/** The codecs that share a named pair of streams. */
enum Family implements MemberGate {
    HUFFMAN("Huffman", Codec.HUFFMAN, Codec.BLOCK_HUFFMAN),
    ADAPTIVE_HUFFMAN("AdaptiveHuffman", Codec.ADAPTIVE_HUFFMAN, Codec.ADAPTIVE_HUFFMAN_FAST),
    ARITHMETIC("Arithmetic", Codec.ARITHMETIC),
    ADAPTIVE_ARITHMETIC("AdaptiveArithmetic", Codec.ADAPTIVE_ARITHMETIC, Codec.MARKOV_1, Codec.MARKOV_2),
    SHANNON("Shannon", Codec.SHANNON),
    FANO("Fano", Codec.FANO),
    SHANNON_FANO_ELIAS("ShannonFanoElias", Codec.SHANNON_FANO_ELIAS),
    TUNSTALL("Tunstall", Codec.TUNSTALL),
    PPM("Ppm", Codec.PPM),
    CONTEXT_MIXING("ContextMixing", Codec.CONTEXT_MIXING);

    private final String streamPrefix;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it immutable.
    private final List<Codec> codecs;

    Family(String streamPrefix, Codec... codecs) {
        this.streamPrefix = streamPrefix;
        this.codecs = List.of(codecs);
    }

    private static Family of(Codec codec) {
        for (Family family : values()) {
            if (family.codecs.contains(codec)) {
                return family;
            }
        }
        throw new AssertionError(codec + " has no family");
    }

    /** Returns {@code codec} if this family's writer takes it. */
    Codec require(Codec codec) {
        if (!codecs.contains(codec)) {
            throw new IllegalArgumentException(streamPrefix + "OutputStream does not write " + codec + "; use "
                    + of(codec).streamPrefix + "OutputStream or EntropioOutputStream");
        }
        return codec;
    }

    @Override
    public void admit(Descriptor member, long position) throws UnsupportedFormatException {
        Codec found = Codec.withId(member.codecId());
        if (!codecs.contains(found)) {
            throw new UnsupportedFormatException("the member at offset " + position + " is coded with " + found
                    + ", which " + streamPrefix + "InputStream does not read; use " + of(found).streamPrefix
                    + "InputStream or EntropioInputStream");
        }
    }
}

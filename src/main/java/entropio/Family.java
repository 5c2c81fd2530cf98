package entropio;

import entropio.error.UnsupportedFormatException;
import entropio.internal.frame.Descriptor;
import entropio.internal.frame.MemberGate;

/** The codecs that share a named pair of streams. */
enum Family implements MemberGate {
    HUFFMAN("Huffman"),
    ADAPTIVE_HUFFMAN("AdaptiveHuffman"),
    ARITHMETIC("Arithmetic"),
    ADAPTIVE_ARITHMETIC("AdaptiveArithmetic"),
    SHANNON("Shannon"),
    FANO("Fano"),
    SHANNON_FANO_ELIAS("ShannonFanoElias"),
    TUNSTALL("Tunstall"),
    PPM("Ppm"),
    CONTEXT_MIXING("ContextMixing");

    private final String streamPrefix;

    Family(String streamPrefix) {
        this.streamPrefix = streamPrefix;
    }

    /** Returns {@code codec} if this family's writer takes it. */
    Codec require(Codec codec) {
        if (codec.family() != this) {
            throw new IllegalArgumentException(streamPrefix + "OutputStream does not write " + codec + "; use "
                    + codec.family().streamPrefix + "OutputStream or EntropioOutputStream");
        }
        return codec;
    }

    @Override
    public void admit(Descriptor member, long position) throws UnsupportedFormatException {
        Codec found = Codec.withId(member.codecId());
        if (found.family() != this) {
            throw new UnsupportedFormatException("the member at offset " + position + " is coded with " + found
                    + ", which " + streamPrefix + "InputStream does not read; use " + found.family().streamPrefix
                    + "InputStream or EntropioInputStream");
        }
    }
}

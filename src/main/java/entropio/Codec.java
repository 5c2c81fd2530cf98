package entropio;

import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The ways to code a stream. Later releases may add more. */
public enum Codec {
    /** A canonical, length-limited Huffman code for each block. The fastest codec. */
    HUFFMAN(1, "huffman"),
    /** A Huffman code over pairs of bytes, so it can go under one bit a byte. */
    BLOCK_HUFFMAN(2, "block-huffman"),
    /** Vitter's algorithm: the tree changes after each byte, and old counts fade. */
    ADAPTIVE_HUFFMAN(3, "adaptive-huffman"),
    /** Counts change after each byte, and both sides rebuild the code from them at intervals. */
    ADAPTIVE_HUFFMAN_FAST(4, "adaptive-huffman-fast"),
    /** Arithmetic coding, with counts sent for each block. */
    ARITHMETIC(5, "arithmetic"),
    /** Arithmetic coding, with counts learned on the fly. */
    ADAPTIVE_ARITHMETIC(6, "adaptive-arithmetic"),
    /** Adaptive arithmetic coding, with counts for each preceding byte. */
    MARKOV_1(7, "markov-1"),
    /** Adaptive arithmetic coding, with counts for each preceding pair of bytes. */
    MARKOV_2(8, "markov-2"),
    /** Shannon's code for each block. */
    SHANNON(9, "shannon"),
    /** Fano's code for each block. */
    FANO(10, "fano"),
    /** The Shannon-Fano-Elias code for each block. */
    SHANNON_FANO_ELIAS(11, "shannon-fano-elias"),
    /** Tunstall's variable-to-fixed code for each block. */
    TUNSTALL(12, "tunstall"),
    /** Prediction by partial matching. Small output at moderate speed; takes an order and a model memory. */
    PPM(13, "ppm"),
    /** Many context models mixed bit by bit. The smallest output, and the slowest; takes a model memory. */
    CONTEXT_MIXING(14, "context-mixing");

    private final int id;
    private final String codecName;

    Codec(int id, String codecName) {
        this.id = id;
        this.codecName = codecName;
    }

    /**
     * Looks a codec up by name.
     *
     * @param name such as {@code adaptive-huffman}; case, surrounding spaces and {@code _} for {@code -} do not matter
     * @return the codec
     * @throws IllegalArgumentException if there is none of that name; the message lists those there are
     */
    public static Codec forName(String name) {
        Codec codec = named(name.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (codec == null) {
            throw new IllegalArgumentException("unknown codec '" + name + "'; choose from " + names());
        }
        return codec;
    }

    /** {@return the name that {@link #forName}, Commons Compress and the command line know this codec by} */
    public String codecName() {
        return codecName;
    }

    /** {@return whether this codec learns as it goes and sends no table, so that a dictionary can prime it} */
    public boolean isAdaptive() {
        return description().learning() != Learning.NONE;
    }

    /** {@return the same as {@link #codecName}} */
    @Override
    public String toString() {
        return codecName;
    }

    static @Nullable Codec named(String exactName) {
        for (Codec codec : values()) {
            if (codec.codecName.equals(exactName)) {
                return codec;
            }
        }
        return null;
    }

    static String names() {
        StringJoiner known = new StringJoiner(", ");
        for (Codec codec : values()) {
            known.add(codec.codecName);
        }
        return known.toString();
    }

    static Codec withId(int id) {
        for (Codec codec : values()) {
            if (codec.id == id) {
                return codec;
            }
        }
        throw new AssertionError("codec " + id + " is registered, but has no constant");
    }

    int id() {
        return id;
    }

    CodecDescription description() {
        return Objects.requireNonNull(CodecRegistry.withId(id));
    }
}

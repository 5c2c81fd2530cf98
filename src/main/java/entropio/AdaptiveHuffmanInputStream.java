package entropio;

import java.io.InputStream;

/**
 * An {@link EntropioInputStream} that reads only {@link Codec#ADAPTIVE_HUFFMAN} and {@link Codec#ADAPTIVE_HUFFMAN_FAST}.
 * Another codec is an {@link entropio.error.UnsupportedFormatException} that names it.
 */
public final class AdaptiveHuffmanInputStream extends EntropioInputStream {
    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public AdaptiveHuffmanInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public AdaptiveHuffmanInputStream(InputStream in, Options options) {
        super(in, options, Family.ADAPTIVE_HUFFMAN);
    }
}

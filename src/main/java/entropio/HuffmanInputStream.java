package entropio;

import java.io.InputStream;

/**
 * An {@link EntropioInputStream} that reads only {@link Codec#HUFFMAN} and {@link Codec#BLOCK_HUFFMAN}.
 * Another codec is an {@link entropio.error.UnsupportedFormatException} that names it.
 */
public final class HuffmanInputStream extends EntropioInputStream {
    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public HuffmanInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public HuffmanInputStream(InputStream in, Options options) {
        super(in, options, Family.HUFFMAN);
    }
}

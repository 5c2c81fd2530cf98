package entropio;

import java.io.OutputStream;

/** An {@link EntropioOutputStream} that writes {@link Codec#HUFFMAN} by default. */
public final class HuffmanOutputStream extends EntropioOutputStream {
    /**
     * Creates a stream whose {@link #flush} makes all that was written decodable.
     *
     * @param out the sink, which {@link #close} closes
     */
    public HuffmanOutputStream(OutputStream out) {
        this(out, Options.defaults());
    }

    /**
     * Creates a stream with a choice of flushing.
     *
     * @param out the sink, which {@link #close} closes
     * @param syncFlush as {@link Options#withSyncFlush}
     */
    public HuffmanOutputStream(OutputStream out, boolean syncFlush) {
        this(out, Options.defaults().withSyncFlush(syncFlush));
    }

    /**
     * Creates a stream with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public HuffmanOutputStream(OutputStream out, Options options) {
        super(out, Codec.HUFFMAN, options);
    }

    /**
     * Creates a stream that writes another codec of this family.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#HUFFMAN} or {@link Codec#BLOCK_HUFFMAN}
     * @throws IllegalArgumentException if it is any other
     */
    public HuffmanOutputStream(OutputStream out, Codec codec) {
        this(out, codec, Options.defaults());
    }

    /**
     * Creates a stream that writes another codec of this family, with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#HUFFMAN} or {@link Codec#BLOCK_HUFFMAN}
     * @param options how to write
     * @throws IllegalArgumentException if it is any other, or the options do not suit it
     */
    public HuffmanOutputStream(OutputStream out, Codec codec, Options options) {
        super(out, Family.HUFFMAN.require(codec), options);
    }
}

package entropio;

import java.io.OutputStream;

/** An {@link EntropioOutputStream} that writes {@link Codec#ADAPTIVE_HUFFMAN} by default. */
public final class AdaptiveHuffmanOutputStream extends EntropioOutputStream {
    /**
     * Creates a stream whose {@link #flush} makes all that was written decodable.
     *
     * @param out the sink, which {@link #close} closes
     */
    public AdaptiveHuffmanOutputStream(OutputStream out) {
        this(out, Options.defaults());
    }

    /**
     * Creates a stream with a choice of flushing.
     *
     * @param out the sink, which {@link #close} closes
     * @param syncFlush as {@link Options#withSyncFlush}
     */
    public AdaptiveHuffmanOutputStream(OutputStream out, boolean syncFlush) {
        this(out, Options.defaults().withSyncFlush(syncFlush));
    }

    /**
     * Creates a stream with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public AdaptiveHuffmanOutputStream(OutputStream out, Options options) {
        super(out, Codec.ADAPTIVE_HUFFMAN, options);
    }

    /**
     * Creates a stream that writes another codec of this family.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#ADAPTIVE_HUFFMAN} or {@link Codec#ADAPTIVE_HUFFMAN_FAST}
     * @throws IllegalArgumentException if it is any other
     */
    public AdaptiveHuffmanOutputStream(OutputStream out, Codec codec) {
        this(out, codec, Options.defaults());
    }

    /**
     * Creates a stream that writes another codec of this family, with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#ADAPTIVE_HUFFMAN} or {@link Codec#ADAPTIVE_HUFFMAN_FAST}
     * @param options how to write
     * @throws IllegalArgumentException if it is any other, or the options do not suit it
     */
    public AdaptiveHuffmanOutputStream(OutputStream out, Codec codec, Options options) {
        super(out, Family.ADAPTIVE_HUFFMAN.require(codec), options);
    }
}

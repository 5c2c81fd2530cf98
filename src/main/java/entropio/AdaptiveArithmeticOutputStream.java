package entropio;

import java.io.OutputStream;

/** An {@link EntropioOutputStream} that writes {@link Codec#ADAPTIVE_ARITHMETIC} by default. */
public final class AdaptiveArithmeticOutputStream extends EntropioOutputStream {
    /**
     * Creates a stream whose {@link #flush} makes all that was written decodable.
     *
     * @param out the sink, which {@link #close} closes
     */
    public AdaptiveArithmeticOutputStream(OutputStream out) {
        this(out, Options.defaults());
    }

    /**
     * Creates a stream with a choice of flushing.
     *
     * @param out the sink, which {@link #close} closes
     * @param syncFlush as {@link Options#withSyncFlush}
     */
    public AdaptiveArithmeticOutputStream(OutputStream out, boolean syncFlush) {
        this(out, Options.defaults().withSyncFlush(syncFlush));
    }

    /**
     * Creates a stream with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public AdaptiveArithmeticOutputStream(OutputStream out, Options options) {
        super(out, Codec.ADAPTIVE_ARITHMETIC, options);
    }

    /**
     * Creates a stream that writes another codec of this family.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#ADAPTIVE_ARITHMETIC}, {@link Codec#MARKOV_1} or {@link Codec#MARKOV_2}
     * @throws IllegalArgumentException if it is any other
     */
    public AdaptiveArithmeticOutputStream(OutputStream out, Codec codec) {
        this(out, codec, Options.defaults());
    }

    /**
     * Creates a stream that writes another codec of this family, with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param codec {@link Codec#ADAPTIVE_ARITHMETIC}, {@link Codec#MARKOV_1} or {@link Codec#MARKOV_2}
     * @param options how to write
     * @throws IllegalArgumentException if it is any other, or the options do not suit it
     */
    public AdaptiveArithmeticOutputStream(OutputStream out, Codec codec, Options options) {
        super(out, Family.ADAPTIVE_ARITHMETIC.require(codec), options);
    }
}

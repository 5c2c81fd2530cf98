package entropio;

import java.io.OutputStream;

/** An {@link EntropioOutputStream} that writes {@link Codec#FANO}. */
public final class FanoOutputStream extends EntropioOutputStream {
    /**
     * Creates a stream whose {@link #flush} makes all that was written decodable.
     *
     * @param out the sink, which {@link #close} closes
     */
    public FanoOutputStream(OutputStream out) {
        this(out, Options.defaults());
    }

    /**
     * Creates a stream with a choice of flushing.
     *
     * @param out the sink, which {@link #close} closes
     * @param syncFlush as {@link Options#withSyncFlush}
     */
    public FanoOutputStream(OutputStream out, boolean syncFlush) {
        this(out, Options.defaults().withSyncFlush(syncFlush));
    }

    /**
     * Creates a stream with options.
     *
     * @param out the sink, which {@link #close} closes
     * @param options how to write
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public FanoOutputStream(OutputStream out, Options options) {
        super(out, Codec.FANO, options);
    }
}

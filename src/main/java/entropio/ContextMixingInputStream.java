package entropio;

import java.io.InputStream;

/**
 * An {@link EntropioInputStream} that reads only {@link Codec#CONTEXT_MIXING}.
 * Another codec is an {@link entropio.error.UnsupportedFormatException} that names it.
 */
public final class ContextMixingInputStream extends EntropioInputStream {
    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public ContextMixingInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public ContextMixingInputStream(InputStream in, Options options) {
        super(in, options, Family.CONTEXT_MIXING);
    }
}

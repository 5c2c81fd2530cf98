package entropio;

import java.io.InputStream;

/**
 * An {@link EntropioInputStream} that reads only {@link Codec#TUNSTALL}.
 * Another codec is an {@link entropio.error.UnsupportedFormatException} that names it.
 */
public final class TunstallInputStream extends EntropioInputStream {
    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public TunstallInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public TunstallInputStream(InputStream in, Options options) {
        super(in, options, Family.TUNSTALL);
    }
}

package entropio;

import java.io.InputStream;

/**
 * An {@link EntropioInputStream} that reads only {@link Codec#ADAPTIVE_ARITHMETIC}, {@link Codec#MARKOV_1} and {@link Codec#MARKOV_2}.
 * Another codec is an {@link entropio.error.UnsupportedFormatException} that names it.
 */
public final class AdaptiveArithmeticInputStream extends EntropioInputStream {
    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     */
    public AdaptiveArithmeticInputStream(InputStream in) {
        this(in, Options.defaults());
    }

    /**
     * Creates a stream with options, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public AdaptiveArithmeticInputStream(InputStream in, Options options) {
        super(in, options, Family.ADAPTIVE_ARITHMETIC);
    }
}

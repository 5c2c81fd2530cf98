package entropio.compress;

import entropio.Codec;
import entropio.Options;
import entropio.Scheme;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * Makes streams for {@link #NAME} and for the name of each {@link Scheme}, such as {@code entropio-3}, {@code ppm} or
 * {@code lz+huffman}, in any case. The data says how it was written, so a reader of any of these names reads them all.
 * Under every name, a writer's {@code flush} makes all its data decodable, unless the options say otherwise. Immutable.
 */
public final class EntropioCompressorStreamProvider implements CompressorStreamProvider {
    /** The name of the format as a whole. A writer of this name uses {@link Codec#PPM}. */
    public static final String NAME = "entropio";

    private static final Set<String> NAMES = names();

    private final Options options;

    /** Creates the provider that {@link java.util.ServiceLoader} finds, with the default options. */
    public EntropioCompressorStreamProvider() {
        this(Options.defaults());
    }

    /**
     * Creates a provider with options of its own, such as a memory limit and a cap on output.
     *
     * @param options for each stream, except that the concatenation flag replaces {@link Options#withSingleMember}
     */
    public EntropioCompressorStreamProvider(Options options) {
        this.options = Objects.requireNonNull(options, "options");
    }

    /**
     * Creates a reader, without touching its source.
     *
     * @param name any of {@link #getInputStreamCompressorNames}
     * @param in the source, which the reader's {@code close} closes
     * @param decompressUntilEof false to stop after the first member, and leave all that follows in the source
     * @return an {@link EntropioCompressorInputStream}
     * @throws CompressorException if the name is unknown
     */
    @Override
    public CompressorInputStream createCompressorInputStream(String name, InputStream in, boolean decompressUntilEof)
            throws CompressorException {
        schemeNamed(name);
        return new EntropioCompressorInputStream(in, options.withSingleMember(!decompressUntilEof));
    }

    /**
     * Creates a writer, without touching its sink.
     *
     * @param <T> the sink's type
     * @param name any of {@link #getOutputStreamCompressorNames}
     * @param out the sink, which the writer's {@code close} closes
     * @return an {@link EntropioCompressorOutputStream}
     * @throws CompressorException if the name is unknown
     * @throws IllegalArgumentException if this provider's options do not suit the codec
     */
    @Override
    public <T extends OutputStream> CompressorOutputStream<T> createCompressorOutputStream(String name, T out)
            throws CompressorException {
        Scheme scheme = schemeNamed(name);
        return new EntropioCompressorOutputStream<>(out, scheme.codec(), scheme.applyTo(options));
    }

    /** {@return the schemes' names and {@link #NAME}, unmodifiable} */
    @Override
    public Set<String> getInputStreamCompressorNames() {
        return NAMES;
    }

    /** {@return the schemes' names and {@link #NAME}, unmodifiable} */
    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return NAMES;
    }

    private static Scheme schemeNamed(String name) throws CompressorException {
        try {
            return name.equalsIgnoreCase(NAME) ? Scheme.of(Codec.PPM) : Scheme.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new CompressorException(unknown.getMessage(), unknown);
        }
    }

    private static Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        names.add(NAME);
        for (Scheme scheme : Scheme.all()) {
            names.add(scheme.toString());
        }
        return Collections.unmodifiableSet(names);
    }
}

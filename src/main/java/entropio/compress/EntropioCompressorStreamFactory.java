package entropio.compress;

import entropio.Options;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.CompressorStreamProvider;

/**
 * A drop-in {@link CompressorStreamFactory} that treats Entropio as it does the built-in formats: it detects it, applies
 * the memory limit to it, and finds it in any class loader. Commons Compress's own factory does none of that for a
 * provider.
 */
@SuppressWarnings("unchecked") // The inherited createCompressorOutputStream drops its interface's type parameter.
public final class EntropioCompressorStreamFactory extends CompressorStreamFactory {
    private static final int SIGNATURE_LENGTH = 4;
    private static final int DEFAULT_LIMIT = -1;

    private final EntropioCompressorStreamProvider provider;

    /** Creates a factory whose readers stop after the first member. */
    public EntropioCompressorStreamFactory() {
        this.provider = new EntropioCompressorStreamProvider();
    }

    /**
     * Creates a factory with each format's default memory limit.
     *
     * @param decompressUntilEof false to have readers stop after the first member
     */
    public EntropioCompressorStreamFactory(boolean decompressUntilEof) {
        this(decompressUntilEof, DEFAULT_LIMIT);
    }

    /**
     * Creates a factory with a memory limit.
     *
     * @param decompressUntilEof false to have readers stop after the first member
     * @param memoryLimitInKb the most that a reader may use, in KiB; negative for each format's default
     */
    public EntropioCompressorStreamFactory(boolean decompressUntilEof, int memoryLimitInKb) {
        this(decompressUntilEof, memoryLimitInKb, Options.defaults());
    }

    /**
     * Creates a factory with options for Entropio's streams, such as a cap on their output.
     *
     * @param decompressUntilEof false to have readers stop after the first member
     * @param memoryLimitInKb the most that a reader may use, in KiB; negative to leave Entropio's to the options
     * @param options for Entropio's streams only; the other two arguments win over them
     */
    public EntropioCompressorStreamFactory(boolean decompressUntilEof, int memoryLimitInKb, Options options) {
        super(decompressUntilEof, memoryLimitInKb);
        this.provider = new EntropioCompressorStreamProvider(
                memoryLimitInKb < 0 ? options : options.withMemoryLimit(Math.max(1, memoryLimitInKb * 1024L)));
    }

    /**
     * Names the format of a stream, and leaves the stream where it was. Blocks until its first bytes have arrived.
     *
     * @param in a stream that supports {@code mark}
     * @return {@link EntropioCompressorStreamProvider#NAME} or the name of a built-in format
     * @throws CompressorException if the stream fails or is of no known format
     * @throws IllegalArgumentException if it does not support {@code mark}
     */
    public static String detect(InputStream in) throws CompressorException {
        return isEntropio(in) ? EntropioCompressorStreamProvider.NAME : CompressorStreamFactory.detect(in);
    }

    /** Creates a reader for the format that {@link #detect} finds. */
    @Override
    public CompressorInputStream createCompressorInputStream(InputStream in) throws CompressorException {
        return createCompressorInputStream(detect(in), in);
    }

    /** Detects only the formats named, of which {@link EntropioCompressorStreamProvider#NAME} may be one. */
    @Override
    public CompressorInputStream createCompressorInputStream(InputStream in, Set<String> compressorNames)
            throws CompressorException {
        // Older versions of Commons Compress have no such method to call.
        if (compressorNames == null || compressorNames.isEmpty()) {
            throw new IllegalArgumentException("name at least one format to detect");
        }
        String name = detect(in);
        if (!compressorNames.contains(name)) {
            throw new CompressorException("the stream is " + name + ", which is not among " + compressorNames);
        }
        return createCompressorInputStream(name, in);
    }

    @Override
    public Set<String> getInputStreamCompressorNames() {
        return withOurs(super.getInputStreamCompressorNames());
    }

    @Override
    public Set<String> getOutputStreamCompressorNames() {
        return withOurs(super.getOutputStreamCompressorNames());
    }

    // The inherited methods that take a name look it up in these two maps.

    @Override
    public SortedMap<String, CompressorStreamProvider> getCompressorInputStreamProviders() {
        return withOurs(super.getCompressorInputStreamProviders());
    }

    @Override
    public SortedMap<String, CompressorStreamProvider> getCompressorOutputStreamProviders() {
        return withOurs(super.getCompressorOutputStreamProviders());
    }

    private Set<String> withOurs(Set<String> builtIn) {
        Set<String> names = new HashSet<>(builtIn);
        names.addAll(provider.getInputStreamCompressorNames());
        return names;
    }

    private SortedMap<String, CompressorStreamProvider> withOurs(SortedMap<String, CompressorStreamProvider> found) {
        SortedMap<String, CompressorStreamProvider> providers = new TreeMap<>(found);
        for (String name : provider.getInputStreamCompressorNames()) {
            providers.put(name.toUpperCase(Locale.ROOT), provider);
        }
        return Collections.unmodifiableSortedMap(providers);
    }

    /** False for a stream that cannot be marked, which the inherited detection then refuses in its own words. */
    private static boolean isEntropio(InputStream in) throws CompressorException {
        if (in == null || !in.markSupported()) {
            return false;
        }
        try {
            in.mark(SIGNATURE_LENGTH);
            byte[] signature = in.readNBytes(SIGNATURE_LENGTH);
            in.reset();
            return EntropioCompressorInputStream.matches(signature, signature.length);
        } catch (IOException failure) {
            throw new CompressorException("cannot read the stream's signature", failure);
        }
    }
}

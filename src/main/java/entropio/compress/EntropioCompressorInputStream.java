package entropio.compress;

import entropio.Entropio;
import entropio.EntropioInputStream;
import entropio.Options;
import entropio.error.MemoryLimitException;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/**
 * An {@link EntropioInputStream} in Commons Compress's shape. It blocks and fails as that does, except that a passed
 * memory limit is Commons Compress's own {@link org.apache.commons.compress.MemoryLimitException}, as with its other
 * formats.
 */
public final class EntropioCompressorInputStream extends CompressorInputStream implements InputStreamStatistics {
    private static final int KIB = 1024;

    private final EntropioInputStream decoder;

    /**
     * Creates a stream with the default limits, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param decompressConcatenated false to stop after the first member, and leave all that follows in the source
     */
    public EntropioCompressorInputStream(InputStream in, boolean decompressConcatenated) {
        this(in, Options.defaults().withSingleMember(!decompressConcatenated));
    }

    /**
     * Creates a stream, without touching its source.
     *
     * @param in the source, which {@link #close} closes
     * @param options how to read
     */
    public EntropioCompressorInputStream(InputStream in, Options options) {
        this.decoder = new EntropioInputStream(in, options);
    }

    /**
     * Tells Entropio data by its first four bytes.
     *
     * @param signature the start of some data
     * @param length how many bytes of {@code signature} are filled in
     * @return whether they open a member
     */
    public static boolean matches(byte[] signature, int length) {
        return Entropio.matches(signature, length);
    }

    @Override
    public int read() throws IOException {
        try {
            int next = decoder.read();
            count(next < 0 ? 0 : 1);
            return next;
        } catch (MemoryLimitException refusal) {
            throw translate(refusal);
        }
    }

    @Override
    public int read(byte[] b, int off, int len) throws IOException {
        try {
            int read = decoder.read(b, off, len);
            count(Math.max(read, 0));
            return read;
        } catch (MemoryLimitException refusal) {
            throw translate(refusal);
        }
    }

    /**
     * Decodes the next block if the source has all of it, as {@link EntropioInputStream#available} does. It never waits.
     *
     * @return the bytes that can be read without blocking; 1 if the next read will report a fault
     */
    @Override
    public int available() throws IOException {
        return decoder.available();
    }

    /** Closes the source. A second call does nothing. */
    @Override
    public void close() throws IOException {
        decoder.close();
    }

    /** {@return the bytes taken from the source so far} */
    @Override
    public long getCompressedCount() {
        return decoder.compressedBytes();
    }

    private static IOException translate(MemoryLimitException refusal) {
        long neededKib = (refusal.needed() + KIB - 1) / KIB;
        int limitKib = (int) Math.min(refusal.limit() / KIB, Integer.MAX_VALUE);
        // No constructor that takes a cause is current in every version from 1.21 to 1.28.
        var translated = new org.apache.commons.compress.MemoryLimitException(neededKib, limitKib);
        translated.initCause(refusal);
        return translated;
    }
}

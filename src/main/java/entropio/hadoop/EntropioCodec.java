package entropio.hadoop;

import entropio.Options;
import entropio.error.MemoryLimitException;
import entropio.internal.block.MemoryLimits;
import entropio.internal.scan.SplitReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.hadoop.conf.Configurable;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Seekable;
import org.apache.hadoop.io.compress.CompressionInputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplitCompressionInputStream;
import org.apache.hadoop.io.compress.SplittableCompressionCodec;
import org.jspecify.annotations.Nullable;

/**
 * Hadoop's codec for {@code .eio} files. It writes in independent mode, so each block can start a split. A file that
 * starts in ordinary mode is read whole by its first split. Damage, a cut, and an ordinary member in a file that starts
 * independent each fail the task that meets them. A file of no bytes has no data.
 *
 * <p>Each stream closes the one that it wraps, and holds all its own state. It ignores the compressor or
 * decompressor that it is given, so one that goes back to {@code CodecPool} too early harms no data.
 */
public final class EntropioCodec implements SplittableCompressionCodec, Configurable {
    /**
     * The configuration key for the {@linkplain entropio.Scheme level or codec} to write with: {@code ppm} if unset. In
     * place of gzip, use {@code entropio-3}.
     */
    public static final String CODEC_KEY = "entropio.codec";

    /** The configuration key for the {@linkplain entropio.Options#withBlockSize block size} to write with, such as {@code 4m}. */
    public static final String BLOCK_SIZE_KEY = "entropio.block.size";

    /** The configuration key for each reader's {@linkplain entropio.Options#withMemoryLimit memory limit}, such as {@code 256m}. */
    public static final String MEMORY_LIMIT_KEY = "entropio.memory.limit";

    private Configuration configuration = new Configuration(false);

    /** Creates a codec with the default settings. Hadoop creates every codec that it finds, so this cannot fail. */
    public EntropioCodec() {}

    /** Keeps a configuration. Its values are checked when a stream needs them, so a bad one harms no other codec's job. */
    @Override
    public void setConf(Configuration conf) {
        this.configuration = conf != null ? conf : new Configuration(false);
    }

    @Override
    public Configuration getConf() {
        return configuration;
    }

    /** {@return {@code .eio}} */
    @Override
    public String getDefaultExtension() {
        return ".eio";
    }

    /**
     * Creates a writer. Each {@code finish()} ends a member, and a later write starts the next.
     *
     * @throws IllegalArgumentException if the configured codec or block size is invalid
     */
    @Override
    public CompressionOutputStream createOutputStream(OutputStream out) {
        return new MembersOutputStream(out, Settings.codec(configuration), Settings.forWriting(configuration));
    }

    @Override
    public CompressionOutputStream createOutputStream(OutputStream out, @Nullable Compressor compressor) {
        return createOutputStream(out);
    }

    /**
     * Creates a reader of all members, in either mode.
     *
     * @throws IllegalArgumentException if the configured memory limit is invalid
     */
    @Override
    public CompressionInputStream createInputStream(InputStream in) throws IOException {
        return new WholeInputStream(in, Long.MAX_VALUE, Settings.forReading(configuration));
    }

    @Override
    public CompressionInputStream createInputStream(InputStream in, @Nullable Decompressor decompressor)
            throws IOException {
        return createInputStream(in);
    }

    /**
     * Creates a reader from the first block that starts in {@code [start, end)} on to the end of the file. It is empty
     * if there is none. Blocks while it reads the file's header and that block. In both modes a read stays within one
     * block.
     *
     * @throws IOException if the source fails or is not {@link Seekable}, or what it reads is foreign, cut or damaged
     * @throws IllegalArgumentException if the configured memory limit is invalid
     */
    @Override
    public SplitCompressionInputStream createInputStream(
            InputStream seekableIn, @Nullable Decompressor decompressor, long start, long end, READ_MODE readMode)
            throws IOException {
        if (!(seekableIn instanceof Seekable file)) {
            throw new IOException("a split needs a Seekable stream, not a "
                    + seekableIn.getClass().getName());
        }
        MemoryLimits memoryLimit = Settings.memoryLimit(configuration);
        // Every split asks the same header, so all agree on who reads what.
        file.seek(0);
        boolean empty = seekableIn.read() < 0;
        file.seek(0);
        boolean splittable = !empty && SplitReader.startsIndependent(seekableIn);
        file.seek(start);
        if (!splittable) {
            return start == 0
                    ? new WholeInputStream(seekableIn, end, Settings.forReading(configuration))
                    : BlocksInputStream.empty(seekableIn, start, end);
        }
        try {
            return BlocksInputStream.open(seekableIn, start, end, memoryLimit);
        } catch (MemoryLimitException refusal) {
            throw Settings.namingTheKey(refusal);
        }
    }

    @Override
    public Class<? extends Compressor> getCompressorType() {
        return EngineCompressor.class;
    }

    /**
     * Creates a compressor that writes what a stream would, one member from each reset to the next. It copies no input,
     * so the caller leaves that alone until {@code needsInput()}. Its {@code compress} refuses invalid settings with an
     * {@link IllegalArgumentException}.
     */
    @Override
    public Compressor createCompressor() {
        return new EngineCompressor(configuration);
    }

    @Override
    public Class<? extends Decompressor> getDecompressorType() {
        return Settings.limitsMemory(configuration) ? EngineDecompressor.Limited.class : EngineDecompressor.class;
    }

    /**
     * Creates a decompressor of one member from each reset to the next. It copies no input, and a dictionary must be set
     * before it starts.
     *
     * @throws IllegalArgumentException if the configured memory limit is invalid
     */
    @Override
    public Decompressor createDecompressor() {
        Options options = Settings.forReading(configuration);
        return Settings.limitsMemory(configuration)
                ? new EngineDecompressor.Limited(options)
                : new EngineDecompressor(options);
    }
}

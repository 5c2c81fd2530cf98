package entropio.hadoop;

import entropio.EntropioDecoder;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.error.MemoryLimitException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.DoNotPool;
import org.jspecify.annotations.Nullable;

/** An {@link EntropioDecoder} in Hadoop's shape: one member from each reset to the next. */
sealed class EngineDecompressor implements Decompressor {
    private final Options options;
    private ByteBuffer input = ByteBuffer.allocate(0);
    private @Nullable PresetDictionary dictionary;

    /** Made at the first {@link #decompress}, since most borrowers only hand this to a stream, which ignores it. */
    private @Nullable EntropioDecoder decoder;

    EngineDecompressor(Options options) {
        this.options = options;
    }

    @Override
    public void setInput(byte[] b, int off, int len) {
        input = ByteBuffer.wrap(b, off, len);
    }

    @Override
    public boolean needsInput() {
        return !input.hasRemaining() && (decoder == null || decoder.needsInput());
    }

    /** Holds until the next reset, as zlib's does. */
    @Override
    public void setDictionary(byte[] b, int off, int len) {
        if (decoder != null && decoder.compressedBytes() > 0) {
            throw new IllegalStateException("a dictionary must be set before any data is decompressed");
        }
        Objects.checkFromIndexSize(off, len, b.length);
        dictionary = PresetDictionary.of(Arrays.copyOfRange(b, off, off + len));
        decoder = null;
    }

    /** Never true, since Hadoop's streams would take that for the end of the data. A missing one is an error. */
    @Override
    public boolean needsDictionary() {
        return false;
    }

    @Override
    public boolean finished() {
        return decoder != null && decoder.finished();
    }

    @Override
    public int decompress(byte[] b, int off, int len) throws IOException {
        if (decoder == null) {
            decoder = new EntropioDecoder(dictionary == null ? options : options.withDictionary(dictionary));
        }
        decoder.setInput(input);
        try {
            return decoder.decode(b, off, len);
        } catch (MemoryLimitException refusal) {
            throw Settings.namingTheKey(refusal);
        }
    }

    @Override
    public int getRemaining() {
        return input.remaining();
    }

    @Override
    public void reset() {
        input = ByteBuffer.allocate(0);
        if (dictionary != null) {
            dictionary = null;
            decoder = null;
        } else if (decoder != null) {
            decoder.reset();
        }
    }

    @Override
    public void end() {
        reset();
        decoder = null;
    }

    /** Has a memory limit of its own. The pool lends by class and cannot reconfigure, so it would pass that to other jobs. */
    @DoNotPool
    static final class Limited extends EngineDecompressor {
        Limited(Options options) {
            super(options);
        }
    }
}

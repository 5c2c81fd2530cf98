package entropio.hadoop;

import entropio.EntropioEncoder;
import entropio.Options;
import entropio.PresetDictionary;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.compress.Compressor;
import org.jspecify.annotations.Nullable;

/** An {@link EntropioEncoder} in Hadoop's shape: one member from each reset to the next. */
final class EngineCompressor implements Compressor {
    private Configuration configuration;
    private ByteBuffer input = ByteBuffer.allocate(0);
    private boolean finishAsked;
    private @Nullable PresetDictionary dictionary;

    /** Made at the first {@link #compress}, since most borrowers only hand this to a stream, which ignores it. */
    private @Nullable EntropioEncoder encoder;

    EngineCompressor(Configuration configuration) {
        this.configuration = configuration;
    }

    @Override
    public void setInput(byte[] b, int off, int len) {
        input = ByteBuffer.wrap(b, off, len);
    }

    @Override
    public boolean needsInput() {
        return !input.hasRemaining();
    }

    /** Holds until the next reset, as zlib's does. */
    @Override
    public void setDictionary(byte[] b, int off, int len) {
        if (getBytesRead() > 0 || getBytesWritten() > 0) {
            throw new IllegalStateException("a dictionary must be set before any data is compressed");
        }
        Objects.checkFromIndexSize(off, len, b.length);
        dictionary = PresetDictionary.of(Arrays.copyOfRange(b, off, off + len));
        encoder = null;
    }

    @Override
    public long getBytesRead() {
        return encoder == null ? 0 : encoder.uncompressedBytes();
    }

    @Override
    public long getBytesWritten() {
        return encoder == null ? 0 : encoder.compressedBytes();
    }

    @Override
    public void finish() {
        finishAsked = true;
    }

    @Override
    public boolean finished() {
        return encoder != null && encoder.finished();
    }

    @Override
    public int compress(byte[] b, int off, int len) {
        if (encoder == null) {
            Options options = Settings.forWriting(configuration);
            encoder = new EntropioEncoder(
                    Settings.codec(configuration), dictionary == null ? options : options.withDictionary(dictionary));
        }
        encoder.setInput(input);
        if (finishAsked) {
            encoder.finish();
        }
        return encoder.encode(b, off, len);
    }

    @Override
    public void reset() {
        input = ByteBuffer.allocate(0);
        finishAsked = false;
        if (dictionary != null) {
            dictionary = null;
            encoder = null;
        } else if (encoder != null) {
            encoder.reset();
        }
    }

    /** The pool calls this as it lends a used compressor, perhaps to another job. Null keeps the settings. */
    @Override
    public void reinit(@Nullable Configuration conf) {
        reset();
        if (conf != null) {
            configuration = conf;
            encoder = null;
        }
    }

    @Override
    public void end() {
        reset();
        encoder = null;
    }
}

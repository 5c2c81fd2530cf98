package entropio.hadoop;

import entropio.EntropioInputStream;
import entropio.Options;
import entropio.internal.block.MemoryLimits;
import java.io.IOException;
import java.io.InputStream;

/** Reads every member of its source: a whole file or record, or the first split of a file that cannot be split. */
final class WholeInputStream extends DecodingInputStream {
    private final Options options;
    private EntropioInputStream decoder;

    WholeInputStream(InputStream in, long end, MemoryLimits memoryLimit) throws IOException {
        super(in, 0, end);
        this.options = memoryLimit.equals(MemoryLimits.defaults())
                ? Options.defaults()
                : Options.defaults().withMemoryLimit(memoryLimit.stated());
        this.decoder = new EntropioInputStream(in, options);
    }

    @Override
    int decode(byte[] target, int offset, int length) throws IOException {
        return decoder.read(target, offset, length);
    }

    @Override
    public int available() throws IOException {
        return decoder.available();
    }

    /** Never passes the split's end, where a record reader would stop. */
    @Override
    public long getPos() {
        return Math.min(decoder.compressedBytes(), getAdjustedEnd());
    }

    /** Starts afresh, at the member that the caller has moved the source to. */
    @Override
    public void resetState() {
        decoder = new EntropioInputStream(in, options);
    }
}

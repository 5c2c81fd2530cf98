package entropio.hadoop;

import entropio.EntropioInputStream;
import entropio.Options;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;

/** Reads every member of its source: a whole file or record, or the first split of a file that cannot be split. */
final class WholeInputStream extends DecodingInputStream {
    private final PushbackInputStream source;
    private final Options options;
    private EntropioInputStream decoder;

    WholeInputStream(InputStream in, long end, Options options) throws IOException {
        super(in, 0, end);
        this.source = new PushbackInputStream(in);
        this.options = options;
        this.decoder = new EntropioInputStream(source, options);
    }

    @Override
    int decode(byte[] target, int offset, int length) throws IOException {
        return decoder.compressedBytes() == 0 && sourceIsEmpty() ? -1 : decoder.read(target, offset, length);
    }

    /** Jobs leave part files of no bytes, which the decoder would take for cut ones. */
    private boolean sourceIsEmpty() throws IOException {
        int first = source.read();
        if (first >= 0) {
            source.unread(first);
        }
        return first < 0;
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
        decoder = new EntropioInputStream(source, options);
    }
}

package entropio.hadoop;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.hadoop.io.compress.CompressionOutputStream;

/** Writes a member for each {@link #finish}, which is how a {@code SequenceFile} codes its records and blocks. */
final class MembersOutputStream extends CompressionOutputStream {
    private final Codec codec;
    private final Options options;

    /** Replaced only once it has finished well, so a failure stays for every later call. */
    private EntropioOutputStream member;

    /** Whether a write or a reset must first start the next member. */
    private boolean finished;

    private boolean closed;

    MembersOutputStream(OutputStream out, Codec codec, Options options) {
        super(out);
        this.codec = codec;
        this.options = options;
        this.member = new EntropioOutputStream(out, codec, options);
    }

    @Override
    public void write(int b) throws IOException {
        openMember();
        member.write(b);
    }

    @Override
    public void write(byte[] b, int off, int len) throws IOException {
        openMember();
        member.write(b, off, len);
    }

    @Override
    public void flush() throws IOException {
        member.flush();
    }

    @Override
    public void finish() throws IOException {
        member.finish();
        finished = true;
    }

    /** Starts afresh. What was written before is not dropped: it ends as a member of its own. */
    @Override
    public void resetState() throws IOException {
        if (member.uncompressedBytes() > 0) {
            finish();
        }
        openMember();
    }

    @Override
    public void close() throws IOException {
        closed = true;
        member.close();
    }

    private void openMember() {
        if (finished && !closed) {
            member = new EntropioOutputStream(out, codec, options);
            finished = false;
        }
    }
}

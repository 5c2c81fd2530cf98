package entropio.internal.engine;

import entropio.internal.block.BlockBuffer;
import entropio.internal.block.BlockDecoder;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;

/** Serves the verified bytes of successive blocks, and holds the rules for failing. No read spans two blocks. */
public final class FrameReader {
    private final RecordReader records;
    private final ReadSettings settings;

    /** The member whose blocks the next three fields were set up for. */
    private @Nullable Descriptor member;

    private BlockDecoder decoder;
    private BlockBuffer buffer = new BlockBuffer();
    private @Nullable ReadAhead readAhead;

    /** {@code ready[position, limit)} is verified and not yet served. It is empty after a failure or a close. */
    private byte[] ready = Buffers.EMPTY;

    private int position;
    private int limit;

    /** The bytes of all blocks decoded so far. */
    private long decoded;

    private long blockPosition;
    private @Nullable IOException failure;
    private boolean closed;

    public FrameReader(InputStream in, ReadSettings settings) {
        this(RecordReader.atStart(in, settings, settings.singleMember()), settings);
    }

    public FrameReader(RecordReader records, ReadSettings settings) {
        this.records = records;
        this.settings = settings;
        this.decoder = new BlockDecoder(settings.dictionary());
    }

    public long compressedBytes() {
        return records.source().position();
    }

    public long uncompressedBytes() {
        return decoded - (limit - position);
    }

    /** The file offset of the block that was decoded last. */
    public long blockPosition() {
        return blockPosition;
    }

    public int available() throws IOException {
        requireSound();
        return limit - position;
    }

    public int read() throws IOException {
        return position < limit || fill() ? ready[position++] & 0xFF : -1;
    }

    public int read(byte[] target, int offset, int length) throws IOException {
        requireSound();
        if (length == 0) {
            return 0;
        }
        if (position == limit) {
            int direct = advance(target, offset, length);
            if (direct != 0) {
                return direct;
            }
        }
        int count = Math.min(length, limit - position);
        System.arraycopy(ready, position, target, offset, count);
        position += count;
        return count;
    }

    public long skip(long count) throws IOException {
        requireSound();
        long skipped = 0;
        try {
            while (skipped < count && fill()) {
                int step = (int) Math.min(count - skipped, limit - position);
                position += step;
                skipped += step;
            }
        } catch (SocketTimeoutException timeout) {
            // Throwing would hide how far the stream has moved.
            if (skipped == 0) {
                throw timeout;
            }
        }
        return skipped;
    }

    public long transferTo(OutputStream sink) throws IOException {
        long total = 0;
        while (fill()) {
            sink.write(ready, position, limit - position);
            total += limit - position;
            position = limit;
        }
        return total;
    }

    /** Frees the buffers and workers, and makes later calls fail. The source is the caller's to close. */
    public void close() {
        closed = true;
        stop();
    }

    /** Makes at least one byte ready, unless the input has ended. */
    public boolean fill() throws IOException {
        return position < limit || advance(Buffers.EMPTY, 0, 0) >= 0;
    }

    /** Decodes a block: into {@code target} if it fits, and returns its length; else into {@code ready}, and returns 0. */
    private int advance(byte[] target, int offset, int room) throws IOException {
        requireSound();
        try {
            return decodeNext(target, offset, room);
        } catch (SocketTimeoutException timeout) {
            // Nothing was lost, so the caller may try again.
            throw timeout;
        } catch (IOException | RuntimeException | Error thrown) {
            stop();
            failure = Failure.toRepeat(thrown);
            throw thrown;
        }
    }

    private int decodeNext(byte[] target, int offset, int room) throws IOException {
        while (true) {
            if (readAhead != null) {
                ReadAhead.Job job = readAhead.next();
                if (job != null) {
                    serve(job.block, job.buffer.data);
                    return 0;
                }
                readAhead = null;
            }
            BlockHeader block = records.nextBlock();
            if (block == null) {
                return -1;
            }
            if (!block.member().sameAs(member)) {
                prepareFor(block.member());
            }
            if (readAhead == null) {
                return decodeHere(block, target, offset, room);
            }
        }
    }

    /** Drops what the last member needed, since only one member at a time counts against the memory limit. */
    private void prepareFor(Descriptor next) {
        member = next;
        dropBuffers();
        int workers = settings.resources().workersFor(next);
        if (workers > 0) {
            readAhead = new ReadAhead(records, settings, next, workers, decoded);
        }
    }

    private int decodeHere(BlockHeader block, byte[] target, int offset, int room) throws IOException {
        settings.requireRoom(block, decoded);
        buffer.load(block, records);
        if (block.length() > room) {
            buffer.decode(block, decoder);
            serve(block, buffer.data);
            return 0;
        }
        decoder.decode(block, buffer.payload, target, offset);
        count(block);
        return block.length();
    }

    private void serve(BlockHeader block, byte[] data) {
        ready = data;
        position = 0;
        limit = block.length();
        count(block);
    }

    private void count(BlockHeader block) {
        decoded += block.length();
        blockPosition = block.position();
    }

    private void requireSound() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void stop() {
        decoded -= limit - position;
        limit = position;
        if (readAhead != null) {
            readAhead.abandon();
            readAhead = null;
        }
        dropBuffers();
    }

    private void dropBuffers() {
        ready = Buffers.EMPTY;
        buffer = new BlockBuffer();
        decoder = new BlockDecoder(settings.dictionary());
    }
}

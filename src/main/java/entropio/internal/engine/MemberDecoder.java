package entropio.internal.engine;

import entropio.internal.block.BlockReader;
import entropio.internal.block.DecodedBlock;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.CompressedInput;
import entropio.internal.format.NotReady;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Serves the verified bytes of successive blocks, and holds the rules for failing. It waits only if its input does: where
 * that has nothing for now, a call gives no bytes, and may be made again. No read spans two blocks.
 */
public final class MemberDecoder {
    /** What {@link #read} returns once the input, or the single member, has ended. */
    public static final int END = -1;

    /** A member that starts with a shorter block than this is not worth starting threads for. */
    private static final int MIN_THREADED_BLOCK = 4096;

    private final ReadSettings settings;
    private final BlockReader blocks;
    private final Failure failure = new Failure();
    private RecordReader records;
    private @Nullable ReadAhead readAhead;

    /** {@code ready[position, limit)} is verified and not yet served. It is empty after a failure or a close. */
    private byte[] ready = Buffers.EMPTY;

    private int position;
    private int limit;

    /** The bytes of all blocks decoded so far. */
    private long decoded;

    private long blockPosition;
    private boolean closed;

    public MemberDecoder(CompressedInput input, ReadSettings settings) {
        this(RecordReader.atStart(input, settings, settings.singleMember()), settings);
    }

    public MemberDecoder(RecordReader records, ReadSettings settings) {
        this.records = records;
        this.settings = settings;
        this.blocks = settings.newBlockReader();
    }

    public long compressedBytes() {
        return records.position();
    }

    public long uncompressedBytes() {
        return decoded - (limit - position);
    }

    /** The file offset of the block that was decoded last. */
    public long blockPosition() {
        return blockPosition;
    }

    public Failure failure() {
        return failure;
    }

    /** Whether the end has been read, and all before it served. */
    public boolean finished() {
        return records.ended() && isDrained() && !failure.happened();
    }

    /** Returns the next byte, or {@link #END}. The input must be one that waits. */
    public int read() throws IOException {
        return position < limit || fill() ? ready[position++] & 0xFF : END;
    }

    /** Returns the count, which is 0 only if {@code length} is or the input has nothing for now; or {@link #END}. */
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

    /** Moves as many bytes as fit and can be had now, and returns how many. It may span blocks. */
    public int drainTo(ByteBuffer target) throws IOException {
        int start = target.position();
        requireSound();
        try {
            for (int count = 1; count > 0 && target.hasRemaining(); ) {
                count = readBlockTo(target);
            }
            passEndMark();
        } catch (IOException fault) {
            if (target.position() == start) {
                throw fault;
            }
            failure.postpone();
        }
        return target.position() - start;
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
        } catch (InterruptedIOException timeout) {
            // Throwing would hide how far the stream has moved.
            if (skipped == 0) {
                throw timeout;
            }
        }
        return skipped;
    }

    /** Writes out all that can be had now. */
    public long transferTo(OutputStream sink) throws IOException {
        long total = 0;
        while (fill()) {
            sink.write(ready, position, limit - position);
            total += limit - position;
            position = limit;
        }
        return total;
    }

    /** The bytes that are ready, once what has arrived is decoded; 1 if a read would fail at once. It never waits. */
    public int available() throws IOException {
        if (failure.unreported() && !closed) {
            return 1;
        }
        requireSound();
        boolean mayWait = records.input().setMayWait(false);
        try {
            return fill() ? limit - position : 0;
        } catch (InterruptedIOException timeout) {
            throw timeout;
        } catch (IOException fault) {
            failure.postpone();
            return 1;
        } finally {
            records.input().setMayWait(mayWait);
        }
    }

    /** Makes at least one byte ready, unless the input has ended or has nothing for now. */
    public boolean fill() throws IOException {
        if (position == limit) {
            advance(Buffers.EMPTY, 0, 0);
        }
        return position < limit;
    }

    /** If all decoded bytes have been served, and an end mark comes next and has arrived, reads and checks it. */
    public void passEndMark() throws IOException {
        if (!isDrained() || failure.happened() || closed) {
            return;
        }
        boolean mayWait = records.input().setMayWait(false);
        try {
            records.next();
            if (records.ended()) {
                stopReadingAhead();
            }
        } catch (NotReady | InterruptedIOException notYet) {
            // The next read carries on from here.
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        } finally {
            records.input().setMayWait(mayWait);
        }
    }

    /** Starts on a new input, with the same tables. */
    public void reset(CompressedInput input) {
        stopReadingAhead();
        records = RecordReader.atStart(input, settings, settings.singleMember());
        failure.clear();
        position = 0;
        limit = 0;
        decoded = 0;
    }

    /** Frees the buffers and workers, and makes later calls fail. The source is the caller's to close. */
    public void close() {
        closed = true;
        release();
    }

    private boolean isDrained() {
        return position == limit && (readAhead == null || readAhead.isIdle());
    }

    private int readBlockTo(ByteBuffer target) throws IOException {
        int count;
        if (target.hasArray()) {
            count = Math.max(0, read(target.array(), target.arrayOffset() + target.position(), target.remaining()));
        } else {
            count = fill() ? Math.min(target.remaining(), limit - position) : 0;
            target.put(target.position(), ready, position, count);
            position += count;
        }
        target.position(target.position() + count);
        return count;
    }

    /** Decodes a block into {@code target} and returns its length; or returns 0, with a block in {@code ready} or not. */
    private int advance(byte[] target, int offset, int room) throws IOException {
        requireSound();
        try {
            return decodeNext(target, offset, room);
        } catch (NotReady notYet) {
            return 0;
        } catch (InterruptedIOException timeout) {
            // Nothing was lost, so the caller may try again.
            throw timeout;
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    private int decodeNext(byte[] target, int offset, int room) throws IOException {
        while (true) {
            if (readAhead != null) {
                DecodedBlock next = readAhead.next();
                if (next != null) {
                    serve(next);
                    return 0;
                }
                stopReadingAhead();
            }
            BlockHeader block = records.nextBlock();
            if (block == null) {
                return END;
            }
            int workers = isTiny(block) ? 0 : settings.resources().workersFor(block.member(), 0);
            if (workers == 0) {
                return decodeHere(block, target, offset, room);
            }
            // Only one of the two holds memory at a time.
            dropBuffers();
            readAhead = new ReadAhead(records, settings, block.member(), workers, decoded);
        }
    }

    private static boolean isTiny(BlockHeader block) {
        return block.dataOffset() == 0
                && block.length() < Math.min(MIN_THREADED_BLOCK, block.member().maxBlockLength() / 2);
    }

    private int decodeHere(BlockHeader block, byte[] target, int offset, int room) throws IOException {
        settings.requireRoom(block, decoded);
        if (block.length() > room) {
            serve(blocks.read(block, records));
            return 0;
        }
        blocks.read(block, records, target, offset, room);
        count(block);
        return block.length();
    }

    private void serve(DecodedBlock block) {
        ready = block.bytes();
        position = block.offset();
        limit = position + block.header().length();
        count(block.header());
    }

    private void count(BlockHeader block) {
        decoded += block.length();
        blockPosition = block.position();
    }

    private void requireSound() throws IOException {
        if (closed) {
            throw new IOException("the stream is closed");
        }
        failure.check();
    }

    private void fail(Throwable thrown) {
        release();
        failure.record(thrown);
    }

    private void release() {
        decoded -= limit - position;
        stopReadingAhead();
        dropBuffers();
    }

    private void stopReadingAhead() {
        if (readAhead != null) {
            readAhead.dismiss();
            readAhead = null;
        }
    }

    private void dropBuffers() {
        ready = Buffers.EMPTY;
        position = 0;
        limit = 0;
        blocks.clear();
    }
}

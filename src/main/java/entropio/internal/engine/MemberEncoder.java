package entropio.internal.engine;

import entropio.internal.format.EncodedBlock;
import entropio.internal.format.RecordWriter;
import entropio.internal.memory.Buffers;
import entropio.internal.transform.BlockCutter;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the bytes that it is given into blocks, and makes one member of them, a record at a time. It does no I/O. Blocks
 * end at the block size, at flushes and where a {@link BlockCutter} says, never where a call ends.
 *
 * <p>The caller takes {@link #output} until {@link #hasOutput} is false, and only then gives more input.
 */
public final class MemberEncoder {
    private static final int FIRST_BUFFER = 256;

    /** What must be put out before more input is taken. */
    private enum Goal {
        NONE,
        FLUSH,
        FINISH,
        /** The end mark has been made. */
        REACHED
    }

    private final WriteSettings settings;
    private final int blockSize;
    private final @Nullable BlockCutter cutter;
    private RecordWriter records;
    private Goal goal = Goal.NONE;

    /** Made with the first block. */
    private @Nullable BlockQueue queue;

    /** Never longer than a block. */
    private byte[] buffer = Buffers.EMPTY;

    private int buffered;

    /** The bytes handed to the queue. */
    private long dataOffset;

    /** Whether the queue may hold a block. It spares short writes the question. */
    private boolean queued;

    public MemberEncoder(WriteSettings settings) {
        this.settings = settings;
        this.blockSize = settings.blockSize();
        this.cutter = BlockCutter.isOfUse(settings.member()) ? new BlockCutter(settings.member()) : null;
        this.records = new RecordWriter(settings.member());
    }

    public long compressedBytes() {
        return records.taken();
    }

    public long uncompressedBytes() {
        return dataOffset + buffered;
    }

    /** Takes a byte if that is a matter of storing it, and says whether it did. It never fills a block. */
    public boolean offer(int value) {
        if (buffered >= buffer.length - 1) {
            return false;
        }
        buffer[buffered++] = (byte) value;
        return true;
    }

    /** Takes bytes up to the end of a block, and returns how many. A whole block is coded from where it is. */
    public int accept(byte[] data, int offset, int length) {
        if (buffered == 0 && length >= blockSize) {
            return enqueue(data, offset, blockSize);
        }
        int count = reserve(length);
        System.arraycopy(data, offset, buffer, buffered, count);
        addBuffered(count);
        return count;
    }

    /** As {@link #accept(byte[], int, int)}, and moves the position. */
    public void accept(ByteBuffer data) {
        int position = data.position();
        if (data.hasArray()) {
            data.position(position + accept(data.array(), data.arrayOffset() + position, data.remaining()));
        } else {
            int count = reserve(data.remaining());
            data.get(buffer, buffered, count);
            addBuffered(count);
        }
    }

    /** Asks for all that was accepted to be put out; without sync flush, all but an incomplete block. */
    public void flush() {
        if (goal == Goal.NONE) {
            goal = Goal.FLUSH;
        }
    }

    /** Asks for the member's end. No input may follow. */
    public void finish() {
        if (goal != Goal.REACHED) {
            goal = Goal.FINISH;
        }
    }

    /** Whether {@link #finish} was called. */
    public boolean finishing() {
        return goal == Goal.FINISH || goal == Goal.REACHED;
    }

    /** Whether the whole member has been taken. */
    public boolean finished() {
        return goal == Goal.REACHED && records.waiting() == 0;
    }

    /** Makes the next record if the last was taken, and says whether bytes wait. It waits for workers only if it must. */
    public boolean hasOutput() {
        return records.waiting() > 0 || ((queued || goal != Goal.NONE) && makeRecord());
    }

    public RecordWriter output() {
        return records;
    }

    /** Drops the member so far, to start another with the same tables. */
    public void reset() {
        if (queue != null) {
            queue.clear();
        }
        records = new RecordWriter(settings.member());
        goal = Goal.NONE;
        buffered = 0;
        dataOffset = 0;
        queued = false;
    }

    /** Frees the tables, buffers and threads. Only the counts, {@link #offer} and {@link #reset} may be used after it. */
    public void release() {
        if (queue != null) {
            queue.clear();
        }
        queue = null;
        buffer = Buffers.EMPTY;
    }

    private boolean makeRecord() {
        if (goal == Goal.REACHED) {
            return false;
        }
        boolean endBlock = goal == Goal.FINISH || (goal == Goal.FLUSH && settings.syncFlush());
        if (endBlock && buffered > 0 && (queue == null || !queue.isFull())) {
            enqueueBuffer();
        }
        EncodedBlock block = queue == null ? null : queue.poll(goal != Goal.NONE || queue.isFull());
        if (block != null) {
            records.addBlock(block);
            return true;
        }
        // Blocks that workers finish from now on are picked up with the next block, or at a flush.
        queued = false;
        if (goal != Goal.FINISH) {
            goal = Goal.NONE;
            return false;
        }
        if (queue != null) {
            queue.clear();
        }
        records.addEndMark(dataOffset);
        goal = Goal.REACHED;
        return true;
    }

    /** Makes room for as much of {@code wanted} as the block has left, and returns that. */
    private int reserve(int wanted) {
        int count = Math.min(wanted, blockSize - buffered);
        int needed = Math.min(Math.max(buffered + count + 1, FIRST_BUFFER), blockSize);
        if (needed > buffer.length) {
            buffer = Arrays.copyOf(buffer, Buffers.grownSize(buffer, needed, blockSize));
        }
        return count;
    }

    private void addBuffered(int count) {
        buffered += count;
        if (buffered == blockSize) {
            enqueueBuffer();
        }
    }

    private void enqueueBuffer() {
        int taken = enqueue(buffer, 0, buffered);
        buffered -= taken;
        System.arraycopy(buffer, taken, buffer, 0, buffered);
    }

    /** Makes a block of these bytes, or of the first of them, and returns its length. */
    private int enqueue(byte[] data, int offset, int available) {
        int length = cutter == null ? available : cutter.blockLength(data, offset, available, dataOffset);
        if (queue == null) {
            int workers = settings.workers();
            queue = workers == 0
                    ? new SerialBlockQueue(settings.newBlockEncoder())
                    : new ParallelBlockQueue(settings, workers);
        }
        queue.add(data, offset, length, dataOffset, records.link());
        dataOffset += length;
        queued = true;
        return length;
    }
}

package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.format.EncodedBlock;
import entropio.internal.memory.Buffers;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Codes independent blocks on workers. Only the calling thread takes them, so a slow sink holds it back. */
final class ParallelBlockQueue implements BlockQueue {
    private static final class Job extends Workers.Job<BlockEncoder> {
        final EncodedBlock encoded = new EncodedBlock();
        byte[] data = Buffers.EMPTY;
        int length;
        long dataOffset;

        @Override
        void run(BlockEncoder encoder) {
            encoder.encode(data, 0, length, dataOffset, 0, encoded);
        }
    }

    private final int maxBlockLength;
    private final Workers<BlockEncoder, Job> workers;
    private final Deque<Job> spare = new ArrayDeque<>();

    ParallelBlockQueue(WriteSettings settings, int threads) {
        this.maxBlockLength = settings.member().maxBlockLength();
        this.workers = new Workers<>(threads, settings.resources().executor(), settings::newBlockEncoder);
    }

    @Override
    public boolean isFull() {
        return workers.isFull();
    }

    @Override
    public void add(byte[] data, int offset, int length, long dataOffset, int link) {
        Job job = spare.isEmpty() ? new Job() : spare.pop();
        job.data = Buffers.atLeast(job.data, length, maxBlockLength);
        System.arraycopy(data, offset, job.data, 0, length);
        job.length = length;
        job.dataOffset = dataOffset;
        workers.submit(job);
    }

    @Override
    public @Nullable EncodedBlock poll(boolean wait) {
        if (workers.isEmpty()) {
            return null;
        }
        Job job = wait ? workers.take() : workers.poll(0);
        if (job == null) {
            return null;
        }
        spare.push(job);
        return job.encoded;
    }

    @Override
    public void clear() {
        workers.dismiss();
    }
}

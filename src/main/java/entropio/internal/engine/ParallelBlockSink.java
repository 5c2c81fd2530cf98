package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.format.Descriptor;
import entropio.internal.format.EncodedBlock;
import entropio.internal.format.RecordWriter;
import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** Codes independent blocks on workers. Only the calling thread writes, so a slow sink holds it back. */
final class ParallelBlockSink implements BlockSink {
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

    private final RecordWriter records;
    private final int maxBlockLength;
    private final Workers<BlockEncoder, Job> workers;
    private final Deque<Job> spare = new ArrayDeque<>();

    ParallelBlockSink(RecordWriter records, Descriptor member, WriteSettings settings, int threads) {
        this.records = records;
        this.maxBlockLength = member.maxBlockLength();
        this.workers = new Workers<>(
                threads, settings.resources().executor(), () -> new BlockEncoder(member, settings.dictionary()));
    }

    @Override
    public void accept(byte[] data, int offset, int length, long dataOffset) throws IOException {
        if (workers.isFull()) {
            write(workers.take());
        }
        Job job = spare.isEmpty() ? new Job() : spare.pop();
        job.data = Buffers.atLeast(job.data, length, maxBlockLength);
        System.arraycopy(data, offset, job.data, 0, length);
        job.length = length;
        job.dataOffset = dataOffset;
        workers.submit(job);
        while (!workers.isEmpty()) {
            Job done = workers.poll(0);
            if (done == null) {
                break;
            }
            write(done);
        }
    }

    @Override
    public void drain() throws IOException {
        while (!workers.isEmpty()) {
            write(workers.take());
        }
    }

    @Override
    public void abandon() {
        workers.abandon();
        spare.clear();
    }

    private void write(Job job) throws IOException {
        records.writeBlock(job.encoded);
        spare.push(job);
    }
}

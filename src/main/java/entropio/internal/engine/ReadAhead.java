package entropio.internal.engine;

import entropio.internal.block.BlockBuffer;
import entropio.internal.block.BlockDecoder;
import entropio.internal.block.DecodedBlock;
import entropio.internal.block.MemoryLimits;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.NotReady;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a run of like independent blocks on workers. Only the calling thread reads the input, and while a block is
 * under way it takes only bytes that have arrived, so it never sits on decoded data to wait for more.
 */
final class ReadAhead {
    private static final class Job extends Workers.Job<BlockDecoder> {
        final BlockHeader block;
        final BlockBuffer buffer;

        @Nullable
        DecodedBlock decoded;

        @Nullable
        IOException fault;

        Job(BlockHeader block, BlockBuffer buffer) {
            this.block = block;
            this.buffer = buffer;
        }

        @Override
        void run(BlockDecoder decoder) {
            try {
                decoded = buffer.decodeAndKeep(block, decoder);
            } catch (IOException found) {
                fault = found;
            }
        }
    }

    /**
     * How long to wait for a block before an input that had nothing is asked again. A pipe refills in microseconds, so
     * the wait starts short, and doubles while nothing comes.
     */
    private static final long FIRST_POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(20);

    private static final long LONGEST_POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(2);

    private final RecordReader records;
    private final ReadSettings settings;
    private final Descriptor member;
    private final MemoryBudget budget;
    private final Workers<BlockDecoder, Job> workers;
    private final Deque<BlockBuffer> spare = new ArrayDeque<>();

    /** May hold part of the next payload. */
    private BlockBuffer loading;

    /** The job last returned, whose bytes the caller has until the next call. */
    private @Nullable Job lent;

    /** The stream's output once all submitted blocks are delivered. */
    private long output;

    private boolean runEnded;

    /** Met while reading ahead, and thrown once the blocks before it are delivered. */
    private @Nullable Exception deferred;

    ReadAhead(RecordReader records, ReadSettings settings, Descriptor member, int threads, long outputBefore) {
        MemoryLimits limits = settings.resources().memory();
        MemoryBudget shared = limits.newBudget();
        this.records = records;
        this.settings = settings;
        this.member = member;
        this.budget = shared;
        this.output = outputBefore;
        this.loading = new BlockBuffer(limits, shared);
        this.workers = new Workers<>(
                threads,
                settings.resources().executor(),
                () -> new BlockDecoder(member, settings.presets(), limits, shared));
    }

    /** Whether all that was read has been delivered. */
    boolean isIdle() {
        return workers.isEmpty() && deferred == null;
    }

    /** The next decoded block, or null where the input ends or a member of another kind starts. */
    @Nullable
    DecodedBlock next() throws IOException {
        if (lent != null) {
            spare.push(lent.buffer);
            lent = null;
        }
        if (workers.isEmpty()) {
            if (deferred != null) {
                Exception failure = deferred;
                deferred = null;
                throw Failure.rethrow(failure);
            }
            submitNext();
            if (runEnded) {
                return null;
            }
        }
        Job job = awaitOldest();
        if (job.fault != null) {
            throw job.fault;
        }
        lent = job;
        if (runEnded && workers.isEmpty()) {
            workers.dismiss();
        }
        return job.decoded;
    }

    void dismiss() {
        workers.dismiss();
    }

    private Job awaitOldest() {
        long patience = FIRST_POLL_NANOS;
        while (true) {
            long before = records.position();
            if (submitAvailable()) {
                return workers.take();
            }
            patience = records.position() > before ? FIRST_POLL_NANOS : Math.min(2 * patience, LONGEST_POLL_NANOS);
            Job job = workers.poll(patience);
            if (job != null) {
                return job;
            }
        }
    }

    /** Returns false if it stopped only because the input has nothing ready. */
    private boolean submitAvailable() {
        boolean mayWait = records.input().setMayWait(false);
        try {
            while (!workers.isFull() && !runEnded && deferred == null) {
                submitNext();
            }
        } catch (NotReady notYet) {
            return false;
        } catch (IOException | RuntimeException failure) {
            deferred = failure;
        } finally {
            records.input().setMayWait(mayWait);
        }
        return true;
    }

    private void submitNext() throws IOException {
        BlockHeader block = records.nextBlock();
        if (block == null || !member.sameAs(block.member())) {
            runEnded = true;
            return;
        }
        settings.requireRoom(block, output);
        loading.load(block, records);
        output += block.length();
        workers.submit(new Job(block, loading));
        loading = spare.isEmpty() ? new BlockBuffer(settings.resources().memory(), budget) : spare.pop();
    }
}

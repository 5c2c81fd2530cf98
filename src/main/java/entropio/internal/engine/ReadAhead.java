package entropio.internal.engine;

import entropio.internal.block.BlockBuffer;
import entropio.internal.block.BlockDecoder;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.RecordInput;
import entropio.internal.format.RecordReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a run of like independent blocks on workers. Only the calling thread reads the source, and while a block is
 * under way it takes only bytes that are available, so it never sits on decoded data to wait for more.
 */
final class ReadAhead {
    /** A block and its bytes. */
    static final class Job extends Workers.Job<BlockDecoder> {
        final BlockHeader block;
        final BlockBuffer buffer;

        Job(BlockHeader block, BlockBuffer buffer) {
            this.block = block;
            this.buffer = buffer;
        }

        @Override
        void run(BlockDecoder decoder) throws IOException {
            buffer.decode(block, decoder);
        }
    }

    /** How often a source with nothing available is asked again, while there is room for another block. */
    private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

    private final RecordReader records;
    private final ReadSettings settings;
    private final Descriptor member;
    private final Workers<BlockDecoder, Job> workers;
    private final Deque<BlockBuffer> spare = new ArrayDeque<>();

    /** May hold part of the next payload. */
    private BlockBuffer loading = new BlockBuffer();

    /** The job last returned, whose bytes the caller has until the next call. */
    private @Nullable Job lent;

    /** The stream's output once all submitted blocks are delivered. */
    private long output;

    private boolean runEnded;

    /** Met while reading ahead, and thrown once the blocks before it are delivered. */
    private @Nullable Exception deferred;

    ReadAhead(RecordReader records, ReadSettings settings, Descriptor member, int threads, long outputBefore) {
        this.records = records;
        this.settings = settings;
        this.member = member;
        this.output = outputBefore;
        this.workers =
                new Workers<>(threads, settings.resources().executor(), () -> new BlockDecoder(settings.dictionary()));
    }

    /** The next decoded block, or null where the input ends or a member of another kind starts. */
    @Nullable
    Job next() throws IOException {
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
        while (lent == null) {
            lent = submitAvailable() ? workers.take() : workers.poll(POLL_NANOS);
        }
        return lent;
    }

    void abandon() {
        workers.abandon();
    }

    /** Returns false if it stopped only because the source has nothing ready. */
    private boolean submitAvailable() {
        records.source().setMayWait(false);
        try {
            while (!workers.isFull() && !runEnded && deferred == null) {
                submitNext();
            }
        } catch (RecordInput.NotReady notYet) {
            return false;
        } catch (IOException | RuntimeException failure) {
            deferred = failure;
        } finally {
            records.source().setMayWait(true);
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
        loading = spare.isEmpty() ? new BlockBuffer() : spare.pop();
    }
}

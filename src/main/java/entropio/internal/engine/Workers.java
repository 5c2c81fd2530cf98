package entropio.internal.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs jobs on a bounded number of threads, each with a tool of its own, and hands them back in order. One thread at
 * a time calls it.
 *
 * <p>There is no pool. A thread of its own waits a moment for the next job, and ends if none comes or it is dismissed; a
 * task in the caller's executor ends as soon as no job is queued. So a stream that is finished, idle, failed or
 * abandoned holds no thread. Jobs only compute, and waiting for one ignores interrupts, as coding in place would.
 *
 * @param <T> the tool: a coder with its model
 * @param <J> the job
 */
final class Workers<T, J extends Workers.Job<T>> {
    /** One block's work. Its fields are guarded by the lock. */
    abstract static class Job<T> {
        private boolean done;
        private @Nullable Throwable failure;

        abstract void run(T tool);
    }

    /** How long a job may sit in the caller's executor, which the caller itself may be blocking, before it is taken back. */
    private static final long PATIENCE_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Longer than the gap between the blocks of a stream that is in use, and too short to be felt as a leak. */
    private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final int threads;
    private final @Nullable Executor executor;
    private final Supplier<T> newTool;

    /** Submitted and not yet taken, oldest first. Only the caller touches this and the next field. */
    private final Deque<J> inFlight = new ArrayDeque<>();

    private long waitedNanos;

    /** The threads of its own that may still be alive. Only the caller touches this. */
    private final List<Thread> ownThreads = new ArrayList<>();

    private final ReentrantLock lock = new ReentrantLock();
    private final Condition jobDone = lock.newCondition();
    private final Condition jobQueued = lock.newCondition();
    private final Deque<Job<T>> queued = new ArrayDeque<>();
    private final Deque<T> idleTools = new ArrayDeque<>();

    /** Workers that were started and have not ended, and jobs under way. Neither passes {@code threads}. */
    private int started;

    private int running;

    /** Whether idle threads are to end at once. The next job lifts it. */
    private boolean dismissed;

    /** Whether a job was taken back and no worker has begun since. The next ones are then taken back without waiting. */
    private volatile boolean stalled;

    Workers(int threads, @Nullable Executor executor, Supplier<T> newTool) {
        this.threads = threads;
        this.executor = executor;
        this.newTool = newTool;
    }

    boolean isEmpty() {
        return inFlight.isEmpty();
    }

    boolean isFull() {
        return inFlight.size() >= threads * Resources.BLOCKS_PER_THREAD;
    }

    void submit(J job) {
        Job<T> state = job;
        inFlight.add(job);
        lock.lock();
        try {
            state.done = false;
            queued.add(job);
            dismissed = false;
            jobQueued.signal();
        } finally {
            lock.unlock();
        }
        startWorkerIfShort();
    }

    /** Waits for the oldest job, and returns it or throws what it threw. */
    J take() {
        J job = poll(PATIENCE_NANOS);
        while (job == null) {
            job = poll(PATIENCE_NANOS);
        }
        return job;
    }

    /** As {@link #take}, but returns null if the oldest job is not done in about that time. */
    @Nullable
    J poll(long nanos) {
        Job<T> oldest = inFlight.element();
        if (executor != null && (stalled || waitedNanos >= PATIENCE_NANOS) && runIfNotStarted(oldest)) {
            startWorkerIfShort();
        }
        if (!awaitDone(oldest, nanos)) {
            waitedNanos += nanos;
            return null;
        }
        waitedNanos = 0;
        if (oldest.failure != null) {
            throw Failure.unchecked(oldest.failure);
        }
        return inFlight.remove();
    }

    /**
     * Drops all jobs and ends the threads. If none was in flight, they have ended when this returns; otherwise each
     * ends with the job that it is on. The tools stay, and jobs may be submitted again.
     */
    void dismiss() {
        boolean idle;
        inFlight.clear();
        lock.lock();
        try {
            queued.clear();
            dismissed = true;
            idle = running == 0;
            jobQueued.signalAll();
        } finally {
            lock.unlock();
        }
        if (idle) {
            joinOwnThreads();
        }
    }

    private void joinOwnThreads() {
        try {
            for (Thread thread : ownThreads) {
                thread.join();
            }
            ownThreads.clear();
        } catch (InterruptedException leftToEndAlone) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean awaitDone(Job<T> job, long nanos) {
        boolean interrupted = Thread.interrupted();
        lock.lock();
        try {
            for (long left = nanos; !job.done && left > 0; ) {
                try {
                    left = jobDone.awaitNanos(left);
                } catch (InterruptedException deferred) {
                    interrupted = true;
                }
            }
            return job.done;
        } finally {
            lock.unlock();
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void startWorkerIfShort() {
        lock.lock();
        try {
            if (started == threads || queued.isEmpty()) {
                return;
            }
            started++;
        } finally {
            lock.unlock();
        }
        if (executor != null) {
            executor.execute(this::work);
        } else {
            Thread thread = new Thread(this::work, "entropio-worker");
            thread.setDaemon(true);
            thread.start();
            ownThreads.removeIf(earlier -> !earlier.isAlive());
            ownThreads.add(thread);
        }
    }

    private void work() {
        lock.lock();
        try {
            stalled = false;
            while (awaitJob() && running < threads) {
                runNext();
            }
            started--;
        } finally {
            lock.unlock();
        }
    }

    /** Called with the lock held. Returns whether a job is queued. */
    private boolean awaitJob() {
        try {
            for (long left = executor == null ? LINGER_NANOS : 0; queued.isEmpty() && !dismissed && left > 0; ) {
                left = jobQueued.awaitNanos(left);
            }
        } catch (InterruptedException toldToEnd) {
            Thread.currentThread().interrupt();
        }
        return !queued.isEmpty();
    }

    private boolean runIfNotStarted(Job<T> job) {
        lock.lock();
        try {
            if (!job.equals(queued.peek()) || running == threads) {
                return false;
            }
            stalled = true;
            runNext();
            return true;
        } finally {
            lock.unlock();
        }
    }

    /** Called with the lock held, which it gives up while the job runs. */
    private void runNext() {
        Job<T> job = queued.remove();
        T tool = idleTools.poll();
        Throwable failure = null;
        running++;
        lock.unlock();
        try {
            if (tool == null) {
                tool = newTool.get();
            }
            job.run(tool);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
            tool = null;
        } finally {
            lock.lock();
        }
        running--;
        job.failure = failure;
        job.done = true;
        jobDone.signal();
        if (tool != null) {
            idleTools.push(tool);
        }
    }
}

package entropio.cli.report;

import entropio.cli.io.StandardStream;
import org.jspecify.annotations.Nullable;

/** Shows how far long work has come, on a terminal only. Short work never loads the bar, and closing erases it. */
public final class Progress implements AutoCloseable {
    private static final long TICK_MILLIS = 500;

    private final String task;
    private final long total;
    private final boolean inBytes;
    private final long start = System.nanoTime();

    private boolean wanted;
    private long done;
    private @Nullable Thread timer;
    private @Nullable TerminalBar bar;

    private Progress(String task, long total, boolean inBytes, boolean wanted) {
        this.task = task;
        this.total = total;
        this.inBytes = inBytes;
        this.wanted = wanted && StandardStream.ERROR.isAttached();
    }

    /** {@return a count of bytes, with speed and, unless the total is -1, the time left} */
    public static Progress ofBytes(String task, long total, boolean wanted) {
        return new Progress(task, total, true, wanted);
    }

    /** {@return a count of steps} */
    public static Progress ofSteps(String task, long total) {
        return new Progress(task, total, false, true);
    }

    /** Records more work as done. No bar is shown before the first call, since a pipe's other end may be prompting. */
    public synchronized void advance(long amount) {
        done += amount;
        if (wanted && timer == null) {
            // The next call may be long in coming, as when threads have taken all the input.
            timer = new Thread(this::tick, "entropio-progress");
            timer.setDaemon(true);
            timer.start();
        }
    }

    @Override
    public synchronized void close() {
        wanted = false;
        if (timer != null) {
            timer.interrupt();
        }
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    private void tick() {
        try {
            do {
                Thread.sleep(TICK_MILLIS);
            } while (show());
        } catch (InterruptedException ignored) {
            // The work is over.
        }
    }

    /** {@return whether the work goes on} */
    private synchronized boolean show() {
        if (bar != null) {
            bar.moveTo(done);
        } else if (wanted) {
            bar = new TerminalBar(task, total, inBytes, done, start);
        }
        return wanted;
    }
}

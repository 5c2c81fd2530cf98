package entropio.cli.report;

import entropio.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/** Shows how far long work has come, on a terminal only. Short work never loads the bar, and closing erases it. */
public final class Progress implements AutoCloseable {
    private static final long DELAY_NANOS = 500_000_000;

    private final String task;
    private final long total;
    private final boolean inBytes;
    private final long start = System.nanoTime();

    private boolean wanted;
    private long done;
    private @Nullable Bar bar;

    private Progress(String task, long total, boolean inBytes, boolean wanted) {
        this.task = task;
        this.total = total;
        this.inBytes = inBytes;
        this.wanted = wanted;
    }

    /** {@return a count of bytes, with speed and, unless the total is -1, the time left} */
    public static Progress ofBytes(String task, long total, boolean wanted) {
        return new Progress(task, total, true, wanted);
    }

    /** {@return a count of steps} */
    public static Progress ofSteps(String task, long total) {
        return new Progress(task, total, false, true);
    }

    /** Records more work as done. */
    public void advance(long amount) {
        done += amount;
        if (bar != null) {
            bar.moveTo(done);
        } else if (wanted && System.nanoTime() - start > DELAY_NANOS) {
            wanted = false;
            if (Terminal.ERROR.isAttached()) {
                bar = new Bar(task, total, inBytes, done, System.nanoTime() - start);
            }
        }
    }

    @Override
    public void close() {
        wanted = false;
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}

package entropio.cli.report;

import java.time.Duration;
import java.util.Optional;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on one line of standard error. */
final class TerminalBar {
    private static final int WIDTH = 79;
    private static final int LONGEST_TASK = 16;
    private static final long KILOBYTE = 1_000;
    private static final long MEGABYTE = 1_000_000;

    private final ProgressBar bar;
    private final boolean inBytes;
    private final long start;

    TerminalBar(String task, long total, boolean inBytes, long done, long start) {
        this.inBytes = inBytes;
        this.start = start;
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(shorten(SafeText.terminal(task)))
                .setInitialMax(total)
                .startsFrom(done, Duration.ofNanos(System.nanoTime() - start))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .continuousUpdate()
                .setEtaFunction(state -> timeLeft(System.nanoTime() - start, state.getCurrent(), total))
                .setConsumer(new Line());
        if (inBytes && total >= 0 && total < 10 * MEGABYTE) {
            builder.setUnit("kB", KILOBYTE);
        } else if (inBytes) {
            builder.setUnit("MB", MEGABYTE);
        } else {
            // Steps differ too much in length to foretell the rest.
            builder.hideEta();
        }
        bar = builder.build();
        moveTo(done);
    }

    void moveTo(long done) {
        if (inBytes) {
            // The library's own speed is a question mark for its first second, and has no 0 before the point.
            bar.setExtraMessage(Figures.decimal(1e3 * done / (System.nanoTime() - start), 1) + " MB/s");
        }
        bar.stepTo(done);
    }

    void close() {
        bar.close();
    }

    private static Optional<Duration> timeLeft(long elapsedNanos, long done, long total) {
        return done <= 0 || total < done
                ? Optional.empty()
                : Optional.of(Duration.ofNanos((long) ((double) elapsedNanos / done * (total - done))));
    }

    private static String shorten(String task) {
        return task.codePointCount(0, task.length()) <= LONGEST_TASK
                ? task
                : "..." + task.substring(task.offsetByCodePoints(task.length(), 3 - LONGEST_TASK));
    }

    /** The library's own consumer opens the terminal through JLine, which is slow and may print warnings. */
    private static final class Line implements ProgressBarConsumer {
        private boolean closed;

        @Override
        public int getMaxRenderedLength() {
            return WIDTH;
        }

        @Override
        public synchronized void accept(String rendered) {
            if (!closed) {
                System.err.print("\r" + rendered);
                System.err.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept(" ".repeat(WIDTH) + "\r");
            closed = true;
        }
    }
}

package entropio.cli.bench;

import entropio.cli.io.FileException;
import entropio.cli.report.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times contenders on the samples, in memory and on one thread. Every round trip is compared with its input. */
final class Trial {
    /** The warm-up uses only the start of a sample, so that a slow codec does not code a large file twice. */
    private static final int WARM_UP_LENGTH = 1 << 18;

    private static final int TURNS = 5;

    private final List<BenchFile> samples;
    private final List<BenchFile> starts;
    private final long nanos;
    private final Buffer packed = new Buffer();

    /** A byte longer than any sample, so that a reader which returns too much is caught. */
    private final byte[] restored;

    Trial(List<BenchFile> samples, Duration time) {
        this.samples = samples;
        starts = samples.stream().map(sample -> sample.first(WARM_UP_LENGTH)).toList();
        nanos = time.toNanos();
        int longest =
                samples.stream().mapToInt(sample -> sample.bytes().length).max().orElse(0);
        restored = new byte[longest + 1];
    }

    /**
     * Warms every contender up for half its time, and then times them by turns. That way the JIT's backlog and a busy
     * spell of the machine fall on none of them alone.
     */
    List<TrialResult> run(List<Contender> contenders) throws IOException {
        try (Progress progress = Progress.ofSteps("warming up", contenders.size())) {
            for (Contender contender : contenders) {
                warmUp(contender);
                progress.advance(1);
            }
        }
        List<Timing> timings = contenders.stream().map(Timing::new).toList();
        try (Progress progress = Progress.ofSteps("measuring", (long) TURNS * timings.size())) {
            for (int turn = 1; turn <= TURNS; turn++) {
                for (Timing timing : timings) {
                    timing.runUntil(nanos * turn / TURNS, samples.size() * turn / TURNS);
                    progress.advance(1);
                }
            }
        }
        return timings.stream()
                .map(timing -> new TrialResult(timing.contender, timing.best))
                .toList();
    }

    private void warmUp(Contender contender) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < nanos / 2; i = (i + 1) % starts.size()) {
            roundTrip(contender, starts.get(i));
        }
    }

    private Score roundTrip(Contender contender, BenchFile sample) throws IOException {
        byte[] original = sample.bytes();
        // Otherwise the last round's output would pass for this one's.
        for (int i = 0; i < original.length; i++) {
            restored[i] = (byte) ~original[i];
        }
        packed.reset();
        long start = System.nanoTime();
        try (OutputStream out = contender.writer().wrap(packed)) {
            out.write(original);
        }
        long encoded = System.nanoTime();
        int length;
        try (InputStream in = contender.reader().wrap(packed.reader())) {
            length = in.readNBytes(restored, 0, original.length + 1);
        } catch (IOException failure) {
            throw FileException.of(sample.name() + " through " + contender.name(), failure);
        }
        long decoded = System.nanoTime();
        if (!Arrays.equals(original, 0, original.length, restored, 0, length)) {
            throw new FileException(sample.name(), contender.name() + " did not give back the same bytes");
        }
        return new Score(length, packed.size(), sample.entropy() * length, encoded - start, decoded - encoded);
    }

    /** One contender going round and round the samples, and its best score on each. */
    private final class Timing {
        final Contender contender;
        final List<Score> best = new ArrayList<>();
        private long spent;
        private int next;

        Timing(Contender contender) {
            this.contender = contender;
        }

        /** Goes on until, all turns together, it has had this long and has coded this many of the samples. */
        void runUntil(long time, int coded) throws IOException {
            for (; spent < time || best.size() < coded; next = (next + 1) % samples.size()) {
                long start = System.nanoTime();
                Score score = roundTrip(contender, samples.get(next));
                spent += System.nanoTime() - start;
                if (next == best.size()) {
                    best.add(score);
                } else {
                    best.set(next, best.get(next).best(score));
                }
            }
        }
    }

    /** Takes no lock for a single byte, which is how bzip2 writes and reads; a lock would be timed as its cost. */
    @SuppressWarnings({"UnsynchronizedOverridesSynchronized", "InputStreamSlowMultibyteRead"})
    private static final class Buffer extends ByteArrayOutputStream {
        @Override
        public void write(int value) {
            if (count == buf.length) {
                super.write(value);
            } else {
                buf[count++] = (byte) value;
            }
        }

        InputStream reader() {
            return new ByteArrayInputStream(buf, 0, count) {
                @Override
                public int read() {
                    return pos < count ? buf[pos++] & 0xFF : -1;
                }
            };
        }
    }
}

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

    private final List<Sample> samples;
    private final List<Sample> starts;
    private final long nanos;
    private final Buffer packed = new Buffer();

    /** A byte longer than any sample, so that a reader which returns too much is caught. */
    private final byte[] restored;

    Trial(List<Sample> samples, Duration time) {
        this.samples = samples;
        starts = samples.stream().map(sample -> sample.first(WARM_UP_LENGTH)).toList();
        nanos = time.toNanos();
        int longest =
                samples.stream().mapToInt(sample -> sample.bytes().length).max().orElse(0);
        restored = new byte[longest + 1];
    }

    /** Warms up for half the time. Then passes over all samples until the time is up, and keeps each one's best. */
    Result run(Contender contender, Progress progress) throws IOException {
        long start = System.nanoTime();
        for (int i = 0; System.nanoTime() - start < nanos / 2; i = (i + 1) % starts.size()) {
            roundTrip(contender, starts.get(i));
            progress.advance(0);
        }
        start = System.nanoTime();
        List<Score> scores = new ArrayList<>();
        for (Sample sample : samples) {
            scores.add(roundTrip(contender, sample));
            progress.advance(1);
        }
        for (int i = 0; System.nanoTime() - start < nanos; i = (i + 1) % samples.size()) {
            scores.set(i, scores.get(i).best(roundTrip(contender, samples.get(i))));
        }
        return new Result(contender, scores);
    }

    private Score roundTrip(Contender contender, Sample sample) throws IOException {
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

package entropio.cli.analyze;

import static java.util.Objects.requireNonNull;

import entropio.Codec;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import entropio.cli.io.Futures;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Compresses one input in many ways, side by side on as many cores as the heap has room for. */
final class CompressedSizes {
    /** Gives the input from its start, to several threads at once. */
    interface Input {
        InputStream open() throws IOException;
    }

    /** The largest level's model and buffers, and some to spare. */
    private static final long HEAP_PER_THREAD = 512 << 20;

    /** These take most of the time, so they start first and the rest fill the gaps. */
    private static final Comparator<Scheme> SLOWEST_FIRST = Comparator.comparing(
                    (Scheme scheme) -> scheme.codec() != Codec.CONTEXT_MIXING)
            .thenComparing(scheme -> scheme.codec() != Codec.PPM);

    private CompressedSizes() {}

    /** {@return the size that each scheme makes of an input of this length, in the order of the schemes} */
    static Map<Scheme, Long> of(Input input, long length, List<Scheme> schemes) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads());
        try (Progress progress = Progress.ofBytes("codecs", length * schemes.size(), true)) {
            Map<Scheme, Future<Long>> pending = new HashMap<>();
            for (Scheme scheme : schemes.stream().sorted(SLOWEST_FIRST).toList()) {
                pending.put(scheme, workers.submit(() -> size(input, scheme, progress)));
            }
            Map<Scheme, Long> sizes = new LinkedHashMap<>();
            for (Scheme scheme : schemes) {
                sizes.put(scheme, Futures.await(requireNonNull(pending.get(scheme))));
            }
            return sizes;
        } finally {
            workers.shutdownNow();
        }
    }

    private static int threads() {
        Runtime runtime = Runtime.getRuntime();
        return (int) Math.max(1, Math.min(runtime.availableProcessors(), runtime.maxMemory() / HEAP_PER_THREAD));
    }

    private static long size(Input input, Scheme scheme, Progress progress) throws IOException {
        Counter counter = new Counter();
        byte[] piece = new byte[Excerpt.PIECE];
        try (InputStream in = input.open();
                OutputStream out = CodecChoice.writer(counter, scheme)) {
            for (int count; (count = in.read(piece)) >= 0; ) {
                out.write(piece, 0, count);
                progress.advance(count);
            }
        }
        return counter.bytes;
    }

    private static final class Counter extends OutputStream {
        private long bytes;

        @Override
        public void write(int value) {
            bytes++;
        }

        @Override
        public void write(byte[] data, int offset, int count) {
            bytes += count;
        }
    }
}

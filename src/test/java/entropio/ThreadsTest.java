package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.internal.format.Frames;
import entropio.testing.Jvm;
import entropio.testing.Samples;
import entropio.testing.ScriptedSink;
import entropio.testing.ScriptedSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

@Timeout(300)
class ThreadsTest {
    private static final byte[] DATA = Samples.varied(60_000, 1);
    private static final Options TWO = Options.defaults().withThreads(2).withBlockSize(2000);

    /** Closes, fails and abandons threaded streams, and then returns, which must end the JVM. */
    public static final class Careless {
        private Careless() {}

        public static void main(String[] arguments) throws Exception {
            byte[] member = Entropio.compress(DATA, Codec.MARKOV_1, TWO);
            int failures = 0;
            for (int i = 0; i < 200; i++) {
                try {
                    OutputStream out = new EntropioOutputStream(
                            i % 3 == 0 ? new ScriptedSink(2, 2) : new ScriptedSink(), Codec.MARKOV_1, TWO);
                    InputStream in = new EntropioInputStream(new ByteArrayInputStream(member), TWO);
                    out.write(in.readNBytes(20_000));
                    if (i % 3 == 1) {
                        out.close();
                        in.close();
                    }
                } catch (IOException expected) {
                    failures++;
                }
            }
            for (Thread worker : workers()) {
                worker.join();
            }
            System.out.println(failures + " failed, " + workers().size() + " workers");
        }
    }

    @ParameterizedTest
    @EnumSource
    void bytesDoNotDependOnTheThreadCount(Codec codec) throws IOException {
        byte[] serial = new Format(codec, true).compress(DATA, 2000);
        for (int threads : new int[] {0, 1, 2, 5}) {
            assertArrayEquals(serial, Entropio.compress(DATA, codec, TWO.withThreads(threads)));
            assertArrayEquals(DATA, Entropio.decompress(serial, TWO.withThreads(threads)));
        }
    }

    @Test
    void membersOfEveryKindReadOnThreads() throws IOException {
        byte[] independent = Entropio.compress(DATA, Codec.HUFFMAN, TWO);
        byte[] joined = Samples.join(
                independent,
                independent,
                Entropio.compress(DATA, Codec.MARKOV_1),
                Entropio.compress(DATA, Codec.FANO, TWO),
                independent);
        assertArrayEquals(Samples.join(DATA, DATA, DATA, DATA, DATA), Entropio.decompress(joined, TWO));
    }

    @Test
    void flushWaitsForEveryBlock() throws IOException {
        for (boolean sync : new boolean[] {false, true}) {
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            OutputStream out = new PpmOutputStream(sink, TWO.withSyncFlush(sync));
            out.write(DATA, 0, 9001);
            out.flush();
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            InputStream in = new PpmInputStream(new ByteArrayInputStream(sink.toByteArray()), TWO);
            assertThrows(EOFException.class, () -> in.transferTo(read));
            assertArrayEquals(Arrays.copyOf(DATA, sync ? 9001 : 8000), read.toByteArray());
        }
    }

    @Test
    void writerAndReaderRunOnlyAFewBlocksAhead() throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        byte[] noise = Samples.noise(2000, 1);
        try (EntropioOutputStream out = new HuffmanOutputStream(sink, TWO)) {
            for (int block = 0; block < 50; block++) {
                out.write(noise);
                assertThat(out.uncompressedBytes() - out.compressedBytes()).isLessThanOrEqualTo(4 * 2000);
            }
        }
        EntropioInputStream in = new EntropioInputStream(new ByteArrayInputStream(sink.toByteArray()), TWO);
        assertThat(in.read()).isEqualTo(noise[0] & 0xFF);
        assertThat(in.compressedBytes()).isBetween(4 * 2000L, 5 * 2000L);
    }

    @Test
    void interruptIsLeftSetAndDisturbsNothing() throws IOException {
        Thread.currentThread().interrupt();
        try {
            assertArrayEquals(DATA, Entropio.decompress(Entropio.compress(DATA, Codec.PPM, TWO), TWO));
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void callersExecutorIsUsedAndLeftRunning() throws Exception {
        ExecutorService pool = Executors.newSingleThreadExecutor();
        AtomicInteger tasks = new AtomicInteger();
        Options options = TWO.withExecutor(task -> {
            tasks.incrementAndGet();
            pool.execute(task);
        });
        try {
            byte[] member = Entropio.compress(DATA, Codec.HUFFMAN, options);
            assertThat(tasks.getAndSet(0)).isPositive();
            assertArrayEquals(DATA, Entropio.decompress(member, options));
            assertThat(tasks.get()).isPositive();
            // The pool's only thread now waits for tasks that are queued behind it.
            assertArrayEquals(
                    member,
                    pool.submit(() -> Entropio.compress(DATA, Codec.HUFFMAN, options))
                            .get());
            assertArrayEquals(
                    DATA,
                    pool.submit(() -> Entropio.decompress(member, options)).get());
            assertArrayEquals(member, Entropio.compress(DATA, Codec.HUFFMAN, TWO.withExecutor(Runnable::run)));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void rejectingExecutorFailsTheStreamButIsNotAskedWithoutRoomOrIndependence() throws IOException {
        Options rejecting = TWO.withExecutor(task -> {
            throw new RejectedExecutionException("shut down");
        });
        ScriptedSink sink = new ScriptedSink();
        OutputStream out = new HuffmanOutputStream(sink, rejecting);
        assertThrows(RejectedExecutionException.class, () -> out.write(DATA));
        assertThrows(IOException.class, out::close);
        assertThat(sink.bytes.size()).isZero();

        byte[] member = Entropio.compress(DATA, Codec.HUFFMAN, TWO);
        assertThrows(RejectedExecutionException.class, () -> Entropio.decompress(member, rejecting));
        long needed = Entropio.list(new ByteArrayInputStream(member)).get(0).memoryNeeded();
        assertArrayEquals(DATA, Entropio.decompress(member, rejecting.withMemoryLimit(needed)));
        byte[] ordinary = Entropio.compress(DATA, Codec.HUFFMAN, rejecting.withIndependentBlocks(false));
        assertArrayEquals(DATA, Entropio.decompress(ordinary, rejecting));
    }

    @Test
    void plainStreamsStartNoThread() throws IOException {
        long before = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        for (Codec codec : Codec.values()) {
            assertArrayEquals(DATA, Entropio.decompress(new Format(codec, true).compress(DATA, 20_000)));
        }
        // The JVM may start a few of its own, but a worker for each stream would make 28.
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - before)
                .isLessThan(5);
    }

    @Test
    void twoThreadsServeAllBlocksAndEndWithTheStream() throws IOException {
        byte[] data = Samples.text(512 * 2000, 2);
        List<Thread> before = workers();
        long started = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
        byte[] member = Entropio.compress(data, Codec.HUFFMAN, TWO);
        assertThat(workers()).isSubsetOf(before);
        assertArrayEquals(data, new EntropioInputStream(new ByteArrayInputStream(member), TWO).readAllBytes());
        assertThat(workers()).isSubsetOf(before);
        // Two each way, and room for the JVM's own, or for a stall of this test.
        assertThat(ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - started)
                .isBetween(2L, 12L);
    }

    @Test
    void executorAloneIsUsedAndKeepsTheFlush() throws IOException {
        AtomicInteger tasks = new AtomicInteger();
        Options options = Options.defaults().withExecutor(task -> {
            tasks.incrementAndGet();
            task.run();
        });
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        OutputStream out = new HuffmanOutputStream(sink, options);
        out.write(DATA);
        out.flush();
        assertThat(tasks.getAndSet(0)).isPositive();
        assertArrayEquals(
                DATA,
                new HuffmanInputStream(new ByteArrayInputStream(sink.toByteArray()), options).readNBytes(DATA.length));
        assertThat(tasks.get()).isPositive();
    }

    @Test
    void blocksAreHandedOverWhileTheSourceIsPaused() throws IOException {
        byte[] member = Entropio.compress(DATA, Codec.MARKOV_1, TWO);
        List<byte[]> pieces = Frames.pieces(member);
        ScriptedSource source = new ScriptedSource(member);
        InputStream in = new EntropioInputStream(source, TWO);
        int whole = pieces.get(0).length;
        for (int block = 0; block < 30; block += 3) {
            whole += pieces.get(block + 1).length + pieces.get(block + 2).length + pieces.get(block + 3).length;
            source.arrived = whole + block;
            assertArrayEquals(Arrays.copyOfRange(DATA, 2000 * block, 2000 * (block + 3)), in.readNBytes(6000));
        }
    }

    @Test
    void noThreadOutlivesItsWorkAndTheJvmExits() throws Exception {
        assertThat(Jvm.run("256m", Careless.class)).isEqualTo("67 failed, 0 workers");
    }

    private static List<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("entropio"))
                .toList();
    }

    @Test
    void flushWaitsForBlocksThatNoWorkerHasStarted() throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        OutputStream out = new EntropioOutputStream(
                sink, Codec.HUFFMAN, TWO.withSyncFlush(true).withExecutor(neverRun -> {}));
        out.write(DATA, 0, 3000);
        out.flush();
        InputStream in = new EntropioInputStream(new ByteArrayInputStream(sink.toByteArray()));
        assertArrayEquals(Arrays.copyOf(DATA, 3000), in.readNBytes(3000));
    }

    @ParameterizedTest
    @CsvSource({"HUFFMAN, 1", "ADAPTIVE_ARITHMETIC, 1", "MARKOV_1, 4", "PPM, 4"})
    void defaultIndependentBlockSuitsTheCodec(Codec codec, int mebibytes) throws IOException {
        for (int extra = 0; extra <= 1; extra++) {
            byte[] data = Samples.noise((mebibytes << 20) + extra, 1);
            assertThat(Frames.kinds(
                            Entropio.compress(data, codec, Options.defaults().withThreads(1))))
                    .hasSize(1 + extra);
        }
    }
}

package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.management.ThreadMXBean;
import entropio.testing.Samples;
import entropio.testing.ScriptedSink;
import entropio.testing.ScriptedSource;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WritingContractTest {
    @EveryCodecAndMode
    void awkwardInputsRoundTrip(Format format) throws IOException {
        byte[] everyValue = new byte[2560];
        for (int i = 0; i < everyValue.length; i++) {
            everyValue[i] = (byte) i;
        }
        for (byte[] data :
                List.of(new byte[0], new byte[1], Samples.run(255, 1000), everyValue, Samples.varied(150_001, 1))) {
            assertArrayEquals(data, Entropio.decompress(format.compress(data)));
        }
        assertArrayEquals(Format.threeBlocks(), Entropio.decompress(format.compress(Format.threeBlocks(), 1)));
    }

    @EveryCodecAndMode
    void bytesDoNotDependOnHowWritesAreCut(Format format) throws IOException {
        byte[] data = Samples.varied(30_000, 2);
        Random random = new Random(2);
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out =
                new EntropioOutputStream(sink, format.codec(), format.options().withBlockSize(3000))) {
            for (int at = 0; at < data.length; ) {
                int end = Math.min(data.length, at + random.nextInt(1 << random.nextInt(14)));
                if (random.nextBoolean()) {
                    out.write(data, at, end - at);
                    at = end;
                }
                while (at < end) {
                    out.write(data[at++]);
                }
            }
        }
        assertArrayEquals(format.compress(data, 3000), sink.toByteArray());
    }

    @EveryCodecAndMode
    @Timeout(120)
    void flushedBytesCrossASocketWithoutFurtherInput(Format format) throws Exception {
        ExecutorService peer = Executors.newSingleThreadExecutor();
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket near = new Socket(server.getInetAddress(), server.getLocalPort());
                Socket far = server.accept()) {
            near.setSoTimeout(60_000);
            Future<?> echo = peer.submit(() -> {
                InputStream in = new EntropioInputStream(far.getInputStream());
                OutputStream out = format.writer(far.getOutputStream());
                for (int round = 0; round < 100; round++) {
                    byte[] buffer = new byte[8192];
                    out.write(buffer, 0, in.read(buffer));
                    out.flush();
                }
                return null;
            });
            OutputStream out = format.writer(near.getOutputStream());
            InputStream in = new EntropioInputStream(near.getInputStream());
            for (int round = 0; round < 100; round++) {
                byte[] message = Samples.text(8, round);
                out.write(message);
                out.flush();
                byte[] buffer = new byte[8192];
                assertArrayEquals(message, Arrays.copyOf(buffer, in.read(buffer)));
            }
            echo.get();
        } finally {
            peer.shutdown();
        }
    }

    @ParameterizedTest
    @EnumSource
    void overheadIsSmall(Codec codec) throws IOException {
        assertThat(Entropio.compress(new byte[0], codec).length).isLessThanOrEqualTo(20);
        for (int length : new int[] {1, 31, 200, 999, 4100, 17_000, 1 << 20}) {
            assertThat(Entropio.compress(Samples.noise(length, 3), codec).length)
                    .isLessThanOrEqualTo(length + length / 1000 + 32);
        }
        try (EntropioOutputStream out = new EntropioOutputStream(new ByteArrayOutputStream(), codec)) {
            out.write(0);
            out.flush();
            for (int length : new int[] {1, 8, 200, 1000, 4000}) {
                long before = out.compressedBytes();
                out.write(Samples.noise(length, length));
                out.flush();
                assertThat(out.compressedBytes() - before).isLessThanOrEqualTo(length + 10);
            }
        }
    }

    @EveryCodecAndMode
    void flushWithNothingNewWritesNothing(Format format) throws IOException {
        ScriptedSink sink = new ScriptedSink();
        OutputStream out = format.writer(sink);
        assertThat(sink.calls).isZero();
        out.write(1);
        out.flush();
        int size = sink.bytes.size();
        out.flush();
        assertThat(sink.bytes.size()).isEqualTo(size);
        assertThat(sink.flushes).isEqualTo(2);
    }

    @Test
    void flushKeepsTheBlockOpenWithoutSyncFlushAndInIndependentMode() throws IOException {
        ScriptedSink sink = new ScriptedSink();
        for (OutputStream out : List.of(
                new HuffmanOutputStream(sink, false),
                new HuffmanOutputStream(sink, Options.defaults().withIndependentBlocks(true)))) {
            out.write(new byte[100]);
            out.flush();
        }
        assertThat(sink.bytes.size()).isZero();
        assertThat(sink.flushes).isEqualTo(2);
    }

    @EveryCodecAndMode
    void finishEndsTheMemberOnceAndLeavesTheSinkAlone(Format format) throws IOException {
        ScriptedSink sink = new ScriptedSink();
        EntropioOutputStream out = format.writer(sink);
        out.write(Format.threeBlocks());
        out.finish();
        out.finish();
        assertThat(sink.flushes + sink.closes).isZero();
        assertThatThrownBy(() -> out.write(1)).isInstanceOf(IOException.class).hasMessageContaining("finished");
        assertThrows(IOException.class, () -> out.write(new byte[0]));
        out.flush();
        out.close();
        out.close();
        out.flush();
        assertThat(sink.closes).isOne();
        assertThat(sink.flushes).isEqualTo(2);
        assertThatThrownBy(() -> out.write(1)).isInstanceOf(IOException.class).hasMessageContaining("closed");
        assertArrayEquals(format.compress(Format.threeBlocks()), sink.bytes.toByteArray());
        assertThat(out.compressedBytes()).isEqualTo(sink.bytes.size());
        assertThat(out.uncompressedBytes()).isEqualTo(Format.threeBlocks().length);
    }

    @EveryCodecAndMode
    void badArgumentsLeaveTheStreamUsable(Format format) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = format.writer(sink)) {
            assertThrows(IndexOutOfBoundsException.class, () -> out.write(new byte[4], 2, 3));
            out.write(0x1FF);
        }
        InputStream in = new EntropioInputStream(new ByteArrayInputStream(sink.toByteArray()));
        assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[4], -1, 3));
        assertThrows(IllegalArgumentException.class, () -> in.skip(-1));
        assertThat(in.read()).isEqualTo(0xFF);
    }

    @EveryCodecAndMode
    void thousandSmallStreamsWrittenByteByByteRoundTrip(Format format) throws IOException {
        byte[] data = Samples.text(100_000, 4);
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        for (int at = 0; at < data.length; at += 100) {
            try (OutputStream out = format.writer(sink)) {
                for (int i = at; i < at + 100; i++) {
                    out.write(data[i]);
                }
            }
        }
        assertArrayEquals(data, Entropio.decompress(sink.toByteArray()));
    }

    @Test
    void shortStreamsStayCheapAndSingleBytesAllocateNothing() throws IOException {
        byte[] data = Samples.text(4_000_000, 5);
        allocatedByByteWiseRoundTrip(data, 100);
        assertThat(allocatedByByteWiseRoundTrip(data, 100)).isLessThan(128 << 10);
        assertThat(allocatedByByteWiseRoundTrip(data, data.length)).isLessThan(data.length);
    }

    private static long allocatedByByteWiseRoundTrip(byte[] data, int length) throws IOException {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        byte[] packed = Entropio.compress(Arrays.copyOf(data, length), Codec.HUFFMAN);
        long before = threads.getCurrentThreadAllocatedBytes();
        int read = 0;
        try (OutputStream out = new HuffmanOutputStream(OutputStream.nullOutputStream());
                InputStream in = new HuffmanInputStream(new ByteArrayInputStream(packed))) {
            for (int next = in.read(); next >= 0; next = in.read(), read++) {
                out.write(next);
            }
        }
        long allocated = threads.getCurrentThreadAllocatedBytes() - before;
        assertThat(read).isEqualTo(length);
        return allocated;
    }

    @EveryCodecAndMode
    void noMonitorIsHeldAcrossIo(Format format) throws IOException {
        int held = monitorsHeld();
        List<Integer> seen = new ArrayList<>();
        try (OutputStream out = format.writer(new FilterOutputStream(OutputStream.nullOutputStream()) {
            @Override
            public void write(byte[] data, int offset, int length) {
                seen.add(monitorsHeld());
            }
        })) {
            out.write(Format.threeBlocks());
            out.flush();
        }
        new EntropioInputStream(new ScriptedSource(format.compress(Format.threeBlocks()), 999, read -> {
                    seen.add(monitorsHeld());
                    return null;
                }))
                .transferTo(OutputStream.nullOutputStream());
        assertThat(seen).containsOnly(held);
    }

    private static int monitorsHeld() {
        return ManagementFactory.getThreadMXBean()
                .getThreadInfo(new long[] {Thread.currentThread().getId()}, true, false)[0]
                .getLockedMonitors()
                .length;
    }
}

package entropio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.ScriptedSink;
import entropio.testing.ScriptedSource;
import java.io.BufferedWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The sink and the source fail at each of their calls in turn. */
class FaultContractTest {
    private static final byte[] DATA = Samples.join(Format.threeBlocks(), Samples.noise(9000, 1));

    @EveryCodecAndMode
    void sinkFailureSurfacesAndLeavesNoFinishedFile(Format format) throws IOException {
        for (int threads = 1; threads <= (format.independent() ? 2 : 1); threads++) {
            Options options = format.options().withThreads(threads).withIndependentBlocks(format.independent());
            ScriptedSink sound = new ScriptedSink();
            writeAll(sound, format.codec(), options);
            for (int call = 0; call < sound.calls; call++) {
                for (int last : new int[] {call, Integer.MAX_VALUE}) {
                    ScriptedSink sink = new ScriptedSink(call, last);
                    assertThatThrownBy(() -> writeAll(sink, format.codec(), options))
                            .isSameAs(sink.failure);
                    assertThat(sink.closes).isOne();
                    // The last two calls, flush and close, come after the end mark.
                    if (call < sound.calls - 2) {
                        assertThrows(EOFException.class, () -> Entropio.decompress(sink.bytes.toByteArray()));
                    }
                }
            }
        }
    }

    @EveryCodecAndMode
    void everyCallAfterAFailureThrowsItAgain(Format format) throws IOException {
        ScriptedSink sink = new ScriptedSink(0, 0);
        EntropioOutputStream out = format.writer(sink);
        out.write(1);
        assertThatThrownBy(out::flush).isSameAs(sink.failure);
        List<ThrowingCallable> later =
                List.of(() -> out.write(1), () -> out.write(new byte[1]), out::flush, out::finish, out::close);
        for (ThrowingCallable call : later) {
            assertThatThrownBy(call)
                    .isInstanceOf(IOException.class)
                    .hasMessage("disk full")
                    .cause()
                    .isSameAs(sink.failure);
        }
        assertThat(sink.bytes.size()).isZero();
        assertThat(sink.closes).isOne();
    }

    @EveryCodecAndMode
    void failureDuringCloseIsThrownOnceWithoutSelfSuppression(Format format) throws IOException {
        ScriptedSink sink = new ScriptedSink(1, Integer.MAX_VALUE);
        OutputStream out = format.writer(sink);
        assertThatThrownBy(out::close).isSameAs(sink.failure).hasNoSuppressedExceptions();
        out.close();
        assertThat(sink.flushes).isOne();
        assertThat(sink.closes).isOne();
        assertThrows(IOException.class, () -> out.write(1));
    }

    @Test
    void failedFinishIsNotTriedAgain() throws IOException {
        ScriptedSink sink = new ScriptedSink(0, 0);
        EntropioOutputStream out = new HuffmanOutputStream(sink);
        out.write(1);
        assertThatThrownBy(out::finish).isSameAs(sink.failure);
        assertThatThrownBy(out::finish).hasMessage("disk full");
        assertThat(sink.calls).isOne();
    }

    /** These wrappers write again as they close, and try-with-resources cannot add an exception to itself. */
    @Test
    void sinkFailureStaysAnIoExceptionThroughWrappers() {
        String text = "x".repeat(100_000);
        Options smallBlocks = Options.defaults().withBlockSize(1000);
        List<ThrowingConsumer<OutputStream>> users = List.of(
                out -> {
                    try (var writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8))) {
                        writer.write(text);
                    }
                },
                out -> {
                    try (var objects = new ObjectOutputStream(out)) {
                        objects.writeObject(text);
                    }
                },
                out -> {
                    try (var zip = new ZipOutputStream(out)) {
                        zip.putNextEntry(new ZipEntry("noise"));
                        zip.write(Samples.noise(100_000, 2));
                    }
                });
        assertThat(users).allSatisfy(user -> {
            ScriptedSink sink = new ScriptedSink(0, Integer.MAX_VALUE);
            assertThatThrownBy(() -> user.accept(new HuffmanOutputStream(sink, smallBlocks)))
                    .isInstanceOf(IOException.class)
                    .hasMessage("disk full");
        });
    }

    @Test
    void listingDoesNotMistakeATimeoutForDamage() {
        byte[] file = Entropio.compress(Samples.noise(9000, 3), Codec.HUFFMAN);
        IOException timeout = new SocketTimeoutException();
        InputStream source = new ScriptedSource(file, 1, read -> read == 100 ? timeout : null);
        assertThatThrownBy(() -> Entropio.list(source)).isSameAs(timeout);
    }

    @Test
    void uncheckedSinkFailureAlsoEndsTheStream() throws IOException {
        IllegalStateException broken = new IllegalStateException("broken");
        IOException unclosable = new IOException("unclosable");
        OutputStream out = new HuffmanOutputStream(new FilterOutputStream(OutputStream.nullOutputStream()) {
            @Override
            public void write(byte[] data, int offset, int length) {
                throw broken;
            }

            @Override
            public void close() throws IOException {
                throw unclosable;
            }
        });
        out.write(1);
        assertThatThrownBy(out::flush).isSameAs(broken);
        assertThatThrownBy(() -> out.write(1)).isInstanceOf(IOException.class).hasRootCause(broken);
        assertThatThrownBy(out::close).hasRootCause(broken).hasSuppressedException(unclosable);
    }

    @EveryCodecAndMode
    void sourceFailureSurfacesAfterOnlyRightBytes(Format format) throws IOException {
        byte[] data = Format.threeBlocks();
        byte[] member = format.compress(data, Format.SMALL_BLOCK);
        byte[] file = Samples.join(member, member);
        ScriptedSource sound = new ScriptedSource(file);
        assertThat(new EntropioInputStream(sound).readAllBytes()).hasSize(2 * data.length);
        for (int call = 0; call < 2 * sound.reads; call++) {
            int failing = call / 2;
            IOException failure = new IOException("connection reset");
            InputStream in = new EntropioInputStream(
                    new ScriptedSource(file, file.length, read -> read == failing ? failure : null),
                    Options.defaults().withThreads(1 + call % 2));
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            assertThatThrownBy(() -> in.transferTo(read)).isSameAs(failure);
            assertThatThrownBy(in::read).hasMessage("connection reset").cause().isSameAs(failure);
            assertArrayEquals(Arrays.copyOf(Samples.join(data, data), read.size()), read.toByteArray());
            in.close();
        }
    }

    @EveryCodecAndMode
    void readingGoesOnAfterATimeoutAtEveryByte(Format format) throws IOException {
        byte[] data = Format.threeBlocks();
        byte[] member = format.compress(data, Format.SMALL_BLOCK);
        for (int threads = 1; threads <= 2; threads++) {
            InputStream in = new EntropioInputStream(
                    new ScriptedSource(Samples.join(member, member), 1, read -> read % 2 == 0 ? timeout(read) : null),
                    Options.defaults().withThreads(threads));
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            int timeouts = 0;
            while (catchThrowable(() -> in.transferTo(read)) instanceof InterruptedIOException) {
                assertThat(++timeouts).isLessThan(10 * member.length);
            }
            assertThat(timeouts).isEqualTo(2 * member.length + 1);
            assertArrayEquals(Samples.join(data, data), read.toByteArray());
        }
    }

    @Test
    void skipThatTimesOutPartWayReportsHowFarItGot() throws IOException {
        byte[] member = new Format(Codec.HUFFMAN, false).compress(Format.threeBlocks(), Format.SMALL_BLOCK);
        List<byte[]> pieces = Frames.pieces(member);
        int stall = pieces.get(0).length + pieces.get(1).length;
        InputStream in = new EntropioInputStream(
                new ScriptedSource(member, 1, read -> read >= stall ? new SocketTimeoutException() : null));
        assertThat(in.skip(1000)).isEqualTo(Format.SMALL_BLOCK);
        assertThrows(SocketTimeoutException.class, () -> in.skip(1000));
    }

    @Test
    void bytesThatCameWithATimeoutAreKept() throws IOException {
        byte[] data = Format.threeBlocks();
        InputStream source = new FilterInputStream(new ByteArrayInputStream(Entropio.compress(data, Codec.HUFFMAN))) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                InterruptedIOException timeout = new InterruptedIOException();
                timeout.bytesTransferred = in.read(target, offset, Math.min(length, 3));
                if (timeout.bytesTransferred < 0) {
                    return -1;
                }
                throw timeout;
            }
        };
        InputStream in = new EntropioInputStream(source);
        ByteArrayOutputStream read = new ByteArrayOutputStream();
        while (catchThrowable(() -> in.transferTo(read)) instanceof InterruptedIOException timeout) {
            assertThat(timeout.bytesTransferred).isZero();
        }
        assertArrayEquals(data, read.toByteArray());
    }

    /** Try-with-resources cannot add an exception to itself. */
    @Test
    void damageStaysAnIoExceptionThroughAWrapperThatReadsAsItCloses() {
        byte[] cut = Arrays.copyOf(Entropio.compress(DATA, Codec.HUFFMAN), 100);
        assertThrows(EOFException.class, () -> {
            try (InputStream in = new FilterInputStream(new EntropioInputStream(new ByteArrayInputStream(cut))) {
                @Override
                public void close() throws IOException {
                    transferTo(OutputStream.nullOutputStream());
                }
            }) {
                in.readAllBytes();
            }
        });
    }

    private static IOException timeout(int read) {
        return read % 4 == 0 ? new SocketTimeoutException() : new InterruptedIOException("timeout");
    }

    private static void writeAll(OutputStream sink, Codec codec, Options options) throws IOException {
        try (OutputStream out = new EntropioOutputStream(sink, codec, options.withBlockSize(4400))) {
            out.write(DATA, 0, 400);
            out.flush();
            out.write(DATA, 400, 4400);
            for (int i = 4800; i < DATA.length; i++) {
                out.write(DATA[i]);
            }
        }
    }
}

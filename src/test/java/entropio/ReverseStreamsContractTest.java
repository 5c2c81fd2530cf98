package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.TrailingGarbageException;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.ScriptedSink;
import entropio.testing.ScriptedSource;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ReverseStreamsContractTest {
    private static final byte[] DATA = Samples.varied(12_000, 1);

    @EveryCodecAndMode
    void encodingInputStreamGivesTheWritersBytes(Format format) throws IOException {
        Options options = format.options().withBlockSize(2500);
        for (byte[] data : List.of(DATA, new byte[0])) {
            ScriptedSource source =
                    new ScriptedSource(data, 700, read -> read % 3 == 0 ? new SocketTimeoutException() : null);
            ByteArrayOutputStream member = new ByteArrayOutputStream();
            Random random = new Random(1);
            try (InputStream in = new EncodingInputStream(source, format.codec(), options)) {
                assertThat(source.reads).isZero();
                while (in.available() > 0) {
                    byte[] buffer = new byte[Engines.cut(random)];
                    Throwable thrown = catchThrowable(() -> member.write(buffer, 0, in.read(buffer)));
                    assertThat(thrown == null || thrown instanceof SocketTimeoutException)
                            .isTrue();
                }
                assertThat(in.read()).isEqualTo(-1);
            }
            assertThat(source.closes).isOne();
            assertArrayEquals(Entropio.compress(data, format.codec(), options), member.toByteArray());
        }
    }

    @Test
    void encodingInputStreamGivesABlockWithoutWaitingForTheNext() throws IOException {
        ScriptedSource source = new ScriptedSource(DATA);
        source.arrived = 2600;
        InputStream in = new EncodingInputStream(
                source, Codec.HUFFMAN, Options.defaults().withBlockSize(2500));
        assertThat(in.markSupported()).isFalse();
        assertThat(in.read()).isEqualTo(0x8E);
        assertThat(in.skip(3)).isEqualTo(3);
        assertThat(in.read(new byte[9000])).isBetween(1000, 2500);
    }

    @Test
    void encodingInputStreamGivesNoEndMarkAfterAFailure() {
        IOException failure = new IOException("disk gone");
        InputStream in = new EncodingInputStream(
                new ScriptedSource(DATA, 99, read -> read == 3 ? failure : null), Codec.HUFFMAN);
        assertThatThrownBy(in::read).isSameAs(failure);
        assertThatThrownBy(in::read).hasMessage("disk gone").cause().isSameAs(failure);
    }

    @EveryCodecAndMode
    void decodingOutputStreamPassesOnEachBlockAtOnce(Format format) throws IOException {
        List<byte[]> pieces = Frames.pieces(format.compress(DATA, 4000));
        for (int threads = 1; threads <= 2; threads++) {
            ScriptedSink sink = new ScriptedSink();
            DecodingOutputStream out =
                    new DecodingOutputStream(sink, Options.defaults().withThreads(threads));
            for (int i = 0; i < 2 * pieces.size(); i++) {
                out.write(pieces.get(i % 5));
                assertThat(sink.bytes.size()).isEqualTo(i / 5 * DATA.length + 4000 * Math.min(3, i % 5));
            }
            out.finish();
            assertThat(sink.flushes + sink.closes).isZero();
            assertThatThrownBy(() -> out.write(0)).hasMessageContaining("finished");
            out.flush();
            assertThat(sink.flushes).isOne();
            out.close();
            out.close();
            assertThat(sink.closes).isOne();
            assertArrayEquals(Samples.join(DATA, DATA), sink.bytes.toByteArray());
        }
    }

    @EveryCodecAndMode
    void closingInsideAMemberIsAnEofExceptionAndClosesTheSink(Format format) throws IOException {
        byte[] member = format.compress(Format.threeBlocks(), Format.SMALL_BLOCK);
        for (int length = 0; length < member.length; length += 5) {
            ScriptedSink sink = new ScriptedSink();
            OutputStream out = new DecodingOutputStream(sink);
            out.write(member, 0, length);
            assertThrows(EOFException.class, out::close);
            assertThat(sink.closes).isOne();
        }
    }

    @Test
    void decodingOutputStreamKeepsItsSinksFailure() {
        ScriptedSink sink = new ScriptedSink(0, 0);
        OutputStream out = new DecodingOutputStream(sink);
        assertThatThrownBy(() -> out.write(Entropio.compress(DATA, Codec.HUFFMAN)))
                .isSameAs(sink.failure);
        assertThatThrownBy(out::flush).cause().isSameAs(sink.failure);
        assertThatThrownBy(out::close).cause().isSameAs(sink.failure);
        assertThat(sink.closes).isOne();
    }

    @Test
    void secondMemberIsRefusedRatherThanDroppedWhenOneWasAskedFor() throws IOException {
        byte[] member = Entropio.compress(DATA, Codec.HUFFMAN);
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        OutputStream out = new DecodingOutputStream(sink, Options.defaults().withSingleMember(true));
        out.write(Samples.join(member, new byte[9]));
        assertThrows(TrailingGarbageException.class, () -> out.write(member));
        assertArrayEquals(DATA, sink.toByteArray());
    }
}

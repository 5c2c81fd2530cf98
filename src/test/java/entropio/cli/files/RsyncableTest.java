package entropio.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Codec;
import entropio.Entropio;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RsyncableTest {
    private static final int LONGEST = 4096;

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 1000, 3000, 200_000})
    void anInsertionChangesFewPiecesWhateverThePeriod(int period) throws IOException {
        Random random = new Random(period);
        byte[] unit = new byte[period];
        random.nextBytes(unit);
        byte[] data = new byte[200_000];
        for (int i = 0; i < data.length; i++) {
            data[i] = unit[i % period];
        }
        List<ByteBuffer> before = pieces(data);
        assertThat(before.subList(0, before.size() - 1))
                .allSatisfy(piece -> assertThat(piece.remaining()).isBetween(LONGEST / 8, LONGEST));

        for (int round = 0; round < 20; round++) {
            int at = random.nextInt(data.length);
            byte[] longer = ByteBuffer.allocate(data.length + 3)
                    .put(data, 0, at)
                    .put(new byte[] {1, 2, 3})
                    .put(data, at, data.length - at)
                    .array();
            List<ByteBuffer> fresh = pieces(longer);
            fresh.removeAll(before);
            assertThat(fresh).hasSizeBetween(1, 5);
        }
    }

    @Test
    void outputThatAFailedReadEndedIsNotWhole() {
        InputStream failing = new InputStream() {
            private int left = 20 * LONGEST;

            @Override
            public int read() throws IOException {
                if (left == 0) {
                    throw new IOException("the disk failed");
                }
                return left-- % 251;
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                bytes[offset] = (byte) read();
                return 1;
            }
        };
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        RsyncableWriter writer = new RsyncableWriter(piece -> Entropio.compress(piece, Codec.HUFFMAN), 2);

        assertThatThrownBy(() -> writer.write(new ContentCutter(failing, LONGEST), sink))
                .hasMessage("the disk failed");
        assertThat(sink.size()).isGreaterThan(LONGEST);
        assertThatThrownBy(() -> Entropio.decompress(sink.toByteArray())).isInstanceOf(EOFException.class);
    }

    private static List<ByteBuffer> pieces(byte[] data) throws IOException {
        ContentCutter cutter = new ContentCutter(new ByteArrayInputStream(data), LONGEST);
        List<ByteBuffer> pieces = new ArrayList<>();
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] piece = cutter.next(); piece.length > 0; piece = cutter.next()) {
            pieces.add(ByteBuffer.wrap(piece));
            joined.write(piece);
        }
        assertThat(joined.toByteArray()).isEqualTo(data);
        return pieces;
    }
}

package entropio.internal.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.Codec;
import entropio.Entropio;
import entropio.internal.format.BufferInput;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScanningInputTest {
    private static final int WINDOW = 8192;

    @Test
    void scanFindsAStartOnEitherSideOfItsWindowsEdge() throws IOException {
        byte[] magic = Arrays.copyOf(Entropio.compress(new byte[0], Codec.HUFFMAN), 4);
        for (int at = WINDOW - 40; at < WINDOW + 40; at++) {
            byte[] marked = Samples.join(new byte[at], Frames.marker());
            ScanningInput input = over(marked);
            assertThat(input.skipToStart(at + 1, false)).isEqualTo(ScanningInput.Start.MARKER);
            assertThat(input.position()).isEqualTo(at);
            byte[] rest = new byte[16];
            assertThat(input.read(rest, 0, 16)).isEqualTo(16);
            assertArrayEquals(Frames.marker(), rest);
            assertThat(over(marked).skipToStart(at, true)).isEqualTo(ScanningInput.Start.NONE);

            byte[] opened = Samples.join(new byte[at], magic);
            assertThat(over(opened).skipToStart(at + 1, true)).isEqualTo(ScanningInput.Start.MAGIC);
            assertThat(over(opened).skipToStart(Long.MAX_VALUE, false)).isEqualTo(ScanningInput.Start.NONE);
        }
    }

    private static ScanningInput over(byte[] file) {
        return new ScanningInput(BufferInput.of(ByteBuffer.wrap(file)), 0);
    }
}

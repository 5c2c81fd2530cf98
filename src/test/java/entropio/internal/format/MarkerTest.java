package entropio.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkerTest {
    @Test
    void markerHasDistinctBytesWithTheirTopBitsSet() throws IOException {
        List<Byte> bytes = new ArrayList<>();
        for (byte value : Frames.marker()) {
            bytes.add(value);
        }
        assertThat(bytes).hasSize(Marker.LENGTH).doesNotHaveDuplicates().allMatch(value -> value < 0);
    }

    @Test
    void needleFindsWhatAPlainSearchFinds() {
        Random random = new Random(1);
        byte[] wanted = {1, 2, 3};
        ByteStringSearch needle = new ByteStringSearch(wanted);
        for (int trial = 0; trial < 20_000; trial++) {
            byte[] haystack = new byte[random.nextInt(30)];
            for (int i = 0; i < haystack.length; i++) {
                haystack[i] = (byte) random.nextInt(4);
            }
            int to = random.nextInt(haystack.length + 1);
            int from = random.nextInt(to + 1);
            assertThat(needle.find(haystack, from, to)).isEqualTo(plainSearch(haystack, from, to, wanted));
        }
    }

    @Test
    void escapingHidesEveryMarkerAndUndoesExactly() throws IOException {
        Random random = new Random(2);
        byte[] marker = Frames.marker();
        for (int trial = 0; trial < 3000; trial++) {
            ByteArrayOutputStream fragments = new ByteArrayOutputStream();
            for (int i = random.nextInt(8); i >= 0; i--) {
                int from = random.nextInt(10);
                fragments.write(marker, from, marker.length - from - random.nextInt(3));
                fragments.write(new byte[1], 0, random.nextInt(2));
            }
            byte[] data = fragments.toByteArray();
            byte[] payload = new byte[data.length + Marker.countCores(data, 0, data.length)];
            Marker.escape(data, 0, data.length, payload);
            assertThat(plainSearch(payload, 0, payload.length, Arrays.copyOfRange(marker, 8, 16)))
                    .isEqualTo(-1);
            byte[] back = new byte[data.length];
            Marker.unescape(payload, payload.length, back, 0, back.length);
            assertArrayEquals(data, back);
            assertThrows(
                    CorruptDataException.class,
                    () -> Marker.unescape(payload, payload.length, new byte[data.length - 1], 0, data.length - 1));
        }
    }

    private static int plainSearch(byte[] haystack, int from, int to, byte[] wanted) {
        for (int at = from; at + wanted.length <= to; at++) {
            if (Arrays.equals(haystack, at, at + wanted.length, wanted, 0, wanted.length)) {
                return at;
            }
        }
        return -1;
    }
}

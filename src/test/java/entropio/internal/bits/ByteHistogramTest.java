package entropio.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteHistogramTest {
    @Test
    void agreesWithCountingOneByOneWhenReused() {
        byte[] data = new byte[70_000];
        new Random(1).nextBytes(data);
        var histogram = new ByteHistogram();
        for (int length : new int[] {0, 1, 69_990, 7, 2047, 2048, 2049, 2055, 100}) {
            int[] expected = new int[256];
            for (int i = 0; i < length; i++) {
                expected[data[3 + i] & 0xFF]++;
            }
            assertThat(histogram.count(data, 3, length)).isEqualTo(expected);

            int[] totals = expected.clone();
            histogram.add(data, 3, length, totals);
            assertThat(totals)
                    .isEqualTo(Arrays.stream(expected).map(count -> 2 * count).toArray());
        }
    }
}

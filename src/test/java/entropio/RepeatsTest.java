package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatsTest {
    /** Its entropy is tiny, but a prefix code alone would spend a bit on each byte. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void runWithAFewChangesCostsFarLessThanABitForEachByte(int level) throws IOException {
        byte[] data = Samples.run('a', 300_000);
        Random random = new Random(1);
        for (int i = 0; i < data.length / 1000; i++) {
            data[random.nextInt(data.length)] = (byte) random.nextInt();
        }
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new EntropioOutputStream(packed, Level.of(level))) {
            out.write(data);
        }
        assertThat(packed.size()).isLessThan(data.length / 100);
        byte[] back = new EntropioInputStream(new ByteArrayInputStream(packed.toByteArray())).readAllBytes();
        assertThat(Arrays.mismatch(back, data)).isEqualTo(-1);
    }
}

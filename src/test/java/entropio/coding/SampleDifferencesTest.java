package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Codes 16-bit samples by their differences, which wrap around and so are 16-bit symbols too. */
class SampleDifferencesTest {
    private static byte[] pack(short[] samples) throws IOException {
        return Bits.written(out -> {
            out.writeBits(samples.length, 31);
            ArithmeticEncoder encoder = new ArithmeticEncoder(out);
            Model differences = new AdaptiveModel(65_536);
            short previous = 0;
            for (short sample : samples) {
                encoder.encode((sample - previous) & 0xFFFF, differences);
                previous = sample;
            }
        });
    }

    private static short[] unpack(byte[] bytes) throws IOException {
        BitReader in = Bits.reader(bytes);
        short[] samples = new short[(int) in.readBits(31)];
        ArithmeticDecoder decoder = new ArithmeticDecoder(in);
        Model differences = new AdaptiveModel(65_536);
        short previous = 0;
        for (int i = 0; i < samples.length; i++) {
            previous = (short) (previous + decoder.decode(differences));
            samples[i] = previous;
        }
        decoder.finish();
        return samples;
    }

    @Test
    void randomWalkTakesLittleMoreThanTheEntropyOfItsSteps() throws IOException {
        Random random = new Random(1);
        short[] samples = new short[200_000];
        for (int i = 1; i < samples.length; i++) {
            samples[i] = (short) (samples[i - 1] + random.nextInt(64) - 30);
        }
        byte[] packed = pack(samples);
        assertThat(unpack(packed)).isEqualTo(samples);
        assertThat(8.0 * packed.length / samples.length).isBetween(6.0, 6.1);
    }

    @Test
    void fullScaleJumpsWrapAround() throws IOException {
        short[] samples = {Short.MIN_VALUE, Short.MAX_VALUE, Short.MIN_VALUE, 0, -1, Short.MAX_VALUE};
        assertThat(unpack(pack(samples))).isEqualTo(samples);
    }
}

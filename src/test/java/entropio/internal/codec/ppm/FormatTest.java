package entropio.internal.codec.ppm;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.TestCodecs;
import entropio.testing.Samples;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The codec writes and reads just what its slow twin writes. */
class FormatTest {
    /** Returns how often the tree was restarted. */
    private static int compare(int order, int memoryKib, byte[]... blocks) throws CorruptDataException {
        LiteralPpmEncoder twin = new LiteralPpmEncoder(order, memoryKib);
        BlockCodec encoder = TestCodecs.create(PpmCodec.DESCRIPTION, order, memoryKib);
        BlockCodec decoder = TestCodecs.create(PpmCodec.DESCRIPTION, order, memoryKib);
        for (byte[] block : blocks) {
            byte[] expected = twin.encode(block);
            byte[] payload = new byte[block.length + BlockCodec.SLACK];
            int length = encoder.encode(block, 0, block.length, payload);
            if (expected.length < block.length) {
                assertThat(Arrays.copyOf(payload, length)).isEqualTo(expected);
                byte[] decoded = new byte[block.length];
                decoder.decode(Arrays.copyOf(expected, length + BlockCodec.SLACK), length, decoded, 0, block.length);
                assertThat(decoded).isEqualTo(block);
            } else {
                assertThat(length).isGreaterThanOrEqualTo(block.length);
                decoder.encode(block, 0, block.length, payload);
            }
        }
        return twin.restarts();
    }

    private static byte[][] assortedBlocks() {
        return new byte[][] {
            Samples.text(200, 1),
            Samples.noise(1, 2),
            Samples.join(Samples.logLines(40, 3)),
            Samples.noise(700, 4),
            Samples.varied(10_000, 5),
            Samples.text(25_000, 6)
        };
    }

    @ParameterizedTest
    @CsvSource({"1, 256", "4, 61440", "9, 3000"})
    void roomyModelsMatch(int order, int memoryKib) throws CorruptDataException {
        assertThat(compare(order, memoryKib, assortedBlocks())).isZero();
    }

    @ParameterizedTest
    @CsvSource({"4, 256", "7, 301", "32, 256"})
    void fullModelsRestartAtTheSameByte(int order, int memoryKib) throws CorruptDataException {
        assertThat(compare(order, memoryKib, assortedBlocks())).isPositive();
    }

    @Test
    void contextsGrowFromPlacesThatTheRingHasOverwritten() throws CorruptDataException {
        byte[] text = Samples.text(2000, 7);
        assertThat(compare(4, 256, text, Samples.run(1, 20_000), text)).isZero();
    }

    @Test
    void manyEvenCountsAreHalvedByTheirTotal() throws CorruptDataException {
        Random random = new Random(8);
        byte[] block = new byte[16_000];
        for (int i = 0; i < block.length; i += 2) {
            block[i] = (byte) (1 + random.nextInt(100));
        }
        assertThat(compare(1, 256, block)).isZero();
    }
}

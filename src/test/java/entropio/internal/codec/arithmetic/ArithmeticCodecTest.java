package entropio.internal.codec.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.CountTable;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArithmeticCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return ArithmeticCodec.DESCRIPTION;
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 383, 384, 767, 768, 32_768, 32_769, 70_001})
    void everyLaneMatchesTheLiteralCoder(int length) {
        for (byte[] block : new byte[][] {Samples.text(length, 1), Samples.skewed(length, 2)}) {
            assertThat(encode(newCodec(), block)).isEqualTo(encodeLiterally(block));
        }
    }

    @Test
    void oneValueCostsOnlyItsTablesAndLaneLengths() throws CorruptDataException {
        assertThat(roundTrip(1, Samples.run(200, 4 * ArithmeticCodec.SEGMENT))).isLessThan(4 * 16);
    }

    @Test
    void loneRareValuesKeepAShare() throws CorruptDataException {
        byte[] block = Samples.run(128, ArithmeticCodec.SEGMENT);
        for (int value = 0; value < 256; value++) {
            block[1000 + value] = (byte) value;
        }
        assertThat(roundTrip(1, block)).isLessThan(800);
    }

    @Test
    void laneLongerThanThePayloadIsRefused() {
        byte[] payload = encode(newCodec(), Samples.text(5000, 1));
        assertThatThrownBy(() -> decode(newCodec(), Arrays.copyOf(payload, payload.length / 2), 5000))
                .isInstanceOf(CorruptDataException.class)
                .hasMessage("a lane runs past the end of the payload");
    }

    private static byte[] encodeLiterally(byte[] block) {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        for (int from = 0; from < block.length; from += 32_768) {
            byte[] segment = Arrays.copyOfRange(block, from, Math.min(block.length, from + 32_768));
            int[] counts = new int[256];
            for (byte value : segment) {
                counts[value & 0xFF]++;
            }
            CountTable table = new CountTable();
            byte[] packed = new byte[1024];
            BitPacker packer = new BitPacker(packed, 0);
            table.write(counts, packer);
            payload.write(packed, 0, packer.end());

            long sum = Arrays.stream(table.counts()).sum();
            long scale = ((1L << 50) + sum - 1) / sum;
            long[] shares = new long[257];
            Arrays.setAll(shares, i -> Arrays.stream(table.counts(), 0, i).sum() * scale / (1L << 32));
            LiteralLanes lanes = new LiteralLanes(segment, segment.length < 384 ? 1 : segment.length < 768 ? 2 : 4);
            while (!lanes.isDone()) {
                lanes.round(shares);
            }
            lanes.writeTo(payload, from + segment.length == block.length);
        }
        return payload.toByteArray();
    }
}

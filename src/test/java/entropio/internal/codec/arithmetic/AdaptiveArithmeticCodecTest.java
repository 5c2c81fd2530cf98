package entropio.internal.codec.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.testing.Samples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AdaptiveArithmeticCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return AdaptiveArithmeticCodec.DESCRIPTION;
    }

    @Test
    void everyLaneMatchesTheLiteralCoderAcrossBlocks() {
        BlockCodec codec = newCodec();
        LiteralAdaptiveCodec twin = new LiteralAdaptiveCodec();
        for (byte[] block : List.of(
                Samples.text(200, 1),
                Samples.noise(1, 2),
                Samples.text(4095, 3),
                Samples.skewed(4096, 4),
                Samples.noise(3000, 5),
                Samples.run(255, 16_383),
                Samples.text(16_384, 6),
                Samples.varied(65_536 + 7, 7))) {
            byte[] expected = twin.encode(block);
            assertThat(encode(codec, block)).isEqualTo(expected.length < block.length ? expected : null);
        }
    }

    @Test
    void everyValueKeepsAShareWhateverIsLearned() {
        Random random = new Random(1);
        DriftingCounts model = new DriftingCounts();
        for (int round = 0; round < 3000; round++) {
            int length = round % 1000 < 500 ? 1 : 1 + random.nextInt(1047);
            model.learn(Samples.run(new int[] {0, 254, 255}[round / 1000], length), 0, length);
            assertThat(model.shares())
                    .startsWith(0)
                    .endsWith(Lanes.TOTAL)
                    .isSorted()
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void rareValueAfterALongRunRoundTrips() throws CorruptDataException {
        assertThat(roundTrip(1, Samples.run(1, 1 << 20), Samples.join(Samples.run(1, 99), Samples.run(255, 1))))
                .isLessThan(600);
    }

    @Test
    void suddenChangeIsLearnedWithoutWaitingForTheRunToEnd() throws CorruptDataException {
        byte[] steady = Samples.text(30_000, 1);
        long extra = roundTrip(1, Samples.join(steady, Samples.run(0xEE, 2000))) - roundTrip(1, steady);
        // One full run at the smallest share would cost over 2,000 bytes.
        assertThat(extra).isLessThan(700);
    }

    @Test
    void runsAreLongWhileCountsHoldStillAndShortWhileTheyMove() {
        DriftingCounts model = new DriftingCounts();
        for (int run = 0; run < 200; run++) {
            model.learn(Samples.noise(200, run), 0, 200);
        }
        assertThat(model.runLength()).isGreaterThan(900);
        for (int run = 0; run < 200; run++) {
            model.learn(Samples.run(run / 4, 200), 0, 200);
        }
        assertThat(model.runLength()).isLessThan(120);
    }
}

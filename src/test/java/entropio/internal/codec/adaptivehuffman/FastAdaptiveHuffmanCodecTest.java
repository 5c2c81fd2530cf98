package entropio.internal.codec.adaptivehuffman;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.prefix.PlainBits;
import entropio.testing.Samples;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCodes;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FastAdaptiveHuffmanCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return FastAdaptiveHuffmanCodec.DESCRIPTION;
    }

    @Test
    void payloadsFollowTheFormatThroughPeriodsOfEveryLength() {
        BlockCodec codec = newCodec();
        var plain = new PlainModel();
        for (byte[] block : List.of(
                Samples.text(40, 1),
                Samples.text(900, 2),
                Samples.text(404, 3),
                Samples.text(90_000, 4),
                Samples.noise(3000, 5),
                Samples.varied(80_000, 6),
                Samples.skewed(30_001, 7))) {
            byte[] payload = encode(codec, block);
            if (payload == null) {
                plain.learn(block, 0, block.length);
            } else {
                assertThat(plain.decode(new PlainBits(payload), block.length)).isEqualTo(block);
            }
        }
        assertThat(plain.periodsSeen).containsExactlyInAnyOrder(256, 1024, 2048, 4096, 8192, 16_384);
    }

    @Test
    void aShortMessageUsesWhatEarlierOnesTaught() {
        BlockCodec codec = newCodec();
        encode(codec, Samples.run('a', 5000));
        assertThat(encode(codec, Samples.run('a', 16))).hasSize(2);
    }

    @Test
    void aRareValueStaysCodableAfterManyFadings() throws CorruptDataException {
        byte[] rare = Samples.join(Samples.run(0, 100), new byte[] {1, (byte) 255}, Samples.run(0, 100));
        assertThat(roundTrip(1, Samples.run(1, 9), Samples.run(0, 1_000_000), rare))
                .isLessThan(127_000);
    }

    /** The slow twin: docs/format/huffman.md, one byte at a time, with the toolkit's codes. */
    private static final class PlainModel {
        final Set<Integer> periodsSeen = new HashSet<>();
        private final long[] weights = new long[257];
        private final int[] recent = new int[256];
        private int period = 64;
        private int counted;
        private Code<Integer> code;

        byte[] decode(PlainBits in, int length) {
            byte[] data = new byte[length];
            int done = 0;
            while (done < length) {
                int piece = Math.min(period - counted, length - done);
                IntSupplier symbols = code == null ? () -> 256 : in.symbolsOf(code);
                IntSupplier bytes = () -> {
                    int symbol = symbols.getAsInt();
                    return symbol == 256 ? in.bits(8) : symbol;
                };
                in.span(bytes, data, done, piece);
                learn(data, done, done + piece);
                done += piece;
            }
            in.expectEnd();
            return data;
        }

        void learn(byte[] data, int from, int to) {
            for (int i = from; i < to; i++) {
                recent[data[i] & 0xFF]++;
                if (++counted == period) {
                    endPeriod();
                }
            }
        }

        private void endPeriod() {
            boolean early = period < 1024;
            int oldCost = early ? 0 : cost();
            for (int value = 0; value < 256; value++) {
                weights[value] += recent[value] - (early ? 0 : weights[value] / 4);
            }
            weights[256] = 1
                    + IntStream.range(0, 256)
                            .filter(value -> weights[value] == 1)
                            .count();
            code = PrefixCodes.minimumVarianceHuffman(
                    Distribution.ofCounts(weights).withoutZeros());
            int gain = oldCost - cost();
            if (early) {
                period *= 4;
            } else if (gain < 64) {
                period = Math.min(2 * period, 16_384);
            } else if (gain >= 256) {
                period = 1024;
            }
            periodsSeen.add(period);
            Arrays.fill(recent, 0);
            counted = 0;
        }

        private int cost() {
            int escaped = code.codeword(256).length() + 8;
            return IntStream.range(0, 256)
                    .map(value -> recent[value]
                            * (weights[value] > 0 ? code.codeword(value).length() : escaped))
                    .sum();
        }
    }
}

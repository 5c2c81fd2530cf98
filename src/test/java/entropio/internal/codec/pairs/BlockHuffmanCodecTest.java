package entropio.internal.codec.pairs;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.prefix.PlainBits;
import entropio.testing.Samples;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCodes;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;

class BlockHuffmanCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return BlockHuffmanCodec.DESCRIPTION;
    }

    @Test
    void codewordsAreExactlyTheToolkits() {
        readPlainly(Samples.text(3001, 1));
        readPlainly(Samples.text(70_002, 2));
        readPlainly(Samples.skewed(50_003, 3));
    }

    @Test
    void aLikelyValueCostsLessThanOneBit() throws CorruptDataException {
        byte[] block = new byte[80_000];
        for (int i = 0; i < block.length; i += 101) {
            block[i] = 1;
        }
        assertThat(8 * roundTrip(1, block)).isLessThan(block.length * 55L / 100);
    }

    @Test
    void oneRepeatedPairNeedsNoCodewords() throws CorruptDataException {
        byte[] block = new byte[10_001];
        for (int i = 0; i < block.length; i += 2) {
            block[i] = (byte) 0xF1;
        }
        assertThat(roundTrip(1, block)).isLessThan(12);
    }

    @Test
    void everyPairInOneSegmentAndALoneByteAfterItRoundTrip() throws CorruptDataException {
        byte[] block = new byte[PairCoder.SEGMENT_LENGTH + 1];
        for (int pair = 0; pair < 1 << 16; pair++) {
            block[2 * pair] = (byte) (pair >> 8);
            block[2 * pair + 1] = (byte) pair;
        }
        assertThat(roundTrip(1, block)).isLessThan(block.length);
    }

    private void readPlainly(byte[] block) {
        var in = new PlainBits(encode(newCodec(), block));
        byte[] decoded = new byte[block.length];
        if (block.length % 2 == 1) {
            decoded[block.length - 1] = (byte) in.bits(8);
        }
        List<Integer> values = in.symbolSet(256);
        int k = values.size();
        List<Integer> pairs = in.symbolSet(k * k);
        long[] rounded = Arrays.stream(in.lengths(pairs.size()))
                .mapToLong(length -> 1L << (24 - length))
                .toArray();
        Code<Integer> code = PrefixCodes.huffman(Distribution.ofCounts(pairs, rounded));

        IntSupplier next = in.symbolsOf(code);
        long[] exact = new long[pairs.size()];
        for (int i = 0; i + 1 < block.length; i += 2) {
            int pair = next.getAsInt();
            decoded[i] = values.get(pair / k).byteValue();
            decoded[i + 1] = values.get(pair % k).byteValue();
            exact[Collections.binarySearch(pairs, pair)]++;
        }
        in.expectEnd();
        assertThat(decoded).isEqualTo(block);
        assertThat(code).isEqualTo(PrefixCodes.minimumVarianceHuffman(Distribution.ofCounts(pairs, exact)));
    }
}

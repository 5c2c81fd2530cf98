package entropio.internal.codec.prefix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.internal.bits.BitPacker;
import entropio.internal.bits.SymbolSet;
import entropio.internal.codec.CodecDescription;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import java.util.List;
import org.junit.jupiter.api.Test;

class HuffmanCodecTest extends SegmentedCodecContract {
    @Override
    protected CodecDescription description() {
        return HuffmanCodec.DESCRIPTION;
    }

    @Override
    Code<Integer> readCode(PlainBits in, List<Integer> symbols, long[] counts) {
        Code<Integer> best = PrefixCodes.lengthLimitedHuffman(Distribution.ofCounts(symbols, counts), 11);
        assertThat(PrefixCode.fromLengths(2, symbols, in.lengths(symbols.size())))
                .isEqualTo(best);
        return best;
    }

    @Override
    void skipLoneSymbol(PlainBits in) {}

    @Test
    void lengthsThatMakeNoCompleteCodeAreRefused() {
        assertThatThrownBy(() -> decodeSteps(13, 0, 0)).hasMessageContaining("complete code");
        assertThatThrownBy(() -> decodeSteps(11, 0, 0)).hasMessageContaining("complete code");
        assertThatThrownBy(() -> decodeSteps(15, 0, 0)).hasMessageContaining("length of 0");
        assertThatThrownBy(() -> decodeSteps(8, 0, 0)).hasMessageContaining("length of 12");
    }

    private void decodeSteps(int... steps) throws Exception {
        byte[] payload = new byte[40];
        var out = new BitPacker(payload, 0);
        SymbolSet.write(new int[] {0, 1, 2}, 3, 256, out);
        out.write(0, 2);
        for (int step : steps) {
            out.writeGolomb(step, 0);
        }
        decode(newCodec(), payload, 100);
    }
}

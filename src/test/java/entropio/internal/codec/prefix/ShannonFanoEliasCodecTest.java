package entropio.internal.codec.prefix;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.internal.codec.CodecDescription;
import entropio.theory.Code;
import entropio.theory.Distribution;
import entropio.theory.PrefixCodes;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShannonFanoEliasCodecTest extends SegmentedCodecContract {
    @Override
    protected CodecDescription description() {
        return ShannonFanoEliasCodec.DESCRIPTION;
    }

    @Override
    Code<Integer> readCode(PlainBits in, List<Integer> symbols, long[] counts) {
        return PrefixCodes.shannonFanoElias(readCounts(in, symbols, counts));
    }

    @Test
    void theFormatsExampleHolds() {
        assertThat(PrefixCodes.shannonFanoElias(Distribution.ofCounts(9, 1, 4, 4))
                        .codewords())
                .containsExactly("01", "100001", "1010", "1110");
    }
}

package entropio.theory;

import static entropio.theory.Examples.message;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void resultsCompareByValue() {
        List<Function<Distribution<Character>, Object>> results = List.of(
                ArithmeticCode::of,
                source -> ArithmeticCode.of(source).trace(message("abc")),
                source -> TunstallCode.of(source, 4),
                source -> PrefixCodes.huffman(source).measure(source),
                source -> PrefixCodes.huffman(source).tree(source),
                source -> ErrorSpread.of(PrefixCodes.huffman(source), message("abc"), 0));
        for (Function<Distribution<Character>, Object> result : results) {
            assertThat(result.apply(source("S1")))
                    .isEqualTo(result.apply(source("S1")))
                    .hasSameHashCodeAs(result.apply(source("S1")))
                    .isNotEqualTo(result.apply(source("S7")));
        }
    }

    @Test
    void tunstallCodesDifferByTheirWordsAndBits() {
        assertThat(TunstallCode.of(source("S17"), 3, 7))
                .isEqualTo(TunstallCode.of(source("S17"), 3, 8))
                .isNotEqualTo(TunstallCode.of(source("S17"), 3, 6))
                .isNotEqualTo(TunstallCode.of(source("S17"), 4, 7));
    }
}

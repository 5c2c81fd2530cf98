package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixCodersTest {
    private static <S> byte[] assertCodesAsTheToolkit(PrefixCode<S> code, List<S> message) throws IOException {
        byte[] bytes = Bits.written(out -> {
            PrefixEncoder<S> encoder = new PrefixEncoder<>(out, code);
            for (S symbol : message) {
                encoder.encode(symbol);
            }
        });
        assertThat(bytes).isEqualTo(Bits.written(out -> {
            for (char digit : code.encode(message).toCharArray()) {
                out.writeBit(digit - '0');
            }
        }));
        for (BitReader in : List.of(Bits.reader(bytes), Bits.trickle(bytes))) {
            PrefixDecoder<S> decoder = new PrefixDecoder<>(in, code);
            for (S symbol : message) {
                assertEquals(symbol, decoder.decode());
            }
        }
        return bytes;
    }

    @Test
    void everyConstructionIsWrittenAsItsOwnCodewords() throws IOException {
        Random random = new Random(1);
        for (int size : new int[] {1, 2, 3, 17, 300, 3000}) {
            Distribution<Integer> source = Distribution.ofCounts(random.longs(size, 0, 20)
                    .map(exponent -> 1 + random.nextInt(1 << exponent))
                    .toArray());
            for (PrefixCode<Integer> code : List.of(
                    PrefixCodes.huffman(source),
                    PrefixCodes.shannon(source),
                    PrefixCodes.fano(source),
                    PrefixCodes.shannonFanoElias(source))) {
                assertCodesAsTheToolkit(code, source.sample(500, size));
                assertCodesAsTheToolkit(code, code.symbols());
            }
        }
    }

    @Test
    void alphabetOfSixteenBitsRoundTrips() throws IOException {
        PrefixCode<Integer> code = PrefixCodes.huffman(
                Distribution.ofCounts(new Random(2).longs(65_536, 1, 1000).toArray()));
        assertCodesAsTheToolkit(code, code.symbols());
    }

    @Test
    void countsWhoseSumPassesAnIntGetTheRightLengths() throws IOException {
        PrefixCode<Integer> code = PrefixCodes.huffman(Distribution.ofCounts(Integer.MAX_VALUE, Integer.MAX_VALUE, 1));
        assertThat(code.lengths()).containsExactly(1, 2, 2);
        assertCodesAsTheToolkit(code, List.of(2, 0, 1, 2));
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 70})
    void fibonacciCodewordsPassAMachineWordAndEveryCutIsNoticed(int size) throws IOException {
        long[] weights = new long[size];
        Arrays.setAll(weights, i -> i < 2 ? 1 : weights[i - 1] + weights[i - 2]);
        PrefixCode<Integer> code = PrefixCodes.huffman(Distribution.ofCounts(weights));
        assertEquals(size - 1, Collections.max(code.lengths()));
        byte[] bytes = assertCodesAsTheToolkit(code, code.symbols());
        for (int length = 0; length < bytes.length; length++) {
            PrefixDecoder<Integer> decoder = new PrefixDecoder<>(Bits.reader(Arrays.copyOf(bytes, length)), code);
            assertThrows(EOFException.class, () -> {
                for (Integer symbol : code.symbols()) {
                    assertEquals(symbol, decoder.decode());
                }
            });
        }
    }

    @Test
    void codewordLongerThanTheBuffersWorks() throws IOException {
        PrefixCode<String> code = PrefixCode.fromLengths(2, List.of("short", "even", "long"), 1, 112, 40_000);
        assertCodesAsTheToolkit(code, List.of("short", "long", "even", "long", "short"));
    }

    @Test
    void bitsThatStartNoCodewordAreDamage() throws IOException {
        PrefixDecoder<Integer> decoder = new PrefixDecoder<>(
                Bits.reader(new byte[] {(byte) 0b1011_1100}), PrefixCode.of("0", "10", "110", "1110"));
        assertEquals(1, decoder.decode());
        assertThatThrownBy(decoder::decode)
                .isInstanceOf(CorruptDataException.class)
                .hasMessage("the 4 bits from bit 2 start no codeword");
    }

    @Test
    void foreignSymbolAndTernaryCodeAreRefused() {
        BitWriter out = new BitWriter(new ByteArrayOutputStream());
        PrefixEncoder<Integer> encoder = new PrefixEncoder<>(out, PrefixCode.of("0", "1"));
        assertThatThrownBy(() -> encoder.encode(2)).hasMessage("symbol 2 has no codeword");
        PrefixCode<String> ternary = PrefixCode.fromLengths(3, List.of("a", "b", "c"), 1, 1, 1);
        assertThatThrownBy(() -> new PrefixEncoder<>(out, ternary)).hasMessageContaining("radix 3");
    }
}

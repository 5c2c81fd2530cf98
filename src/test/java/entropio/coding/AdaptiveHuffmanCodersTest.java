package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.coding.AdaptiveHuffmanNode.Branch;
import entropio.coding.AdaptiveHuffmanNode.Escape;
import entropio.coding.AdaptiveHuffmanNode.Leaf;
import entropio.error.CorruptDataException;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AdaptiveHuffmanCodersTest {
    private static byte[] encode(int[] symbols, int alphabetSize) throws IOException {
        return Bits.written(out -> {
            AdaptiveHuffmanEncoder encoder = new AdaptiveHuffmanEncoder(out, alphabetSize);
            for (int symbol : symbols) {
                encoder.encode(symbol);
            }
        });
    }

    private static AdaptiveHuffmanDecoder expect(BitReader in, int[] symbols, int alphabetSize) throws IOException {
        AdaptiveHuffmanDecoder decoder = new AdaptiveHuffmanDecoder(in, alphabetSize);
        for (int symbol : symbols) {
            assertEquals(symbol, decoder.decode());
        }
        return decoder;
    }

    @Test
    void alphabetsOfEverySizeRoundTripWithoutWaitingForMore() throws IOException {
        for (int size : new int[] {1, 2, 3, 255, 257, 5000, 65_536}) {
            int[] symbols = new Random(size).ints(40_000, 0, size).toArray();
            expect(Bits.trickle(encode(symbols, size)), symbols, size);
        }
    }

    @Test
    void loneSymbolTakesNoBits() throws IOException {
        assertThat(encode(new int[100], 1)).isEmpty();
    }

    @Test
    void snapshotsShowTheTreeAsItWas() throws IOException {
        AdaptiveHuffmanEncoder encoder = new AdaptiveHuffmanEncoder(new BitWriter(OutputStream.nullOutputStream()), 4);
        assertEquals(new Escape(), encoder.tree());
        assertEquals("10", encoder.codeword(2));
        encoder.encode(2);
        AdaptiveHuffmanNode first = encoder.tree();
        assertEquals("001", encoder.codeword(1));
        encoder.encode(1);

        assertEquals(new Branch(3, 1, new Escape(), new Leaf(2, 1, 2)), first);
        assertEquals(
                new Branch(5, 2, new Leaf(3, 1, 2), new Branch(4, 1, new Escape(), new Leaf(2, 1, 1))), encoder.tree());
        assertEquals("11", encoder.codeword(1));
        int[] message = {2, 1};
        assertEquals(
                encoder.tree(),
                expect(Bits.reader(encode(message, 4)), message, 4).tree());
    }

    @Test
    void everyCutIsNoticed() throws IOException {
        int[] symbols = new Random(1).ints(200, 0, 90).toArray();
        byte[] bytes = encode(symbols, 90);
        for (int length = 0; length < bytes.length; length++) {
            BitReader in = Bits.reader(Arrays.copyOf(bytes, length));
            assertThrows(EOFException.class, () -> expect(in, symbols, 90));
        }
    }

    @Test
    void impossibleLiteralsAreDamage() {
        assertThatThrownBy(() -> expect(Bits.reader(new byte[] {-1}), new int[1], 5))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContaining("symbol 7, which is outside");
        assertThatThrownBy(() -> expect(Bits.reader(new byte[1]), new int[2], 5))
                .isInstanceOf(CorruptDataException.class)
                .hasMessage("the escape at bit 3 introduces symbol 0 a second time");
    }

    @Test
    void symbolOutsideTheAlphabetIsRefused() {
        assertThatThrownBy(() -> encode(new int[] {-1}, 256)).hasMessage("symbol -1 is outside the alphabet, 0 to 255");
        assertThatThrownBy(() -> encode(new int[0], 0)).hasMessageContaining("1 to 65,536 symbols");
    }
}

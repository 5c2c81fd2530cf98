package entropio.internal.codec.prefix;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.theory.Code;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** The slow twin of the payload readers: docs/format/prefix.md, one bit at a time. */
public final class PlainBits {
    private final byte[] payload;
    private int position;

    public PlainBits(byte[] payload) {
        this.payload = payload;
    }

    public int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++, position++) {
            value |= ((payload[position / 8] >> (position % 8)) & 1) << i;
        }
        return value;
    }

    public int golomb(int order) {
        int width = order;
        while (bits(1) == 0) {
            width++;
        }
        return (1 << width) + bits(width) - (1 << order);
    }

    public void align() {
        assertThat(bits(-position & 7)).as("padding").isZero();
    }

    public void expectEnd() {
        align();
        assertThat(position).isEqualTo(8 * payload.length);
    }

    public List<Integer> symbolSet(int alphabetSize) {
        List<Integer> symbols = new ArrayList<>();
        boolean present = true;
        for (int covered = golomb(0); covered < alphabetSize; present = !present) {
            for (int run = golomb(0) + 1; run > 0; run--, covered++) {
                if (present) {
                    symbols.add(covered);
                }
            }
        }
        return symbols;
    }

    /** The lengths that follow a length table's symbol set. */
    public int[] lengths(int size) {
        int[] lengths = new int[size];
        int order = bits(2);
        for (int i = 0, length = 8; i < size; i++) {
            int step = golomb(order);
            length += step % 2 == 0 ? step / 2 : -(step + 1) / 2;
            lengths[i] = length;
        }
        return lengths;
    }

    /** Reads one codeword of the code at each call. */
    public IntSupplier symbolsOf(Code<Integer> code) {
        Map<String, Integer> symbols = new HashMap<>();
        code.symbols().forEach(symbol -> symbols.put(code.codeword(symbol), symbol));
        return () -> {
            String word = "";
            while (!symbols.containsKey(word)) {
                word += bits(1);
            }
            return symbols.get(word);
        };
    }

    public void span(IntSupplier next, byte[] data, int from, int length) {
        int at = from;
        if (length >= 2048) {
            align();
            for (int size : new int[] {bits(16), bits(16), bits(16)}) {
                int start = position;
                for (int i = 0; i < length / 4; i++) {
                    data[at++] = (byte) next.getAsInt();
                }
                align();
                assertThat(position - start).as("lane size").isEqualTo(8 * size);
            }
        }
        while (at < from + length) {
            data[at++] = (byte) next.getAsInt();
        }
    }
}

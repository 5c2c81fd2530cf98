package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.IOException;
import java.util.Arrays;

/** The {@code huffman} payload of docs/format/huffman.md and prefix.md. */
final class ReferenceHuffman implements ReferenceCodec {
    private static final int LIMIT = 11;

    /** The symbol of each codeword, or -1. The index is the codeword with a 1 put before it. */
    private final int[] symbols = new int[2 << LIMIT];

    @Override
    public byte[] decode(ReferenceInput in, int length) throws IOException {
        byte[] data = new byte[length];
        for (int done = 0; done < length; ) {
            int rest = length - done;
            int n = rest > 8192 ? Math.min(rest, 8192 * (in.bits(3) + 1)) : rest;
            int[] present = in.symbolSet();
            if (present.length == 1) {
                Arrays.fill(data, done, done + n, (byte) present[0]);
            } else {
                assignCodewords(readLengths(in, present));
                readSpan(in, data, done, n);
            }
            in.align();
            done += n;
        }
        require(in.remaining() == 0, "payload left unread");
        return data;
    }

    private static int[] readLengths(ReferenceInput in, int[] present) throws IOException {
        int[] lengths = new int[256];
        int k = in.bits(2);
        int length = 8;
        int kraftSum = 0;
        for (int symbol : present) {
            int s = in.golomb(k);
            length += s % 2 == 0 ? s / 2 : -(s + 1) / 2;
            require(length >= 1 && length <= LIMIT, "length out of range");
            lengths[symbol] = length;
            kraftSum += 1 << (LIMIT - length);
        }
        require(kraftSum == 1 << LIMIT, "the code is not complete");
        return lengths;
    }

    private void assignCodewords(int[] lengths) {
        Arrays.fill(symbols, -1);
        int codeword = 0;
        for (int length = 1; length <= LIMIT; length++, codeword *= 2) {
            for (int symbol = 0; symbol < 256; symbol++) {
                if (lengths[symbol] == length) {
                    symbols[(1 << length) + codeword++] = symbol;
                }
            }
        }
    }

    private void readSpan(ReferenceInput in, byte[] data, int start, int n) throws IOException {
        int next = start;
        if (n >= 2048) {
            in.align();
            for (int size : new int[] {in.bits(16), in.bits(16), in.bits(16)}) {
                int laneStart = in.position();
                for (int i = 0; i < n / 4; i++) {
                    data[next++] = readSymbol(in);
                }
                in.align();
                require(in.position() - laneStart == size, "wrong lane size");
            }
        }
        while (next < start + n) {
            data[next++] = readSymbol(in);
        }
    }

    private byte readSymbol(ReferenceInput in) throws IOException {
        int index = 1;
        while (symbols[index] < 0) {
            index = 2 * index + in.bits(1);
        }
        return (byte) symbols[index];
    }
}

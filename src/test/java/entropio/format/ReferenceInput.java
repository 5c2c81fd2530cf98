package entropio.format;

import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;

/** The numbers of docs/format.md and the bits of docs/format/prefix.md, read one bit at a time. */
final class ReferenceInput {
    private final byte[] bytes;
    private long bit;

    ReferenceInput(byte[] bytes) {
        this.bytes = bytes.clone();
    }

    static void require(boolean holds, String fault) throws IOException {
        if (!holds) {
            throw new IOException(fault);
        }
    }

    /** The whole bytes that have been read. */
    int position() {
        return (int) (bit / 8);
    }

    int remaining() {
        return bytes.length - position();
    }

    /** What has been read since a position. */
    byte[] since(int start) {
        return Arrays.copyOfRange(bytes, start, position());
    }

    int bits(int count) throws IOException {
        int value = 0;
        for (int i = 0; i < count; i++, bit++) {
            if (remaining() == 0) {
                throw new EOFException("truncated");
            }
            value |= ((bytes[position()] >> (bit % 8)) & 1) << i;
        }
        return value;
    }

    void align() {
        bit = (bit + 7) / 8 * 8;
    }

    byte[] take(long count) throws IOException {
        if (count > remaining()) {
            throw new EOFException("truncated");
        }
        int start = position();
        bit += 8 * count;
        return since(start);
    }

    long varint() throws IOException {
        long value = 0;
        for (int i = 0; i < 9; i++) {
            long next = bits(8);
            value |= (next & 0x7F) << (7 * i);
            if (next < 0x80) {
                require(next != 0 || i == 0, "varint not in its shortest form");
                return value;
            }
        }
        throw new IOException("varint of over nine bytes");
    }

    int golomb(int k) throws IOException {
        int n = k;
        while (bits(1) == 0) {
            n++;
        }
        require(n <= 24, "golomb number too large");
        return (1 << n) + bits(n) - (1 << k);
    }

    /** The present byte values, in ascending order. */
    int[] symbolSet() throws IOException {
        int[] present = new int[256];
        int count = 0;
        int covered = golomb(0);
        for (boolean isPresent = true; covered < 256; isPresent = !isPresent) {
            int end = covered + golomb(0) + 1;
            require(end <= 256, "runs cover too many symbols");
            for (int symbol = covered; isPresent && symbol < end; symbol++) {
                present[count++] = symbol;
            }
            covered = end;
        }
        require(count > 0, "no symbol is present");
        return Arrays.copyOf(present, count);
    }

    long[] countTable(int describedBytes) throws IOException {
        int[] present = symbolSet();
        int k = bits(4);
        long[] counts = new long[256];
        for (int value : present) {
            long root = golomb(k) + 1L;
            counts[value] = root * root;
        }
        require(Arrays.stream(counts).sum() <= 2L * describedBytes, "counts too large");
        return counts;
    }
}

package entropio.format;

import java.io.IOException;
import java.util.Arrays;

/** The {@code arithmetic} payload of docs/format/arithmetic.md. */
final class ReferenceArithmetic implements ReferenceCodec {
    private static final int SEGMENT = 32_768;

    @Override
    public byte[] decode(ReferenceInput in, int length) throws IOException {
        byte[] data = new byte[length];
        for (int start = 0; start < length; start += SEGMENT) {
            int size = Math.min(SEGMENT, length - start);
            int end = start + size;
            long[] shares = shares(in.countTable(size));
            in.align();
            int n = size < 384 ? 1 : size < 768 ? 2 : 4;
            ReferenceLanes lanes = ReferenceLanes.decoding(in, n, end == length);
            for (int at = start; at < end; at += 6 * n) {
                lanes.round(shares, data, at, Math.min(end, at + 6 * n));
            }
        }
        return data;
    }

    private static long[] shares(long[] counts) {
        long total = Arrays.stream(counts).sum();
        long scale = ((1L << 50) + total - 1) / total;
        long[] shares = new long[257];
        long below = 0;
        for (int i = 1; i <= 256; i++) {
            below += counts[i - 1];
            shares[i] = below * scale / (1L << 32);
        }
        return shares;
    }
}

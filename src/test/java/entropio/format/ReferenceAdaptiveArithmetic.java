package entropio.format;

import java.io.IOException;
import java.util.Arrays;

/** The {@code adaptive-arithmetic} payload of docs/format/arithmetic.md, with that page's names. */
final class ReferenceAdaptiveArithmetic implements ReferenceCodec {
    private static final int SEGMENT = 65_536;
    private static final long M = 1_047_552;

    private final long[] slow = new long[256];
    private final long[] recent = new long[257];
    private final long[] shares = new long[257];
    private long evidence = 48;
    private long drift = 1365;
    private long weight;

    ReferenceAdaptiveArithmetic() {
        for (int i = 1; i < 256; i++) {
            slow[i] = slow[i - 1] + 946L * prior(i - 1);
            shares[i] = slow[i] / 4 + i;
        }
        shares[256] = 1 << 18;
    }

    private static int prior(int v) {
        if (v == 0 || v == 10 || v == 32 || (v >= 48 && v <= 57) || (v >= 97 && v <= 122)) {
            return 16;
        }
        return v < 32 ? 2 : v < 128 ? 5 : 1;
    }

    @Override
    public byte[] decode(ReferenceInput in, int length) throws IOException {
        byte[] data = new byte[length];
        for (int start = 0; start < length; start += SEGMENT) {
            int end = Math.min(length, start + SEGMENT);
            codeSegment(ReferenceLanes.decoding(in, laneCount(end - start), end == length), data, start, end);
        }
        return data;
    }

    @Override
    public void learn(byte[] data) throws IOException {
        for (int start = 0; start < data.length; start += SEGMENT) {
            int end = Math.min(data.length, start + SEGMENT);
            codeSegment(ReferenceLanes.encoding(laneCount(end - start)), data, start, end);
        }
    }

    private static int laneCount(int size) {
        return size < 4096 ? 1 : size < 16_384 ? 2 : 4;
    }

    private void codeSegment(ReferenceLanes lanes, byte[] data, int start, int end) throws IOException {
        int n = lanes.count();
        for (int at = start; at < end; ) {
            long least = Math.max(12, Math.min(1024, Math.min(294_912 / drift, (evidence - 48) * 3 / 8)));
            int runStart = at;
            int cost;
            do {
                int roundEnd = Math.min(end, at + 6 * n);
                cost = lanes.round(shares, data, at, roundEnd);
                at = roundEnd;
            } while (at - runStart < least && at < end && cost <= 48 * n + 4);
            learnRun(Arrays.copyOfRange(data, runStart, at));
        }
    }

    private void learnRun(byte[] run) {
        long length = run.length;
        if (weight > 0) {
            long factor = weight * M / recent[256] / 4;
            long excess = 0;
            for (int i = 0; i < run.length; i += 11) {
                int v = run[i] & 0xFF;
                excess += (recent[v + 1] - recent[v]) * factor / (shares[v + 1] - shares[v]) - weight;
            }
            drift = Math.max(128, Math.min(3840, drift + Math.floorDiv(excess, 32)));
        }
        Arrays.fill(recent, 0);
        for (byte v : run) {
            recent[(v & 0xFF) + 1]++;
        }
        for (int i = 1; i <= 256; i++) {
            recent[i] += recent[i - 1];
        }
        long rate = (4096 * length + evidence + length - 1) / (evidence + length);
        evidence = Math.min(7168, evidence + length);
        weight = drift * length / (length + 64);
        for (int i = 0; i < 256; i++) {
            slow[i] = (slow[i] * (4096 - rate) + recent[i] * (rate * M / length) + 2048) / 4096;
            shares[i] = (slow[i] * (4096 - weight) + recent[i] * (weight * M / length)) / 16_384 + i;
        }
    }
}

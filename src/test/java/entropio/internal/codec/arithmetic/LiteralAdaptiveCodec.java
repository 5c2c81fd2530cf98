package entropio.internal.codec.arithmetic;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** The slow twin of {@link AdaptiveArithmeticCodec}, as the format's page states it, in numbers that cannot wrap. */
final class LiteralAdaptiveCodec {
    private static final long MASS = 1_047_552;

    private final long[] slow = new long[257];
    private final long[] recent = new long[257];
    private final long[] shares = new long[257];
    private long evidence = 48;
    private long drift = 1365;
    private long weight;

    LiteralAdaptiveCodec() {
        for (int value = 0; value < 256; value++) {
            boolean common = String.valueOf((char) value).matches("[\\x00\\n 0-9a-z]");
            slow[value + 1] = slow[value] + 946L * (common ? 16 : value < 32 ? 2 : value < 128 ? 5 : 1);
        }
        makeShares(0);
    }

    byte[] encode(byte[] block) {
        ByteArrayOutputStream payload = new ByteArrayOutputStream();
        for (int from = 0; from < block.length; from += 65_536) {
            byte[] segment = Arrays.copyOfRange(block, from, Math.min(block.length, from + 65_536));
            LiteralLanes lanes = new LiteralLanes(segment, segment.length < 4096 ? 1 : segment.length < 16_384 ? 2 : 4);
            while (!lanes.isDone()) {
                int start = lanes.position();
                long least = Math.max(12, Math.min(Math.min(1024, 294_912 / drift), (evidence - 48) * 3 / 8));
                boolean surprised = false;
                while (!surprised && !lanes.isDone() && lanes.position() - start < least) {
                    surprised = lanes.round(shares);
                }
                learn(Arrays.copyOfRange(segment, start, lanes.position()));
            }
            lanes.writeTo(payload, from + segment.length == block.length);
        }
        return payload.toByteArray();
    }

    private void learn(byte[] run) {
        if (weight > 0) {
            long factor = weight * MASS / recent[256] / 4;
            long excess = 0;
            for (int i = 0; i < run.length; i += 11) {
                int value = run[i] & 0xFF;
                excess += (recent[value + 1] - recent[value]) * factor / (shares[value + 1] - shares[value]) - weight;
            }
            drift = Math.max(128, Math.min(3840, drift + Math.floorDiv(excess, 32)));
        }
        long length = run.length;
        long[] counts = new long[256];
        for (byte value : run) {
            counts[value & 0xFF]++;
        }
        for (int value = 0; value < 256; value++) {
            recent[value + 1] = recent[value] + counts[value];
        }
        long rate = -Math.floorDiv(-4096 * length, evidence + length);
        for (int i = 0; i < 256; i++) {
            slow[i] = (slow[i] * (4096 - rate) + recent[i] * (rate * MASS / length) + 2048) / 4096;
        }
        evidence = Math.min(7168, evidence + length);
        weight = drift * length / (length + 64);
        makeShares(weight * MASS / length);
    }

    private void makeShares(long recentFactor) {
        for (int i = 0; i < 256; i++) {
            shares[i] = (slow[i] * (4096 - weight) + recent[i] * recentFactor) / 16_384 + i;
        }
        shares[256] = 262_144;
    }
}

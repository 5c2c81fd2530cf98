package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/**
 * Takes a match only once it has failed to better it. A better one may start up to two bytes later. It is sought at the
 * latest distances, and among the strings that end just past the match in hand, since only those can be longer.
 */
final class LazyParser implements Parser {
    /** A match's gain is this for each byte, less the bits of its distance. */
    private static final int BYTE_GAIN = 4;

    /** What it costs to start a byte later, beyond the byte's own gain. */
    private static final int DELAY_COST = 1;

    private static final int REPEAT_COST = 0;
    private static final int MAX_DELAY = 2;

    /** A match this long is taken as it is. */
    private static final int LONG_ENOUGH = HashLadder.KEPT / 2;

    private final SlidingWindow window;
    private final HashLadder ladder;
    private final NoiseSkipper skipper = new NoiseSkipper();
    private final int probes;

    /** The two latest distances. They outlast a block, so that a long repeat is picked up again. */
    private int latest;

    private int previous;

    /** The first byte after the last match. */
    private int covered;

    /** The match in hand. */
    private int start;

    private int length;
    private int distance;
    private int gain;

    /** It tries strings that end up to {@code probes} bytes past a match. */
    LazyParser(SlidingWindow window, HashLadder ladder, int probes) {
        this.window = window;
        this.ladder = ladder;
        this.probes = probes;
    }

    @Override
    public void clear(int historyLog) {
        ladder.clear(historyLog);
        skipper.clear();
        latest = Offsets.FIRST;
        previous = Offsets.SECOND;
    }

    @Override
    public void index(int from, int to, int stride) {
        ladder.index(from, to, stride);
    }

    @Override
    public void parse(int from, Sequences out) {
        byte[] bytes = window.bytes();
        int end = window.end();
        ladder.startBlock(from);
        covered = from;
        int at = from;
        while (at < end - MAX_DELAY) {
            if (find(bytes, at, end)) {
                improve(bytes, end);
                take(out);
                at = covered;
            } else {
                at += skipper.step(bytes, at, end);
            }
            ladder.passTo(Math.min(at, end));
        }
        ladder.passTo(end);
    }

    private boolean find(byte[] bytes, int at, int end) {
        ladder.reach(at);
        start = at;
        distance = 0;
        gain = 0;
        considerRepeats(bytes, at, end);
        consider(bytes, at, end, ladder.longestDistance(at));
        return distance != 0;
    }

    private void improve(byte[] bytes, int end) {
        int tried = 0;
        while (distance != tried && length < LONG_ENOUGH && start + length + probes < end) {
            tried = distance;
            int at = start + MAX_DELAY;
            ladder.reach(start + length + probes);
            considerRepeats(bytes, at, end);
            for (int past = probes; past > 0 && distance == tried; past--) {
                consider(bytes, at, end, ladder.distanceEndingAt(start + 1, start + length + past));
            }
        }
    }

    private void considerRepeats(byte[] bytes, int at, int end) {
        if (startsMatch(bytes, at, latest)) {
            weigh(bytes, at, end, latest, REPEAT_COST);
        }
        if (startsMatch(bytes, at, previous)) {
            weigh(bytes, at, end, previous, REPEAT_COST + 1);
        }
    }

    private boolean startsMatch(byte[] bytes, int at, int candidate) {
        return candidate <= at
                && ((Unaligned.getIntLE(bytes, at) ^ Unaligned.getIntLE(bytes, at - candidate)) << Byte.SIZE) == 0
                && candidate != distance;
    }

    private void consider(byte[] bytes, int at, int end, int candidate) {
        if (candidate != 0 && candidate != distance && candidate <= at) {
            weigh(bytes, at, end, candidate, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(Offsets.of(candidate)));
        }
    }

    /** Takes the match through a place in hand, if it gains more. */
    private void weigh(byte[] bytes, int at, int end, int candidate, int cost) {
        int forward = MatchLength.inWindow(bytes, at - candidate, at, end);
        if (forward < Tokens.MIN_MATCH) {
            return;
        }
        int back = MatchLength.backward(bytes, at - candidate, at, covered);
        int newGain = BYTE_GAIN * (back + forward) - cost;
        if (newGain > gain + DELAY_COST * Math.max(0, at - back - start)) {
            start = at - back;
            length = back + forward;
            distance = candidate;
            gain = newGain;
        }
    }

    private void take(Sequences out) {
        out.add(start, length, distance);
        skipper.matched(length);
        covered = start + length;
        if (distance != latest) {
            previous = latest;
            latest = distance;
        }
    }
}

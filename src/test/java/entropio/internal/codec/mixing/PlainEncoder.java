package entropio.internal.codec.mixing;

import entropio.internal.zoom.ZoomEncoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The steps of docs/format/context-mixing.md with objects, loops and branches: the codec's slow twin. */
final class PlainEncoder {
    private final ZoomEncoder coder = new ZoomEncoder();
    private final PlainHistory past;
    private final long maxLines;
    private final int[][] orderOne = new int[256][512];
    private final int[][][] cells = new int[2][8][256];
    private final int[][][][] weights = new int[2][3][256][8];
    private final int[] biases = new int[512];
    private final int[][][] curves = new int[512][3][25];
    private final int[] missRates = new int[17];
    private Map<Integer, List<Slot>> table = new HashMap<>();
    private int lines;
    private long claims;
    private int rate = 58;

    private static final class Slot {
        int tag;
        int[] states = new int[28];
    }

    PlainEncoder(int memoryKib) {
        long bytes = memoryKib * 1024L;
        int window = (int) Long.highestOneBit(Math.min(bytes / 7, 1 << 26));
        past = new PlainHistory(window);
        maxLines = (bytes - 524288 - 2L * window) / 80;
        lines = (int) maxLines;
        while (lines >= 16384) {
            lines /= 4;
        }
        for (int tree = 0; tree < 2; tree++) {
            for (int i = 0; i < 256; i++) {
                Arrays.fill(weights[tree][0][i], 16000);
                for (int input = 0; input < 7; input++) {
                    cells[tree][input][i] = 4096 * BitHistory.initialLogit(i);
                }
                cells[tree][7][i] = i < 8 ? 0 : 4096 * (128 + 40 * (i / 8)) * (i % 2 == 1 ? 1 : -1);
                for (int[] curve : curves[256 * tree + i]) {
                    Arrays.setAll(curve, point -> Logistic.squash(clamp(256 * point - 3072)));
                }
            }
        }
        Arrays.setAll(missRates, digits -> 1 << (30 - digits));
    }

    private static int clamp(int logit) {
        return Math.max(-3071, Math.min(3071, logit));
    }

    private static int digits(int number) {
        return Integer.toBinaryString(number).length();
    }

    byte[] encode(byte[] block) {
        byte[] payload = new byte[2 * block.length + 64];
        coder.start(payload, 0, 2 * block.length);
        for (byte signed : block) {
            int value = signed & 0xFF;
            if (past.length < 256 || runEnds(value)) {
                spell(value);
            }
            past.append(value);
            if (past.count % 2048 == 0) {
                rate = 8 + 819200 / (past.count + 16384);
                if (claims >= lines && 4L * lines <= maxLines) {
                    grow();
                }
            }
        }
        return Arrays.copyOf(payload, coder.finish());
    }

    private boolean runEnds(int value) {
        int digits = digits(past.length);
        boolean ends = value != past.expected();
        coder.encodeBit(ends ? 1 : 0, Math.max(1, missRates[digits] >> 14));
        missRates[digits] += ((ends ? (1 << 30) - 1 : 0) - missRates[digits]) >> (digits + 2);
        return ends;
    }

    private void spell(int value) {
        past.search();
        int tree = past.binary || past.wide ? 1 : 0;
        long[] contexts = past.contexts();
        Slot[] slots = new Slot[6];
        int[] lastOrderOne = orderOne[past.back(1)];
        boolean matching = past.length > 0 && past.length < 256;
        for (int node = 256 * tree, depth = 0; node >= 0; depth++) {
            int place = ByteTrees.place(node);
            for (int i = 0; i < 6 && place == 0; i++) {
                slots[i] = find((PlainHistory.hash(contexts[i], i) + node * 0x3D4D51CB) | 1);
            }
            int bit = (ByteTrees.path(tree, value) >> depth) & 1;
            int expected = matching ? (ByteTrees.path(tree, past.expected()) >> depth) & 1 : -1;
            int[] signals = new int[8];
            for (int i = 0; i < 6; i++) {
                signals[i] = slots[i].states[place];
            }
            signals[6] = lastOrderOne[node];
            if (matching) {
                int lengthClass = past.length < 16 ? past.length : Math.min(31, 14 + past.length / 8);
                signals[7] = 8 * lengthClass + 2 * Math.min(3, (past.misses() + 1) / 2) + expected;
            }
            decide(node, signals, expected, bit);
            for (int i = 0; i < 6; i++) {
                slots[i].states[place] = BitHistory.next(signals[i], bit) & 0xFF;
            }
            lastOrderOne[node] = BitHistory.next(signals[6], bit) & 0xFF;
            matching = expected == bit;
            node = ByteTrees.child(node, bit);
        }
    }

    private void decide(int node, int[] signals, int expected, int bit) {
        int tree = node / 256;
        int known = 0;
        for (int i = 0; i < 6; i++) {
            known += signals[i] == 0 ? 0 : 1;
        }
        int grade = expected < 0 ? 0 : Math.min(7, digits(past.length));
        int[][] sets = {
            weights[tree][0][8 * known + grade], weights[tree][1][node % 256], weights[tree][2][past.back(1)]
        };
        long sum = 16L * biases[node];
        for (int i = 0; i < 8; i++) {
            sum += (long) (cells[tree][i][signals[i]] >> 12) * (sets[0][i] + sets[1][i] + sets[2][i]);
        }
        int logit = clamp((int) (sum >> 16));
        int mixed = Logistic.squash(logit);
        int[] curve = curves[node][expected + 1];
        int below = (logit + 3072) / 256;
        int beyond = (logit + 3072) % 256;
        int refined = (curve[below] * (256 - beyond) + curve[below + 1] * beyond) / 256;
        coder.encodeBit(bit, (mixed + refined + 1) / 2);

        int nearest = beyond < 128 ? below : below + 1;
        curve[nearest] += (65598 * bit - curve[nearest]) >> 6;
        int error = 65536 * bit - mixed;
        if (Math.abs(error) > 1536) {
            biases[node] += (24 * error * rate) >> 10;
            for (int i = 0; i < 8; i++) {
                int cell = cells[tree][i][signals[i]];
                for (int[] set : sets) {
                    set[i] += ((cell >> 12) * ((error * rate) >> 6) + 16384) >> 15;
                }
                int moved = cell + ((12 * error * rate) >> 10);
                cells[tree][i][signals[i]] = Math.abs(moved) <= 3071 * 4096 ? moved : cell;
            }
        }
    }

    private List<Slot> line(int tag) {
        return table.computeIfAbsent(PlainHistory.scale(tag, lines), line -> List.of(new Slot(), new Slot()));
    }

    private Slot find(int tag) {
        List<Slot> line = line(tag);
        for (Slot slot : line) {
            if (slot.tag == tag) {
                return slot;
            }
        }
        int first = line.get(0).states[0];
        int second = line.get(1).states[0];
        int way = second < first ? 1 : 0;
        claims++;
        Slot slot = line.get(claims % 16 == 0 && first != 0 && second != 0 ? 1 - way : way);
        slot.tag = tag;
        slot.states = new int[28];
        return slot;
    }

    private void grow() {
        Map<Integer, List<Slot>> old = table;
        table = new HashMap<>();
        lines *= 4;
        for (List<Slot> line : old.values()) {
            for (Slot slot : line) {
                if (slot.tag != 0) {
                    List<Slot> home = line(slot.tag);
                    Slot free = home.get(home.get(0).tag == 0 ? 0 : 1);
                    free.tag = slot.tag;
                    free.states = slot.states;
                }
            }
        }
    }
}

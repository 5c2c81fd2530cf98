package entropio.format;

import static entropio.format.ReferenceInput.require;
import static entropio.format.ReferenceMessage.digits;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The fast payload of docs/format/messages.md. */
final class ReferenceFastMessage {
    private static final int[] SYMBOLS = {256, 256, 256, 256, 116, 229, 144, 144, 144};

    private record Node(long weight, List<Integer> symbols) {}

    private final byte[] text;

    /** For each code, the symbol of each codeword with a 1 put before it. */
    private final List<Map<Integer, Integer>> codes = new ArrayList<>();

    ReferenceFastMessage(byte[] table, byte[] text) {
        this.text = text;
        int[][] lengths = new int[9][];
        try {
            readLengths(new ReferenceInput(table), lengths);
        } catch (IOException none) {
            Arrays.setAll(lengths, code -> huffman(defaultWeights(code)));
        }
        for (int[] code : lengths) {
            codes.add(canonical(code));
        }
    }

    byte[] decode(ReferenceInput in, int length) throws IOException {
        byte[] message = new byte[length];
        int distance = 1;
        int done = 0;
        while (done < length) {
            int literalsEnd = done + number(in, symbol(in, 4), 32);
            require(literalsEnd <= length, "too many literals");
            for (; done < literalsEnd; done++) {
                message[done] = (byte) symbol(in, literalCode(message, done));
            }
            if (done == length) {
                break;
            }
            int s = symbol(in, 5);
            if (s > 100) {
                int w = digits((text.length - 1) / 128);
                int place = ((s - 101) << w) + in.bits(w);
                require(place < text.length, "a place after the text");
                distance = done + text.length - place;
            } else if (s > 0) {
                distance = 1 + number(in, s - 1, 8);
                require(distance <= done, "a distance before the message");
            }
            int count = 3 + number(in, symbol(in, s == 0 ? 6 : s <= 100 ? 7 : 8), 64);
            byte[] source = distance <= done ? message : text;
            int from = distance <= done ? done - distance : text.length + done - distance;
            require(done + count <= length && from + count <= source.length, "too long a copy");
            for (int i = 0; i < count; i++) {
                message[done++] = source[from + i];
            }
        }
        in.align();
        require(in.remaining() == 0, "payload left unread");
        return message;
    }

    private static int literalCode(byte[] bytes, int at) {
        int before = at == 0 ? 0 : bytes[at - 1];
        if (before >= '0' && before <= '9') {
            return 1;
        }
        return before >= 'a' && before <= 'z' ? 2 : before >= 'A' && before <= 'Z' ? 3 : 0;
    }

    private int symbol(ReferenceInput in, int code) throws IOException {
        int codeword = 1;
        while (!codes.get(code).containsKey(codeword)) {
            codeword = 2 * codeword + in.bits(1);
        }
        return codes.get(code).get(codeword);
    }

    private static int number(ReferenceInput in, int bucket, int exact) throws IOException {
        return base(bucket, exact) + in.bits(width(base(bucket, exact), exact));
    }

    private static int base(int bucket, int exact) {
        int base = 0;
        for (int i = 0; i < bucket; i++) {
            base += 1 << width(base, exact);
        }
        return base;
    }

    private static int width(int base, int exact) {
        return base < exact ? 0 : digits(base) - 3;
    }

    private static void readLengths(ReferenceInput in, int[][] lengths) throws IOException {
        int length = 0;
        for (int code = 0; code < 9; code++) {
            lengths[code] = new int[SYMBOLS[code]];
            for (int symbol = 0; symbol < SYMBOLS[code]; symbol++) {
                int s = in.golomb(0);
                length += s % 2 == 1 ? (s + 1) / 2 : -(s / 2);
                require(length >= 1 && length <= 24, "length out of range");
                lengths[code][symbol] = length;
            }
            require(Arrays.stream(lengths[code]).mapToLong(n -> 1L << (24 - n)).sum() == 1 << 24, "not complete");
        }
    }

    private long[] defaultWeights(int code) {
        long[] counts = new long[256];
        for (int at = 0; at < text.length; at++) {
            counts[text[at] & 0xFF] += literalCode(text, at) == code ? 1 : 0;
        }
        long total = Arrays.stream(counts).sum();
        return IntStream.range(0, SYMBOLS[code])
                .mapToLong(s -> switch (code) {
                    case 0, 1, 2, 3 -> 1 + 32768 * (counts[s] + 1) / (total + 256);
                    case 4 -> fall(2, s, 32);
                    case 5 -> s == 0 ? 4096 : s <= 100 ? 1 + fall(256, s - 1, 8) / 8 : 192;
                    default -> fall(8, s, 64);
                })
                .toArray();
    }

    private static long fall(long m, int bucket, int exact) {
        return 1 + 32768 * m / (m + base(bucket, exact)) - 32768 * m / (m + base(bucket + 1, exact));
    }

    private static int[] huffman(long[] weights) {
        Deque<Node> leaves = new ArrayDeque<>(IntStream.range(0, weights.length)
                .mapToObj(s -> new Node(weights[s], List.of(s)))
                .sorted(Comparator.comparingLong(Node::weight).thenComparing(node -> -node.symbols.get(0)))
                .toList());
        Deque<Node> merged = new ArrayDeque<>();
        int[] lengths = new int[weights.length];
        while (leaves.size() + merged.size() > 1) {
            long weight = 0;
            List<Integer> symbols = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                boolean leaf = merged.isEmpty() || (!leaves.isEmpty() && leaves.peek().weight <= merged.peek().weight);
                Node taken = (leaf ? leaves : merged).remove();
                weight += taken.weight;
                symbols.addAll(taken.symbols);
            }
            symbols.forEach(s -> lengths[s]++);
            merged.add(new Node(weight, symbols));
        }
        return lengths;
    }

    private static Map<Integer, Integer> canonical(int[] lengths) {
        Map<Integer, Integer> symbols = new HashMap<>();
        int codeword = 2;
        for (int length = 1; length <= 24; length++, codeword *= 2) {
            for (int s = 0; s < lengths.length; s++) {
                if (lengths[s] == length) {
                    symbols.put(codeword++, s);
                }
            }
        }
        return symbols;
    }
}

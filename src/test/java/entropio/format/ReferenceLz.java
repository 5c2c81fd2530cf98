package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;

/** docs/format/lz.md, a byte at a time. It keeps the whole history. */
final class ReferenceLz {
    private final int window;
    private byte[] history;

    ReferenceLz(int windowLog, byte[] dictionary) {
        this.window = 1 << windowLog;
        this.history = dictionary.clone();
    }

    /** Takes in a block that came in another way. */
    void remember(byte[] block) {
        history = Arrays.copyOf(history, history.length + block.length);
        System.arraycopy(block, 0, history, history.length - block.length, block.length);
    }

    /** Reads a whole payload of a codec that learns no contexts, with the models that {@code slots} gives. */
    byte[] decode(ReferenceInput in, int length, IntFunction<ReferenceCodec> slots) throws IOException {
        long header = in.varint();
        long count = header / 4;
        long literalCount = in.varint();
        require(literalCount <= length && literalCount + 2 * count <= length, "too many literals and sequences");
        Classes literals =
                (header & 1) == 0 ? whole(in, slots.apply(0), literalCount) : split(in, slots, 5, literalCount);
        List<Integer> tokens = List.copyOf(part(in, slots.apply(1), count));
        long longRuns = tokens.stream().filter(token -> token / 32 == 7).count();
        Queue<Integer> runs = numbers(in, part(in, slots.apply(2), longRuns), 7);
        long longMatches = tokens.stream().filter(token -> token % 32 == 31).count();
        Queue<Integer> lengths = numbers(in, part(in, slots.apply(3), longMatches), 7);
        Classes byToken = (header & 2) == 0 ? whole(in, slots.apply(4), count) : split(in, slots, 13, count);
        Queue<Integer> buckets = new ArrayDeque<>();
        for (int token : tokens) {
            buckets.add(byToken.take(classOfToken(token)));
        }
        Queue<Integer> offsets = numbers(in, buckets, 3);
        require(in.remaining() == 0, "bytes after the offsets");

        Block block = new Block(length);
        List<Integer> latest = new ArrayList<>(List.of(1, 4, 8));
        for (int token : tokens) {
            int run = token / 32 + (token / 32 == 7 ? runs.remove() : 0);
            block.putLiterals(literals, run);
            literalCount -= run;
            int offset = offsets.remove();
            int removed = latest.remove(Math.min(offset, 2));
            latest.add(0, offset <= 2 ? removed : offset - 2);
            block.putMatch(latest.get(0), token % 32 + 2 + (token % 32 == 31 ? lengths.remove() : 0));
        }
        block.putLiterals(literals, literalCount);
        require(block.at == history.length, "the block is too short");
        return Arrays.copyOfRange(history, block.start, block.at);
    }

    /** The end of the history, as it is filled in. */
    private final class Block {
        private final int start = history.length;
        private int at = start;

        Block(int length) {
            remember(new byte[length]);
        }

        void putLiterals(Classes literals, long count) throws IOException {
            for (long i = 0; i < count; i++) {
                put(literals.take(classOfByte(at == start ? 0 : history[at - 1] & 0xFF)));
            }
        }

        void putMatch(int distance, int length) throws IOException {
            require(distance <= window && distance <= at, "a match starts before the window");
            for (int i = 0; i < length; i++) {
                put(history[at - distance]);
            }
        }

        private void put(int value) throws IOException {
            require(at < history.length, "the block is too long");
            history[at++] = (byte) value;
        }
    }

    /** Eight queues, or one that serves every class. */
    private record Classes(List<Queue<Integer>> queues) {
        int take(int kind) throws IOException {
            Queue<Integer> queue = queues.get(kind % queues.size());
            require(!queue.isEmpty(), "a class has run out");
            return queue.remove();
        }
    }

    private static Classes whole(ReferenceInput in, ReferenceCodec model, long n) throws IOException {
        return new Classes(List.of(part(in, model, n)));
    }

    private static Classes split(ReferenceInput in, IntFunction<ReferenceCodec> slots, int slot, long n)
            throws IOException {
        List<Queue<Integer>> queues = new ArrayList<>();
        long left = n;
        for (int k = 0; k < 8; k++) {
            long m = k < 7 ? in.varint() : left;
            require(m <= left, "the classes are too long");
            queues.add(part(in, slots.apply(slot + k), m));
            left -= m;
        }
        return new Classes(queues);
    }

    static Queue<Integer> part(ReferenceInput in, ReferenceCodec model, long n) throws IOException {
        Queue<Integer> values = new ArrayDeque<>();
        if (n == 0) {
            return values;
        }
        long c = in.varint();
        require(c <= n, "a part's payload is too long");
        byte[] bytes = c == 0 ? in.take(n) : model.decode(new ReferenceInput(in.take(c - 1)), (int) n);
        if (c == 0) {
            model.learn(bytes);
        }
        for (byte value : bytes) {
            values.add(value & 0xFF);
        }
        return values;
    }

    private static Queue<Integer> numbers(ReferenceInput in, Queue<Integer> buckets, int e) throws IOException {
        Queue<Integer> numbers = new ArrayDeque<>();
        for (int bucket : buckets) {
            int j = bucket - (1 << e);
            int width = e - 2 + j / 4;
            require(width <= 23, "no such bucket");
            numbers.add(j < 0 ? bucket : ((4 + j % 4) << width) + in.bits(width));
        }
        in.align();
        return numbers;
    }

    static int classOfByte(int before) {
        String[] listed = {"0123456789", "ABCDEFGHIJKLMNOPQRSTUVWXYZ", "aeiou", "bcdfghjklmnpqrstvwxyz"};
        for (int i = 0; i < listed.length; i++) {
            if (listed[i].indexOf(before) >= 0) {
                return 2 + i;
            }
        }
        return before < 32 ? 0 : before < 128 ? 1 : before < 192 ? 6 : 7;
    }

    static int classOfToken(int token) {
        int m = token % 32;
        return (m < 2 ? 0 : m < 4 ? 2 : m < 8 ? 4 : 6) + (token / 32 == 0 ? 0 : 1);
    }
}

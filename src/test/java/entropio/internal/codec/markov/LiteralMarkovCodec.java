package entropio.internal.codec.markov;

import entropio.internal.zoom.LiteralCoder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The slow twin of {@link MarkovCodec}, as the format's page states it, in maps and lists. */
final class LiteralMarkovCodec {
    private static final class Entry {
        final int value;
        int count = 4;

        Entry(int value) {
            this.value = value;
        }
    }

    private static final class Context {
        final List<Entry> entries = new ArrayList<>();
        int escape;

        /** The counts from an entry on, the escape's included. */
        int tail(int index) {
            int tail = escape;
            for (Entry entry : entries.subList(index, entries.size())) {
                tail += entry.count;
            }
            return tail;
        }

        void halveIfFull() {
            if (tail(0) > 8192) {
                escape = (escape + 1) / 2;
                entries.forEach(entry -> entry.count /= 2);
                entries.removeIf(entry -> entry.count == 0);
                entries.sort(
                        Comparator.<Entry>comparingInt(entry -> -entry.count).thenComparingInt(entry -> -entry.value));
            }
        }
    }

    private final List<Map<Integer, Context>> tables = List.of(new HashMap<>(), new HashMap<>(), new HashMap<>());
    private final int[] added = new int[3];
    private final int order;
    private final int maxAdded;
    private int lastTwo;

    LiteralMarkovCodec(int order, int maxAdded) {
        this.order = order;
        this.maxAdded = maxAdded;
    }

    byte[] encode(byte[] block) {
        LiteralCoder coder = LiteralCoder.format();
        for (byte value : block) {
            encode(coder, order, value & 0xFF);
            lastTwo = lastTwo % 256 * 256 + (value & 0xFF);
        }
        return coder.finish();
    }

    private void encode(LiteralCoder coder, int level, int value) {
        if (level < 0) {
            coder.encode(value, 1, 256);
            return;
        }
        Context context = tables.get(level).computeIfAbsent(lastTwo % (1 << (8 * level)), unused -> new Context());
        for (int index = 0; index < context.entries.size(); index++) {
            Entry entry = context.entries.get(index);
            if (entry.value == value) {
                coder.encode(context.tail(index + 1), entry.count, context.tail(0));
                entry.count += 8;
                context.halveIfFull();
                return;
            }
        }
        if (context.escape > 0) {
            coder.encode(0, context.escape, context.tail(0));
        }
        encode(coder, level - 1, value);
        context.entries.add(new Entry(value));
        context.escape += 4;
        context.halveIfFull();
        if (++added[level] == maxAdded) {
            added[level] = 0;
            tables.get(level).clear();
        }
    }
}

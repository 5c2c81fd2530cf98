package entropio.internal.transform.lz;

import entropio.error.CorruptDataException;
import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.Log2;
import entropio.internal.bits.Varint;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;
import entropio.internal.transform.parts.PartWriter;
import java.util.Arrays;

/**
 * A part that is dealt into several by the class of each byte's context, so that a codec without contexts of its own
 * gains from them. Literals go by the byte before them, and offsets by their token.
 */
final class SplitPart {
    static final int CLASSES = 8;

    /** The most bytes that splitting adds to a payload. */
    static final int MAX_OVERHEAD = CLASSES * (Varint.MAX_INT_LENGTH + 1);

    private static final byte[] LITERAL_CLASSES = new byte[256];
    private static final byte[] OFFSET_CLASSES = new byte[256];

    static {
        for (int context = 0; context < 256; context++) {
            LITERAL_CLASSES[context] = (byte) classOfByte(context);
            OFFSET_CLASSES[context] = (byte) classOfToken(context);
        }
    }

    private final byte[] classes;
    private final int firstSlot;
    private final MemoryBudget budget;

    /** The classes' bytes, one class after another. */
    private byte[] sorted = Buffers.EMPTY;

    /** By class, the place of its next byte, and the place after its last. */
    private final int[] next = new int[CLASSES];

    private final int[] ends = new int[CLASSES];

    private SplitPart(byte[] classes, int firstSlot, MemoryBudget budget) {
        this.classes = classes;
        this.firstSlot = firstSlot;
        this.budget = budget;
    }

    static SplitPart ofLiterals(MemoryBudget budget) {
        return new SplitPart(LITERAL_CLASSES, Slots.SPLIT_LITERALS, budget);
    }

    static SplitPart ofOffsets(MemoryBudget budget) {
        return new SplitPart(OFFSET_CLASSES, Slots.SPLIT_OFFSETS, budget);
    }

    static int literalClass(byte previous) {
        return LITERAL_CLASSES[previous & 0xFF];
    }

    static int offsetClass(int token) {
        return OFFSET_CLASSES[token];
    }

    private static int classOfByte(int value) {
        if (value >= 0x80) {
            return value < 0xC0 ? 6 : 7;
        } else if (value >= 'a' && value <= 'z') {
            return "aeiou".indexOf(value) >= 0 ? 4 : 5;
        } else if (value >= '0' && value <= '9') {
            return 2;
        } else if (value >= 'A' && value <= 'Z') {
            return 3;
        }
        return value < ' ' ? 0 : 1;
    }

    private static int classOfToken(int token) {
        int length = Tokens.matchLength(token);
        int lengthClass = length <= 3 ? 0 : length <= 5 ? 1 : length <= 9 ? 2 : 3;
        return 2 * lengthClass + (Tokens.run(token) == 0 ? 0 : 1);
    }

    /** The entropy of the bytes that were last sorted, class by class, in bits. */
    long entropy(ByteHistogram histogram) {
        long bits = 0;
        int start = 0;
        for (int end : ends) {
            bits += end == start ? 0 : Log2.entropy(histogram.count(sorted, start, end - start), end - start);
            start = end;
        }
        return bits;
    }

    /** Puts the bytes that were last sorted: the length of each class but the last, each before its part. */
    void write(PartWriter out, PartCodecs codecs) {
        int start = 0;
        for (int kind = 0; kind < CLASSES; kind++) {
            if (kind < CLASSES - 1) {
                out.putNumber(ends[kind] - start);
            }
            out.putPart(codecs.get(firstSlot + kind), sorted, start, ends[kind] - start);
            start = ends[kind];
        }
    }

    /** Deals bytes into the classes of their contexts. */
    void sort(byte[] bytes, byte[] contexts, int count) {
        Arrays.fill(ends, 0);
        for (int i = 0; i < count; i++) {
            ends[classes[contexts[i] & 0xFF]]++;
        }
        int start = 0;
        for (int kind = 0; kind < CLASSES; kind++) {
            next[kind] = start;
            start += ends[kind];
            ends[kind] = start;
        }
        sorted = budget.atLeast(sorted, count);
        for (int i = 0; i < count; i++) {
            sorted[next[classes[contexts[i] & 0xFF]]++] = bytes[i];
        }
    }

    /** Decodes {@code count} bytes, for {@link #take} to hand out. */
    void read(PartReader in, PartCodecs codecs, int count) throws CorruptDataException {
        sorted = budget.atLeast(sorted, count);
        int start = 0;
        for (int kind = 0; kind < CLASSES; kind++) {
            int length = kind < CLASSES - 1 ? in.getNumber(count - start, "the length of a class") : count - start;
            in.getPart(codecs.get(firstSlot + kind), sorted, start, length);
            next[kind] = start;
            start += length;
            ends[kind] = start;
        }
    }

    /** The next byte in a context. */
    byte take(byte context) throws CorruptDataException {
        int kind = classes[context & 0xFF];
        int at = next[kind]++;
        if (at >= ends[kind]) {
            throw new CorruptDataException("a class of a split part is too short");
        }
        return sorted[at];
    }
}

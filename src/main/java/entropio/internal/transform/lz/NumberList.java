package entropio.internal.transform.lz;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartReader;
import entropio.internal.transform.parts.PartWriter;

/** A block's numbers of one kind. A payload holds them as a part of {@link Buckets}, and then their low bits. */
final class NumberList {
    private static final int[] NONE = {};

    /** No bucket has more than 23 low bits. */
    private static final int MAX_LOW_BYTES = 3;

    private final Buckets code;
    private final MemoryBudget budget;
    private int[] numbers = NONE;
    private int count;
    private int taken;
    private byte[] buckets = Buffers.EMPTY;
    private byte[] lowBits = Buffers.EMPTY;
    private int lowBytes;

    NumberList(Buckets code, MemoryBudget budget) {
        this.code = code;
        this.budget = budget;
    }

    /** The numbers grow by doubling, so three times their size may be held for a moment. */
    static long memoryToWrite(int maxCount) {
        return (3L * Integer.BYTES + 2 * (1 + MAX_LOW_BYTES)) * (maxCount + Sequences.MAX_QUEUED);
    }

    static long memoryToRead(int maxCount) {
        return (Integer.BYTES + 1) * withSpare(maxCount);
    }

    /** The most that {@link MemoryBudget#atLeast} makes of a length. */
    static long withSpare(int length) {
        return length + length / 8L;
    }

    int[] numbers() {
        return numbers;
    }

    int count() {
        return count;
    }

    byte[] buckets() {
        return buckets;
    }

    int lowBytes() {
        return lowBytes;
    }

    void clear() {
        count = 0;
    }

    /** Lets so many more numbers be {@linkplain #add added}. */
    void makeRoom(int more) {
        if (count + more > numbers.length) {
            numbers = budget.grow(numbers, 2 * count + more);
        }
    }

    void add(int number) {
        numbers[count++] = number;
    }

    /** Makes the list {@code count} long, keeping its numbers. Any new number and bucket is arbitrary. */
    void resize(int count) {
        if (numbers.length < count) {
            numbers = budget.grow(numbers, count + count / 4);
        }
        buckets = budget.atLeast(buckets, count);
        this.count = count;
    }

    /** Makes the list {@code count} long, with arbitrary numbers and buckets. */
    void renew(int count) {
        if (numbers.length < count) {
            budget.release((long) Integer.BYTES * numbers.length);
            numbers = NONE;
            numbers = budget.grow(NONE, (int) withSpare(count));
        }
        resize(count);
    }

    /** Makes the buckets and low bits, and returns the most bytes that they take in a payload. */
    int split() {
        buckets = budget.atLeast(buckets, count);
        lowBits = budget.atLeast(lowBits, MAX_LOW_BYTES * count + Long.BYTES);
        lowBytes = code.split(numbers, count, buckets, lowBits, 0);
        return PartWriter.maxLength(count) + lowBytes;
    }

    void write(PartWriter out, BlockCodec codec) {
        out.putPart(codec, buckets, 0, count);
        writeLowBits(out);
    }

    void writeLowBits(PartWriter out) {
        out.putBytes(lowBits, 0, lowBytes);
    }

    void read(PartReader in, BlockCodec codec, int count) throws CorruptDataException {
        renew(count);
        in.getPart(codec, buckets, 0, count);
        readLowBits(in);
    }

    /** Makes the numbers, once the buckets are in place. */
    void readLowBits(PartReader in) throws CorruptDataException {
        int start = in.takeBytes(0);
        in.takeBytes(code.join(buckets, count, in.payload(), start, start + in.remaining(), numbers) - start);
        taken = 0;
    }

    long sum() {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += numbers[i];
        }
        return sum;
    }

    /** Hands out the numbers that were read, in order. */
    int next() {
        return numbers[taken++];
    }
}

package entropio.internal.transform.lz;

import entropio.internal.bits.Unaligned;

/** Copies a word at a time, and rather too much than test for the end. Both arrays need {@link #OVERRUN} spare bytes. */
public final class WideCopy {
    /** The most bytes that a copy reads or writes past its end. */
    public static final int OVERRUN = 40;

    /** From this length on, the JVM's own copy repays the cost of calling it. */
    private static final int BULK = 64;

    private WideCopy() {}

    public static void word(byte[] source, int from, byte[] target, int to) {
        Unaligned.putLongLE(target, to, Unaligned.getLongLE(source, from));
    }

    /** Copies between different arrays, or to at least 16 bytes before. */
    public static void literals(byte[] source, int from, byte[] target, int to, int length) {
        word(source, from, target, to);
        word(source, from + Long.BYTES, target, to + Long.BYTES);
        if (length > 2 * Long.BYTES) {
            System.arraycopy(source, from, target, to, length);
        }
    }

    /** Sets each of {@code length} bytes from {@code to} on, in turn, to the byte {@code distance >= 1} before it. */
    public static void match(byte[] bytes, int to, int distance, int length) {
        int from = to - distance;
        if (distance < Long.BYTES || length > BULK) {
            repeat(bytes, from, to, length);
            return;
        }
        twoWords(bytes, from, to);
        for (int done = 2 * Long.BYTES; done < length; done += 2 * Long.BYTES) {
            twoWords(bytes, from + done, to + done);
        }
    }

    /** Copies 16 bytes from at least 8 before. */
    static void twoWords(byte[] bytes, int from, int to) {
        word(bytes, from, bytes, to);
        word(bytes, from + Long.BYTES, bytes, to + Long.BYTES);
    }

    /** As {@link #match}, with no overrun. What is done so far is whole periods, so each step may copy all of it. */
    public static void repeat(byte[] bytes, int from, int to, int length) {
        int end = to + length;
        for (int at = to; at < end; at += at - from) {
            System.arraycopy(bytes, from, bytes, at, Math.min(at - from, end - at));
        }
    }
}

package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.transform.delta.layout.Residuals;

/** Numbers of up to 64 bits in a payload's bit stream. */
final class WideNumbers {
    /** The most bits that are packed or unpacked at once. */
    static final int WIDEST = 56;

    private WideNumbers() {}

    /** Writes the low 0 to 63 bits of a value. */
    static void writeBits(BitPacker out, long value, int count) {
        int first = Math.min(WIDEST, count);
        out.write(lowBits(value, first), first);
        if (count > WIDEST) {
            out.write(lowBits(value >>> WIDEST, count - WIDEST), count - WIDEST);
        }
    }

    static long readBits(BitUnpacker in, int count) throws CorruptDataException {
        int first = Math.min(WIDEST, count);
        long value = lowBits(in.peek(), first);
        in.skip(first);
        return count > WIDEST ? value | ((long) in.read(count - WIDEST) << WIDEST) : value;
    }

    private static long lowBits(long value, int count) {
        return value & ((1L << count) - 1);
    }

    /** Writes an unsigned number's length, and its bits below the highest. */
    static void write(BitPacker out, long value) {
        int length = Residuals.length(value);
        out.writeGolomb(length, 2);
        writeBits(out, value, Math.max(0, length - 1));
    }

    static long read(BitUnpacker in) throws CorruptDataException {
        int length = readUpTo(in, 2, Long.SIZE, "a number's length");
        return length == 0 ? 0 : (1L << (length - 1)) | readBits(in, length - 1);
    }

    static int readUpTo(BitUnpacker in, int order, int most, String what) throws CorruptDataException {
        int value = in.readGolomb(order);
        if (value > most) {
            throw new CorruptDataException(what + " is out of range");
        }
        return value;
    }
}

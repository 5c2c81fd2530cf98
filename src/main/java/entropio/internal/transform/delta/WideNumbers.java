package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.transform.delta.layout.Residuals;

/** Numbers of up to 64 bits in a payload's bit stream. */
final class WideNumbers {
    private static final int HALF = 30;

    private WideNumbers() {}

    /** Writes the low 0 to 64 bits of a value. */
    static void writeBits(BitPacker out, long value, int count) {
        for (int done = 0; done < count; done += HALF) {
            int now = Math.min(HALF, count - done);
            out.write((value >>> done) & ((1L << now) - 1), now);
        }
    }

    static long readBits(BitUnpacker in, int count) throws CorruptDataException {
        long value = 0;
        for (int done = 0; done < count; done += HALF) {
            value |= (long) in.read(Math.min(HALF, count - done)) << done;
        }
        return value;
    }

    /** Writes an unsigned number's length, and its bits below the highest. */
    static void write(BitPacker out, long value) {
        int length = Residuals.length(value);
        out.writeGolomb(length, 2);
        writeBits(out, value, length - 1);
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

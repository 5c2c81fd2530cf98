package entropio.internal.format;

import entropio.error.ForeignFormatException;
import entropio.error.TrailingGarbageException;
import entropio.internal.bits.Unaligned;
import java.io.EOFException;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The four bytes that open a member, and what to say when others are found in their place. */
public final class Magic {
    static final int LENGTH = 4;

    /** In file order, from the top byte down. */
    private static final int VALUE = 0x8E45494F;

    private Magic() {}

    /** Whether the first {@code length} bytes of {@code signature} open a member. */
    public static boolean matches(byte[] signature, int length) {
        return isAt(signature, 0, Math.min(length, signature.length));
    }

    /** Whether a whole magic number starts at {@code offset}, and ends by {@code limit}. */
    public static boolean isAt(byte[] bytes, int offset, int limit) {
        return LENGTH <= limit - offset && Unaligned.getIntBE(bytes, offset) == VALUE;
    }

    static void write(HeaderBuffer out) {
        out.putInt(Integer.reverseBytes(VALUE));
    }

    /** Consumes the magic number. Only before the first member may there be no byte at all. */
    static void read(RecordInput source, boolean firstMember) throws IOException {
        int present = source.fetch(LENGTH);
        if (present == 0) {
            throw new EOFException("the input is empty, and even empty Entropio data has a header");
        }
        int found = 0;
        for (int i = 0; i < present; i++) {
            found |= source.readByte() << (24 - 8 * i);
        }
        if ((found ^ VALUE) >>> (32 - 8 * present) == 0) {
            source.need(LENGTH - present);
            return;
        }
        String format = nameOf(found);
        if (firstMember) {
            throw new ForeignFormatException(
                    format == null
                            ? "not an Entropio file: offset 0 does not hold its magic number"
                            : "this is " + format + " file, not an Entropio file");
        }
        throw new TrailingGarbageException("trailing garbage at offset " + Wording.number(source.recordPosition())
                + (format == null ? "" : ", which looks like " + format + " file") + "; all before it is intact");
    }

    private static @Nullable String nameOf(int signature) {
        if (signature >>> 16 == 0x1F8B) {
            return "a gzip";
        }
        if (signature >>> 8 == 0x425A68) {
            return "a bzip2";
        }
        return switch (signature) {
            case 0xFD377A58 -> "an xz";
            case 0x28B52FFD -> "a zstd";
            case 0x504B0304, 0x504B0506, 0x504B0708 -> "a zip";
            case 0x04224D18 -> "an lz4";
            case 0x377ABCAF -> "a 7z";
            default -> null;
        };
    }
}

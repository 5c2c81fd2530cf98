package entropio.internal.transform.delta.layout;

import entropio.internal.bits.Unaligned;
import java.util.List;

/**
 * One number of a record.
 *
 * @param width in bytes: 1, 2, 3, 4 or 8
 */
public record Field(int width, Kind kind, boolean bigEndian) {
    /** How a field's bits are ordered as numbers. */
    public enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT
    }

    public static final List<Integer> WIDTHS = List.of(1, 2, 3, 4, 8);

    public Field {
        if (!WIDTHS.contains(width)) {
            throw new IllegalArgumentException("an integer has 1, 2, 3, 4 or 8 bytes, not " + width);
        }
        bigEndian &= width > 1;
    }

    public Field withKind(Kind other) {
        return new Field(width, other, bigEndian);
    }

    /** The field at {@code offset}, as a two's complement number. */
    public long get(byte[] data, int offset) {
        return switch (width) {
            case 1 -> data[offset];
            case 2 -> ordered(Unaligned.getShortLE(data, offset));
            case 3 ->
                data[offset + (bigEndian ? 0 : 2)] << 16
                        | (data[offset + 1] & 0xFF) << 8
                        | (data[offset + (bigEndian ? 2 : 0)] & 0xFF);
            case 4 -> bigEndian ? Unaligned.getIntBE(data, offset) : Unaligned.getIntLE(data, offset);
            default -> bigEndian ? Unaligned.getLongBE(data, offset) : Unaligned.getLongLE(data, offset);
        };
    }

    /** As {@link #get}, for {@code values[from, to)} from fields that are {@code stride} bytes apart. */
    public void getAll(byte[] data, int offset, int stride, long[] values, int from, int to) {
        int at = offset;
        // A loop for each width keeps the switch out of it.
        switch (width) {
            case 1 -> {
                for (int i = from; i < to; i++, at += stride) {
                    values[i] = data[at];
                }
            }
            case 2 -> {
                for (int i = from; i < to; i++, at += stride) {
                    values[i] = ordered(Unaligned.getShortLE(data, at));
                }
            }
            default -> {
                for (int i = from; i < to; i++, at += stride) {
                    values[i] = get(data, at);
                }
            }
        }
    }

    /** Undoes {@link #getAll}. */
    public void putAll(long[] values, int from, int to, byte[] data, int offset, int stride) {
        int at = offset;
        switch (width) {
            case 1 -> {
                for (int i = from; i < to; i++, at += stride) {
                    data[at] = (byte) values[i];
                }
            }
            case 2 -> {
                for (int i = from; i < to; i++, at += stride) {
                    Unaligned.putShortLE(data, at, ordered((short) values[i]));
                }
            }
            case 3 -> {
                for (int i = from; i < to; i++, at += stride) {
                    data[at + (bigEndian ? 0 : 2)] = (byte) (values[i] >> 16);
                    data[at + 1] = (byte) (values[i] >> 8);
                    data[at + (bigEndian ? 2 : 0)] = (byte) values[i];
                }
            }
            case 4 -> {
                for (int i = from; i < to; i++, at += stride) {
                    Unaligned.putIntLE(data, at, bigEndian ? Integer.reverseBytes((int) values[i]) : (int) values[i]);
                }
            }
            default -> {
                for (int i = from; i < to; i++, at += stride) {
                    Unaligned.putLongLE(data, at, bigEndian ? Long.reverseBytes(values[i]) : values[i]);
                }
            }
        }
    }

    private short ordered(short littleEndian) {
        return bigEndian ? Short.reverseBytes(littleEndian) : littleEndian;
    }
}

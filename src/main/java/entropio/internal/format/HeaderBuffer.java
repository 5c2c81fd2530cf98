package entropio.internal.format;

import entropio.internal.bits.Varint;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32C;

/** Collects the fields of a header. Fixed-width integers and varints both put their low bits first. */
final class HeaderBuffer {
    private byte[] bytes = new byte[64];
    private int length;

    int length() {
        return length;
    }

    void clear() {
        length = 0;
    }

    void putByte(int value) {
        reserve(1);
        bytes[length++] = (byte) value;
    }

    void putInt(int value) {
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            putByte(value >>> shift);
        }
    }

    void putVarint(long value) {
        reserve(Varint.MAX_LENGTH);
        length = Varint.write(value, bytes, length);
    }

    void putBytes(byte[] source, int offset, int count) {
        reserve(count);
        System.arraycopy(source, offset, bytes, length, count);
        length += count;
    }

    /** Appends the CRC-32C of all from {@code start} on, and returns it. */
    int putCheck(int start) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, start, length - start);
        int check = (int) crc.getValue();
        putInt(check);
        return check;
    }

    void addTo(CRC32C crc) {
        crc.update(bytes, 0, length);
    }

    /** The fields so far, which the next change to this buffer spoils. */
    ByteBuffer view() {
        return ByteBuffer.wrap(bytes, 0, length);
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, 2 * bytes.length));
        }
    }
}

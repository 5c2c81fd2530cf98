package entropio.internal.format;

import java.io.IOException;
import java.io.OutputStream;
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
        long rest = value;
        for (; rest >= 0x80; rest >>>= 7) {
            putByte((int) rest | 0x80);
        }
        putByte((int) rest);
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

    void writeTo(OutputStream sink) throws IOException {
        sink.write(bytes, 0, length);
    }

    private void reserve(int count) {
        if (count > bytes.length - length) {
            bytes = Arrays.copyOf(bytes, Math.max(length + count, 2 * bytes.length));
        }
    }
}

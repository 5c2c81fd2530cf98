package entropio.internal.format;

import entropio.error.CorruptDataException;
import java.io.IOException;
import java.util.Arrays;

/**
 * The string that opens each record in independent mode, and the escaping that keeps it out of payloads.
 *
 * <p>Its bytes all differ, so it cannot overlap itself. All have the top bit set and a varint's last byte has not, so a
 * header cannot hold it, and ends in at most eight of its bytes. A false marker would thus need its second half inside a
 * payload, and there a zero follows each core.
 */
public final class Marker {
    public static final int LENGTH = 16;
    public static final int CORE_LENGTH = 7;

    private static final byte[] BYTES = {
        (byte) 0xF7, (byte) 0x9B, (byte) 0xC1, (byte) 0xAD, (byte) 0xE6, (byte) 0x93, (byte) 0xDA, (byte) 0xB5,
        (byte) 0xFA, (byte) 0x97, (byte) 0xCE, (byte) 0xA7, (byte) 0xF5, (byte) 0x8F, (byte) 0xD3, (byte) 0xB9
    };
    private static final ByteStringSearch CORE = new ByteStringSearch(Arrays.copyOfRange(BYTES, 8, 8 + CORE_LENGTH));

    private Marker() {}

    static void write(HeaderBuffer out) {
        out.putBytes(BYTES, 0, LENGTH);
    }

    /** Consumes a marker's length of input, and says whether it was the marker. */
    static boolean read(RecordInput source) throws IOException {
        int difference = 0;
        for (byte expected : BYTES) {
            difference |= source.readByte() ^ (expected & 0xFF);
        }
        return difference == 0;
    }

    /** Whether a whole marker starts at {@code offset}, and ends by {@code limit}. */
    public static boolean isAt(byte[] bytes, int offset, int limit) {
        return bytes[offset] == BYTES[0]
                && LENGTH <= limit - offset
                && Arrays.equals(bytes, offset, offset + LENGTH, BYTES, 0, LENGTH);
    }

    public static int countCores(byte[] data, int offset, int length) {
        int count = 0;
        int end = offset + length;
        for (int at = CORE.find(data, offset, end); at >= 0; at = CORE.find(data, at + CORE_LENGTH, end)) {
            count++;
        }
        return count;
    }

    /** Copies the data to the start of {@code payload}, with a zero after each core. */
    public static void escape(byte[] data, int offset, int length, byte[] payload) {
        int end = offset + length;
        int from = offset;
        int to = 0;
        for (int at = CORE.find(data, from, end); at >= 0; at = CORE.find(data, from, end)) {
            int run = at + CORE_LENGTH - from;
            System.arraycopy(data, from, payload, to, run);
            from += run;
            to += run;
            payload[to++] = 0;
        }
        System.arraycopy(data, from, payload, to, end - from);
    }

    /** Undoes {@link #escape}, where the payload is longer than the data by the number of escapes. It may work in place. */
    public static void unescape(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        int from = 0;
        int to = offset;
        for (int escapes = payloadLength - length; escapes > 0; escapes--) {
            // Each escape still to come needs a byte, so the runs copied never outgrow the data.
            int at = CORE.find(payload, from, payloadLength - escapes);
            if (at < 0 || payload[at + CORE_LENGTH] != 0) {
                throw new CorruptDataException("an escape is missing from its stored bytes");
            }
            int run = at + CORE_LENGTH - from;
            System.arraycopy(payload, from, data, to, run);
            from += run + 1;
            to += run;
        }
        System.arraycopy(payload, from, data, to, payloadLength - from);
    }
}

package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Marker;
import java.util.Arrays;

/**
 * Keeps the marker out of a transform's payload in independent mode. Literals may be sent as they are, so they hold it
 * whenever the data does, as an archive of {@code .eio} files will.
 */
final class EscapedPayload {
    /** Ends such a payload, in the place of a method. */
    private static final byte SIGN = 4;

    private EscapedPayload() {}

    /**
     * Escapes a payload in place if it needs that, and returns its length. That is {@code blockLength} or more if the
     * block must be stored instead.
     */
    static int wrap(byte[] payload, int length, int blockLength, Descriptor member) {
        int cores = member.independent() ? Marker.countCores(payload, 0, length) : 0;
        if (cores == 0) {
            return length;
        }
        if (!member.hasTransform() || length + cores + 1 >= blockLength) {
            return blockLength;
        }
        Marker.escape(Arrays.copyOf(payload, length), 0, length, payload);
        payload[length + cores] = SIGN;
        return length + cores + 1;
    }

    /** Undoes {@link #wrap} for a member with a transform, and leaves zeros after the length that it returns. */
    static int unwrap(byte[] payload, int length, Descriptor member) throws CorruptDataException {
        if (!member.independent() || length == 0 || payload[length - 1] != SIGN) {
            return length;
        }
        int escaped = length - 1;
        int bare = escaped - Marker.countCores(payload, 0, escaped);
        Marker.unescape(payload, escaped, payload, 0, bare);
        Arrays.fill(payload, bare, length, (byte) 0);
        return bare;
    }
}

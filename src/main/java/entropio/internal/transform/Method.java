package entropio.internal.transform;

import entropio.error.CorruptDataException;
import entropio.internal.format.Descriptor;

/** How a block is coded. In a member with a transform, a payload's last byte names it. */
public enum Method {
    /** By the codec alone. */
    PLAIN(0),
    LZ(1),
    DELTA(2),
    /** Matches, with {@code huffman} for every part: for what is mostly noise, which would only slow a model down. */
    LZ_HUFFMAN(3);

    private static final Method[] BY_CODE = values();

    private final int code;

    Method(int code) {
        this.code = code;
    }

    /** Ends a payload with this method, and returns its new length. */
    public int appendTo(byte[] payload, int length) {
        payload[length] = (byte) code;
        return length + 1;
    }

    /** Reads a payload's last byte, and leaves a zero there, as must follow what a codec wrote. */
    public static Method takeFrom(byte[] payload, int length, Descriptor member) throws CorruptDataException {
        int code = length == 0 ? BY_CODE.length : payload[length - 1] & 0xFF;
        if (code >= BY_CODE.length || !BY_CODE[code].isAllowedIn(member)) {
            throw new CorruptDataException("it names no method that its header allows");
        }
        payload[length - 1] = 0;
        return BY_CODE[code];
    }

    public boolean matches() {
        return this == LZ || this == LZ_HUFFMAN;
    }

    private boolean isAllowedIn(Descriptor member) {
        return this == PLAIN || (this == DELTA ? member.hasDelta() : member.hasLz());
    }
}

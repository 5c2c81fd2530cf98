package entropio.internal.message;

import static entropio.internal.format.Wording.number;

import entropio.error.CorruptDataException;
import entropio.error.DictionaryException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.bits.Varint;
import java.io.EOFException;
import java.io.IOException;
import java.util.Locale;
import java.util.zip.CRC32C;

/**
 * The bytes around a payload: a byte for the kind and a hint at the dictionary, the length, and the check.
 *
 * <p>The check is a CRC of the coded bytes plus the dictionary's <em>tag</em>, the low 24 bits of its id. So a message
 * is verified before it is decoded, and an intact one gives its tag away. The hint, five bits that follow from the tag,
 * tells that case from damage.
 *
 * @param length of the message once it is decoded
 */
public record Envelope(MessageKind kind, int length, int payloadStart, int payloadLength) {
    /** No message is longer, so that a run of literals always has a bucket. */
    public static final int MAX_LENGTH = (1 << 26) - 1;

    private static final int CHECK_BYTES = 3;
    private static final int TAG_MASK = 0xFF_FFFF;
    private static final int HINT_BITS = 5;
    private static final int HINT_MASK = (1 << HINT_BITS) - 1;
    private static final int LEAST_BYTES = 2 + CHECK_BYTES;
    private static final MessageKind[] KINDS = MessageKind.values();

    public static int headerLength(int length) {
        return 1 + Varint.length(length);
    }

    public static int overhead(int length) {
        return headerLength(length) + CHECK_BYTES;
    }

    /** Puts the header before a payload that is in place, and the check after it. Returns the length of the whole. */
    public static int seal(byte[] bytes, MessageKind kind, int length, int payloadLength, int dictionaryId) {
        int tag = dictionaryId & TAG_MASK;
        bytes[0] = (byte) (kind.number << HINT_BITS | hint(tag));
        int end = Varint.write(length, bytes, 1) + payloadLength;
        int check = crc(bytes, 0, end) ^ tag;
        for (int i = 0; i < CHECK_BYTES; i++) {
            bytes[end + i] = (byte) (check >>> (Byte.SIZE * i));
        }
        return end + CHECK_BYTES;
    }

    /** Whether these bytes pass the check with this dictionary. */
    public static boolean isIntact(byte[] bytes, int start, int size, int dictionaryId) {
        int tag = dictionaryId & TAG_MASK;
        return size >= LEAST_BYTES && (bytes[start] & HINT_MASK) == hint(tag) && tagOf(bytes, start, size) == tag;
    }

    /** Verifies a message, and finds its parts. */
    public static Envelope open(byte[] bytes, int start, int size, int dictionaryId) throws IOException {
        if (!isIntact(bytes, start, size, dictionaryId)) {
            throw diagnose(bytes, start, size, dictionaryId);
        }
        int kind = kindNumber(bytes[start]);
        if (kind < 1 || kind > KINDS.length) {
            throw new UnsupportedFormatException(
                    "the message is of kind " + kind + ", which this release does not know; use a later one");
        }
        int end = start + size - CHECK_BYTES;
        long length = Varint.read(bytes, start + 1, end);
        if (length < 0 || length > MAX_LENGTH) {
            throw damaged("it states an impossible length");
        }
        int payloadStart = start + headerLength((int) length);
        Envelope envelope = new Envelope(KINDS[kind - 1], (int) length, payloadStart, end - payloadStart);
        if (envelope.kind == MessageKind.STORED ? envelope.payloadLength != length : envelope.payloadLength >= length) {
            throw damaged("its payload of " + number(envelope.payloadLength) + " bytes does not suit its length of "
                    + number(length));
        }
        return envelope;
    }

    public static CorruptDataException damaged(String finding) {
        return new CorruptDataException("the message is damaged: " + finding);
    }

    private static IOException diagnose(byte[] bytes, int start, int size, int dictionaryId) {
        if (size < LEAST_BYTES) {
            return new EOFException(
                    "the message is cut short: it has " + size + " bytes, and the shortest has " + LEAST_BYTES);
        }
        int kind = kindNumber(bytes[start]);
        if (kind < 1 || kind > KINDS.length) {
            return new UnsupportedFormatException(format(
                    "no message starts with the byte %02x: this one is damaged, is from a later release, or is"
                            + " not a MessageCodec's",
                    bytes[start]));
        }
        int hint = bytes[start] & HINT_MASK;
        int tag = tagOf(bytes, start, size);
        if (hint != hint(dictionaryId & TAG_MASK)) {
            return hint == hint(tag)
                    ? new DictionaryException(
                            format(
                                    "wrong dictionary: the message needs the one whose id ends in %06x, and this"
                                            + " one's id is %08x",
                                    tag, dictionaryId),
                            tag)
                    : new CorruptDataException(
                            "the message fails its check: it is damaged, or is not a MessageCodec's");
        }
        long length = Varint.read(bytes, start + 1, start + size);
        if (kind == MessageKind.STORED.number && length <= MAX_LENGTH && length >= 0) {
            long whole = length + overhead((int) length);
            if (size < whole) {
                return new EOFException("the message is cut short, or its length is damaged: it has " + number(size)
                        + " of " + number(whole) + " bytes");
            }
        }
        // One wrong dictionary in 32 has the right hint, and one damaged message in 32 gives a tag that has it too.
        return new CorruptDataException("the message fails its check: it is damaged or cut short"
                + (hint == hint(tag)
                        ? format(", or needs the dictionary whose id ends in %06x, not %08x", tag, dictionaryId)
                        : ""));
    }

    private static int kindNumber(byte first) {
        return (first & 0xFF) >>> HINT_BITS;
    }

    private static int hint(int tag) {
        return tag & HINT_MASK;
    }

    /** The tag with which the message would pass its check. */
    private static int tagOf(byte[] bytes, int start, int size) {
        int end = start + size - CHECK_BYTES;
        int check = 0;
        for (int i = 0; i < CHECK_BYTES; i++) {
            check |= (bytes[end + i] & 0xFF) << (Byte.SIZE * i);
        }
        return check ^ crc(bytes, start, end);
    }

    /** It leaves out the hint, so that a damaged hint cannot pass for another dictionary's. */
    private static int crc(byte[] bytes, int start, int end) {
        CRC32C crc = new CRC32C();
        crc.update(kindNumber(bytes[start]));
        crc.update(bytes, start + 1, end - start - 1);
        return (int) crc.getValue() & TAG_MASK;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}

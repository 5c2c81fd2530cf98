package entropio;

import static entropio.internal.format.Wording.number;

import entropio.error.CorruptDataException;
import entropio.error.OutputLimitException;
import entropio.internal.message.Envelope;
import entropio.internal.message.MessageKind;
import entropio.internal.message.PayloadCoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Objects;

/**
 * Compresses short messages one at a time, such as the records of a cache, a queue or a column. Each message stands
 * alone, and needs only the same {@link PresetDictionary} to be read. A message is not an {@code .eio} stream.
 *
 * <p>A codec is immutable. One serves any number of threads, takes no lock while it codes, keeps nothing for a thread,
 * and needs no closing. Either kind reads the other's messages; the first such message waits while the dictionary
 * builds that kind's tables.
 *
 * <p>A message under 16 KiB grows by 6 bytes at most. Three of them are a check, which is verified before anything is
 * decoded. Damage, a cut or a wrong dictionary passes it once in 2<sup>24</sup> times. It is no defence against forgery.
 * Reading fails with one of these:
 *
 * <ul>
 *   <li>{@link CorruptDataException}: the message is damaged or cut short.
 *   <li>{@link java.io.EOFException}: it is cut short, and that is plain to see.
 *   <li>{@link entropio.error.DictionaryException}: it needs another dictionary. For one pair of dictionaries in 32, this
 *       cannot be told from damage, and a {@code CorruptDataException} names both causes.
 *   <li>{@link OutputLimitException}: it is longer than {@linkplain #withMaxLength the limit}, or than the target's room.
 *   <li>{@link entropio.error.UnsupportedFormatException}: it does not start as a message of this release does.
 * </ul>
 *
 * <p>The forms that take a target change no byte of it beyond those that they count, and it may overlap the source.
 */
public final class MessageCodec {
    private static final int DEFAULT_MAX_LENGTH = 16 << 20;

    private final PresetDictionary dictionary;
    private final MessageKind kind;
    private final PayloadCoder coder;
    private final int maxLength;

    private MessageCodec(PresetDictionary dictionary, MessageKind kind, int maxLength) {
        this.dictionary = dictionary;
        this.kind = kind;
        this.coder = dictionary.messageCoders().of(kind);
        this.maxLength = maxLength;
    }

    /**
     * Makes a codec that copies from the dictionary, for when time matters most. The first call for a dictionary builds
     * tables, which the dictionary then keeps.
     *
     * @param dictionary best one from {@link PresetDictionary#train}
     * @return the codec
     */
    public static MessageCodec fast(PresetDictionary dictionary) {
        return new MessageCodec(dictionary, MessageKind.FAST, DEFAULT_MAX_LENGTH);
    }

    /**
     * Makes a codec that predicts from the dictionary, for when size matters most. The first call for a dictionary
     * builds tables, which the dictionary then keeps.
     *
     * @param dictionary best one from {@link PresetDictionary#train}; only its last MiB is used
     * @return the codec
     */
    public static MessageCodec small(PresetDictionary dictionary) {
        return new MessageCodec(dictionary, MessageKind.SMALL, DEFAULT_MAX_LENGTH);
    }

    /**
     * Sets the longest message that is read, which bounds the time and memory that untrusted input can take. A longer
     * one is not written either, since it could not be read back.
     *
     * @param bytes the length before compression; the default is 16 MiB, and 64 MiB or more is never allowed
     * @return a codec with that limit
     * @throws IllegalArgumentException if it is negative
     */
    public MessageCodec withMaxLength(int bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("the limit on a message's length cannot be negative: " + bytes);
        }
        return new MessageCodec(dictionary, kind, Math.min(bytes, Envelope.MAX_LENGTH));
    }

    /**
     * Tells how much room a target needs for any message of a length.
     *
     * @param length the message's length, below 64 MiB
     * @return 5 more below 128 bytes, 6 more below 16 KiB, and never over 8 more
     * @throws IllegalArgumentException if the length is out of that range
     */
    public static int maxCompressedLength(int length) {
        if (length < 0 || length > Envelope.MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a message has less than 64 MiB, and cannot have " + number(length) + " bytes");
        }
        return length + Envelope.overhead(length);
    }

    /**
     * Compresses a message.
     *
     * @param message any bytes, or none
     * @return the compressed message
     * @throws IllegalArgumentException if the message is longer than the limit
     */
    public byte[] compress(byte[] message) {
        byte[] scratch = scratchFor(message.length);
        return Arrays.copyOf(scratch, encode(message, 0, message.length, scratch));
    }

    /**
     * Compresses a message into an array.
     *
     * @param source holds the message
     * @param offset where the message starts
     * @param length the message's length
     * @param target takes the result; room for {@link #maxCompressedLength} bytes is always enough
     * @param targetOffset where the result is to start
     * @return the result's length
     * @throws IllegalArgumentException if the message is longer than the limit, or the result does not fit
     * @throws IndexOutOfBoundsException if a range lies outside its array
     */
    public int compress(byte[] source, int offset, int length, byte[] target, int targetOffset) {
        Objects.checkFromIndexSize(offset, length, source.length);
        Objects.checkFromToIndex(targetOffset, target.length, target.length);
        byte[] scratch = scratchFor(length);
        int size = encode(source, offset, length, scratch);
        requireRoom(size, target.length - targetOffset);
        System.arraycopy(scratch, 0, target, targetOffset, size);
        return size;
    }

    /**
     * Compresses all that remains in one buffer into another. Both positions advance, or on a failure neither does.
     *
     * @param source the message; it may be direct or read-only
     * @param target takes the result; room for {@link #maxCompressedLength} bytes is always enough
     * @return the result's length
     * @throws IllegalArgumentException if the message is longer than the limit, the result does not fit, or the two
     *     buffers are one
     * @throws ReadOnlyBufferException if the target is read-only
     */
    public int compress(ByteBuffer source, ByteBuffer target) {
        requireWritable(source, target);
        byte[] scratch = scratchFor(source.remaining());
        int size = encode(arrayOf(source), offsetOf(source), source.remaining(), scratch);
        requireRoom(size, target.remaining());
        target.put(scratch, 0, size);
        source.position(source.limit());
        return size;
    }

    /**
     * Restores a message.
     *
     * @param compressed one whole compressed message
     * @return the message
     * @throws IOException if it cannot be read, as listed {@linkplain MessageCodec above}
     */
    public byte[] decompress(byte[] compressed) throws IOException {
        Envelope envelope = open(compressed, 0, compressed.length, maxLength);
        byte[] message = new byte[envelope.length()];
        decode(envelope, compressed, message, 0);
        return message;
    }

    /**
     * Restores a message into an array.
     *
     * @param source holds one whole compressed message
     * @param offset where that starts
     * @param length its length
     * @param target takes the message
     * @param targetOffset where the message is to start
     * @return the message's length
     * @throws OutputLimitException if it does not fit; {@link OutputLimitException#needed} is then its length
     * @throws IOException if it cannot be read, as listed {@linkplain MessageCodec above}
     * @throws IndexOutOfBoundsException if a range lies outside its array
     */
    public int decompress(byte[] source, int offset, int length, byte[] target, int targetOffset) throws IOException {
        Objects.checkFromIndexSize(offset, length, source.length);
        Objects.checkFromToIndex(targetOffset, target.length, target.length);
        Envelope envelope = open(source, offset, length, target.length - targetOffset);
        decode(envelope, source, target, targetOffset);
        return envelope.length();
    }

    /**
     * Restores the message that remains in one buffer into another. Both positions advance, or on a failure neither
     * does.
     *
     * @param source one whole compressed message; it may be direct or read-only
     * @param target takes the message
     * @return the message's length
     * @throws OutputLimitException if it does not fit; {@link OutputLimitException#needed} is then its length
     * @throws IOException if it cannot be read, as listed {@linkplain MessageCodec above}
     * @throws IllegalArgumentException if the two buffers are one
     * @throws ReadOnlyBufferException if the target is read-only
     */
    public int decompress(ByteBuffer source, ByteBuffer target) throws IOException {
        requireWritable(source, target);
        // No message within the limit is this long, so it is refused before a direct buffer is copied.
        if (source.remaining() > maxCompressedLength(maxLength)) {
            throw tooLong(source.remaining() - Envelope.overhead(source.remaining()));
        }
        byte[] compressed = arrayOf(source);
        Envelope envelope = open(compressed, offsetOf(source), source.remaining(), target.remaining());
        if (target.hasArray()) {
            decode(envelope, compressed, arrayOf(target), offsetOf(target));
            target.position(target.position() + envelope.length());
        } else {
            byte[] message = new byte[envelope.length()];
            decode(envelope, compressed, message, 0);
            target.put(message);
        }
        source.position(source.limit());
        return envelope.length();
    }

    /**
     * Verifies a message's check without decoding it. This picks the codec for a message when several dictionaries are
     * in use.
     *
     * @param compressed any bytes
     * @return whether they are an intact message that was written with this codec's dictionary
     */
    public boolean recognizes(byte[] compressed) {
        return Envelope.isIntact(compressed, 0, compressed.length, dictionary.id());
    }

    private byte[] scratchFor(int length) {
        if (length > maxLength) {
            throw new IllegalArgumentException(overLimit(length));
        }
        return new byte[length + Envelope.overhead(length) + PayloadCoder.SLACK];
    }

    private int encode(byte[] message, int start, int length, byte[] scratch) {
        int header = Envelope.headerLength(length);
        int coded = length == 0 ? 0 : coder.encode(message, start, length, scratch, header);
        if (coded < length) {
            return Envelope.seal(scratch, kind, length, coded, dictionary.id());
        }
        System.arraycopy(message, start, scratch, header, length);
        return Envelope.seal(scratch, MessageKind.STORED, length, length, dictionary.id());
    }

    private Envelope open(byte[] compressed, int start, int size, int room) throws IOException {
        Envelope envelope = Envelope.open(compressed, start, size, dictionary.id());
        if (envelope.length() > maxLength) {
            throw tooLong(envelope.length());
        }
        if (envelope.length() > room) {
            throw new OutputLimitException(noRoom(envelope.length(), room), envelope.length(), room);
        }
        return envelope;
    }

    private void decode(Envelope envelope, byte[] compressed, byte[] message, int start) throws CorruptDataException {
        if (envelope.kind() == MessageKind.STORED) {
            System.arraycopy(compressed, envelope.payloadStart(), message, start, envelope.length());
            return;
        }
        byte[] payload = new byte[envelope.payloadLength() + PayloadCoder.SLACK];
        System.arraycopy(compressed, envelope.payloadStart(), payload, 0, envelope.payloadLength());
        try {
            dictionary
                    .messageCoders()
                    .of(envelope.kind())
                    .decode(payload, envelope.payloadLength(), message, start, envelope.length());
        } catch (CorruptDataException finding) {
            throw Envelope.damaged(String.valueOf(finding.getMessage()));
        }
    }

    private OutputLimitException tooLong(int length) {
        return new OutputLimitException(overLimit(length), length, maxLength);
    }

    private String overLimit(int length) {
        return "the message has " + number(length) + " bytes, and the limit is " + number(maxLength) + "; "
                + (length > Envelope.MAX_LENGTH
                        ? "data of 64 MiB or more needs a stream"
                        : "MessageCodec.withMaxLength raises it");
    }

    private static String noRoom(int size, int room) {
        return "the result has " + number(size) + " bytes, and the target has room for " + number(room);
    }

    private static void requireRoom(int size, int room) {
        if (size > room) {
            throw new IllegalArgumentException(noRoom(size, room));
        }
    }

    @SuppressWarnings("ReferenceEquality") // Buffers are equal by content, and only one position for both is at fault.
    private static void requireWritable(ByteBuffer source, ByteBuffer target) {
        if (target.isReadOnly()) {
            throw new ReadOnlyBufferException();
        }
        if (source == target) {
            throw new IllegalArgumentException("the source and the target are one buffer");
        }
    }

    /** An array that holds what remains in a buffer, from {@link #offsetOf} on. */
    @SuppressWarnings("ByteBufferBackingArray") // offsetOf applies the array's offset.
    private static byte[] arrayOf(ByteBuffer buffer) {
        if (buffer.hasArray()) {
            return buffer.array();
        }
        byte[] copy = new byte[buffer.remaining()];
        buffer.get(buffer.position(), copy);
        return copy;
    }

    private static int offsetOf(ByteBuffer buffer) {
        return buffer.hasArray() ? buffer.arrayOffset() + buffer.position() : 0;
    }
}

package entropio.internal.message;

import entropio.error.CorruptDataException;

/** Turns a message into a payload and back, with one dictionary. Immutable, and so safe for many threads. */
public interface PayloadCoder {
    /** The spare bytes that follow a payload's room, which may be read and written. */
    int SLACK = 16;

    /**
     * Codes {@code length >= 1} bytes into room for as many, from {@code offset} on.
     *
     * @return the payload's length, or at least {@code length} if coding saves nothing
     */
    int encode(byte[] message, int start, int length, byte[] target, int offset);

    /** Writes just the {@code length} bytes from {@code start} on. Any payload is safe. */
    void decode(byte[] payload, int payloadLength, byte[] message, int start, int length) throws CorruptDataException;
}

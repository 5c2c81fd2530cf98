package entropio.internal.codec;

import entropio.error.CorruptDataException;
import entropio.internal.memory.MemoryBudget;

/**
 * Turns blocks of bytes into payloads and back. An instance holds one model and serves one thread at a time.
 *
 * <p>A {@link CodecDescription} makes it. Tables come with the first block and grow with the data, so that a short
 * message stays cheap. Each is claimed from the budget first, so any method but {@link #reset} may throw {@link
 * MemoryBudget.Exhausted}, after which the instance is of no use.
 *
 * <p>Encoding a block, decoding it and learning it leave the model in the same state.
 */
public interface BlockCodec {
    /** Spare bytes at the end of every payload array, so that wide loads and stores need no tail case. */
    int SLACK = 64;

    /** The longest block. */
    int MAX_BLOCK_SIZE = 64 << 20;

    /**
     * Codes {@code length >= 1} bytes into the start of {@code payload}. The model learns from all of them, whether
     * or not the payload fits.
     *
     * @param payload at least {@code length + SLACK} bytes of any content; neither that nor its size affects the result
     * @return the payload's length, which may be 0; any value of {@code length} or more means that coding does not
     *     pay, and that {@code payload} holds nothing of use
     */
    int encode(byte[] data, int offset, int length, byte[] payload);

    /**
     * Decodes exactly {@code length >= 1} bytes, and touches {@code data} nowhere else. A damaged payload gives wrong
     * bytes, which the frame's checksum catches, or the exception: never an unchecked one, and never more than linear
     * time. After either, the model is of no use until it is reset.
     *
     * @param payload {@code payloadLength < length} bytes, then {@code SLACK} zeros, then perhaps anything
     * @throws CorruptDataException with the cause alone; the frame adds the place
     */
    void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length) throws CorruptDataException;

    /** Leaves the model as {@link #encode} would, without a payload: for a stored block, or a dictionary. */
    default void learn(byte[] data, int offset, int length) {}

    /** Forgets all that was learned, in time proportional to that plus a few microseconds. Tables and claims stay. */
    default void reset() {}

    /**
     * Replaces the model with a copy of another's, which has the same class and parameters. Only reads {@code
     * primed}, because many threads share it.
     */
    default void copyModelFrom(BlockCodec primed) {}
}

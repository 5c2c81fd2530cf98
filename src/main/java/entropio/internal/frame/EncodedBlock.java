package entropio.internal.frame;

/** What {@link BlockEncoder} made of a block. Reused, with its buffer, from one block to the next. */
final class EncodedBlock {
    BlockKind kind = BlockKind.END;
    long dataOffset;
    int length;
    int check;
    byte[] payload = Buffers.EMPTY;
    int payloadLength;
}

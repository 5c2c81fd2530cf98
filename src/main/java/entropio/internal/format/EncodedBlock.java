package entropio.internal.format;

import entropio.internal.block.BlockEncoder;
import entropio.internal.memory.Buffers;

/** What {@link BlockEncoder} made of a block. Reused, with its buffer, from one block to the next. */
public final class EncodedBlock {
    public BlockKind kind = BlockKind.END;
    public long dataOffset;
    public int length;
    public int check;
    public byte[] payload = Buffers.EMPTY;
    public int payloadLength;
}

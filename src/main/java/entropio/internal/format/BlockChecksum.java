package entropio.internal.format;

import java.util.zip.CRC32C;

/**
 * A block's CRC-32C. It covers the block's place and the checksum before it, as well as its lengths and decoded bytes,
 * so a block that is sound but misplaced fails too.
 */
public final class BlockChecksum {
    private final CRC32C crc = new CRC32C();
    private final HeaderBuffer fields = new HeaderBuffer();

    public int of(long dataOffset, int link, BlockKind kind, int payloadLength, byte[] data, int offset, int length) {
        fields.clear();
        fields.putInt(link);
        fields.putVarint(dataOffset);
        fields.putVarint(kind.tag(length));
        fields.putVarint(kind.extra(length, payloadLength));
        crc.reset();
        fields.addTo(crc);
        crc.update(data, offset, length);
        return (int) crc.getValue();
    }
}

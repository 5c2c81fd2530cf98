package entropio.internal.format;

import entropio.internal.codec.Learning;

/**
 * A block's header, or an end mark, as it was read.
 *
 * @param position where the record starts in the file
 * @param dataOffset the member's decoded bytes before this record
 * @param link the previous checksum of an ordinary member; 0 in independent mode
 */
public record BlockHeader(
        Descriptor member,
        long position,
        BlockKind kind,
        long dataOffset,
        int length,
        int payloadLength,
        int link,
        int check) {

    /** Whether it was coded with a model or a window that earlier blocks of its member have changed. */
    public boolean needsEarlierBlocks() {
        return kind == BlockKind.CODED
                && dataOffset > 0
                && !member.independent()
                && (member.hasTransform() || member.codec().learning() != Learning.NONE);
    }
}

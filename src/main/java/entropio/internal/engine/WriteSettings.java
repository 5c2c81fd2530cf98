package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.block.Presets;
import entropio.internal.format.Descriptor;

/**
 * How to write a member.
 *
 * @param syncFlush whether a flush ends the block
 */
public record WriteSettings(Descriptor member, int blockSize, boolean syncFlush, Presets presets, Resources resources) {
    BlockEncoder newBlockEncoder() {
        return new BlockEncoder(member, presets, resources.memory());
    }
}

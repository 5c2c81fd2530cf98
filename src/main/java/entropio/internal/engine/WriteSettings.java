package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.block.Presets;
import entropio.internal.format.Descriptor;
import entropio.internal.transform.TransformEncoder;
import entropio.internal.transform.TransformSettings;

/**
 * How to write a member.
 *
 * @param syncFlush whether a flush ends the block
 */
public record WriteSettings(
        Descriptor member,
        TransformSettings transform,
        int blockSize,
        boolean syncFlush,
        Presets presets,
        Resources resources) {
    BlockEncoder newBlockEncoder() {
        return new BlockEncoder(member, transform, presets, resources.memory());
    }

    /** As {@link Resources#workersFor}. */
    int workers() {
        return resources.workersFor(
                member, member.hasTransform() ? TransformEncoder.extraMemory(member, transform) : 0);
    }
}

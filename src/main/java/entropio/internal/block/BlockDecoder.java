package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.format.BlockChecksum;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Marker;
import entropio.internal.format.Wording;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns the payloads of one kind of member into verified bytes. After a failure it can only start a model afresh. */
public final class BlockDecoder {
    private final Descriptor member;
    private final Presets presets;
    private final MemoryLimits limits;
    private final MemoryBudget budget;
    private final BlockChecksum checksum = new BlockChecksum();
    private @Nullable MemberModel model;

    public BlockDecoder(Descriptor member, Presets presets, MemoryLimits limits, MemoryBudget budget) {
        this.member = member;
        this.presets = presets;
        this.limits = limits;
        this.budget = budget.share();
    }

    Descriptor member() {
        return member;
    }

    /** Decodes into {@code data}, where it leaves zeros if it fails. */
    public void decode(BlockHeader block, byte[] payload, byte[] data, int offset) throws IOException {
        boolean verified = false;
        try {
            decodeAndVerify(block, payload, data, offset);
            verified = true;
        } catch (CorruptDataException fault) {
            CorruptDataException placed = new CorruptDataException("the block at offset "
                    + Wording.number(block.position()) + " is damaged: " + fault.getMessage() + "; it starts at byte "
                    + Wording.number(block.dataOffset()) + " of its member's data");
            placed.initCause(fault.getCause());
            throw placed;
        } catch (MemoryBudget.Exhausted | OutOfMemoryError exhausted) {
            model = null;
            budget.release(budget.held());
            throw limits.outgrown(block, exhausted);
        } finally {
            if (!verified) {
                Arrays.fill(data, offset, offset + block.length(), (byte) 0);
            }
        }
    }

    private void decodeAndVerify(BlockHeader block, byte[] payload, byte[] data, int offset)
            throws CorruptDataException {
        if (model == null) {
            model = new MemberModel(member, presets.codecOf(member), presets, limits, budget);
        }
        model.startBlock(block.dataOffset());
        int length = block.length();
        if (block.kind() == BlockKind.CODED) {
            model.codec().decode(payload, block.payloadLength(), data, offset, length);
        } else {
            Marker.unescape(payload, block.payloadLength(), data, offset, length);
        }
        if (block.check()
                != checksum.of(
                        block.dataOffset(), block.link(), block.kind(), block.payloadLength(), data, offset, length)) {
            throw new CorruptDataException("it fails its checksum");
        }
        if (block.kind() == BlockKind.LEARNED) {
            model.learn(data, offset, length);
        }
    }
}

package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.format.BlockChecksum;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Wording;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.usermodel.ModelFailure;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns the payloads of one kind of member into verified bytes. After a failure it can only start a model afresh. */
public final class BlockDecoder {
    private final Descriptor member;
    private final Presets presets;
    private final MemoryLimits limits;
    private final MemoryBudget budget;
    private final BlockChecksum checksum = new BlockChecksum();
    private @Nullable PayloadDecoder models;

    public BlockDecoder(Descriptor member, Presets presets, MemoryLimits limits, MemoryBudget budget) {
        this.member = member;
        this.presets = presets;
        this.limits = limits;
        this.budget = budget.share();
    }

    Descriptor member() {
        return member;
    }

    /**
     * Decodes a block into the destination, or else into the window, where it lasts until the next one.
     *
     * @param mayLend false to have it end up in the destination either way
     */
    DecodedBlock decode(BlockHeader block, byte[] payload, Destination destination, boolean mayLend)
            throws IOException {
        try {
            DecodedBlock decoded = decodeAndVerify(block, payload, destination);
            return mayLend ? decoded : moved(decoded, destination.placeFor(block));
        } catch (CorruptDataException | ModelFailure fault) {
            throw damaged(block, fault);
        } catch (MemoryBudget.Exhausted | OutOfMemoryError exhausted) {
            models = null;
            budget.release(budget.held());
            throw limits.outgrown(block, exhausted);
        }
    }

    private DecodedBlock decodeAndVerify(BlockHeader block, byte[] payload, Destination destination)
            throws CorruptDataException {
        if (models == null) {
            models = new PayloadDecoder(member, presets, limits, budget);
        }
        DecodedBlock decoded = models.decode(block, payload, destination);
        int check = checksum.of(
                block.dataOffset(),
                block.link(),
                block.kind(),
                block.payloadLength(),
                decoded.bytes(),
                decoded.offset(),
                block.length());
        if (check != block.check()) {
            throw new CorruptDataException("it fails its checksum");
        }
        models.accept(decoded);
        return decoded;
    }

    /** Nothing tells damage from a user's model that only has the name of the writer's. */
    private CorruptDataException damaged(BlockHeader block, Exception fault) {
        String orElse =
                member.hasUserModel() ? ", or was written with another model named '" + member.modelName() + "'" : "";
        CorruptDataException placed = new CorruptDataException("the block at offset " + Wording.number(block.position())
                + " is damaged" + orElse + ": " + fault.getMessage() + "; it starts at byte "
                + Wording.number(block.dataOffset()) + " of its member's data");
        placed.initCause(fault.getCause());
        return placed;
    }

    private static DecodedBlock moved(DecodedBlock from, DecodedBlock to) {
        if (from.bytes() != to.bytes()) {
            System.arraycopy(
                    from.bytes(),
                    from.offset(),
                    to.bytes(),
                    to.offset(),
                    from.header().length());
        }
        return to;
    }
}

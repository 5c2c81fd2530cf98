package entropio.internal.engine;

import entropio.error.OutputLimitException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.block.BlockReader;
import entropio.internal.block.MemoryLimits;
import entropio.internal.block.Presets;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.format.Wording;
import java.io.IOException;

/**
 * How to read, and the gate that holds members to it.
 *
 * @param filter asked first about each member
 */
public record ReadSettings(
        boolean singleMember, long outputLimit, Presets presets, Resources resources, MemberGate filter)
        implements MemberGate {

    /** Reads any members on the calling thread, with no presets and no cap on output. */
    public static ReadSettings withMemoryLimits(MemoryLimits memory) {
        return new ReadSettings(false, Long.MAX_VALUE, Presets.NONE, new Resources(1, null, memory), MemberGate.OPEN);
    }

    public ReadSettings withSingleMember() {
        return new ReadSettings(true, outputLimit, presets, resources, filter);
    }

    @Override
    public void admit(Descriptor member, long position) throws IOException {
        filter.admit(member, position);
        resources.memory().admit(member, position);
        presets.admit(member, position);
    }

    /** This gate, but refusing an ordinary member with a message that ends in {@code advice}. */
    public MemberGate independentOnly(String advice) {
        return (member, position) -> {
            if (!member.independent()) {
                throw new UnsupportedFormatException(
                        "the member at offset " + Wording.number(position) + " is not in independent mode, " + advice);
            }
            admit(member, position);
        };
    }

    public BlockReader newBlockReader() {
        return new BlockReader(presets, resources.memory());
    }

    /** Refuses, before it is decoded, a block that would take the output past its cap. */
    public void requireRoom(BlockHeader block, long outputBefore) throws OutputLimitException {
        if (block.length() > outputLimit - outputBefore) {
            throw new OutputLimitException(
                    "the block at offset " + Wording.number(block.position()) + " takes the output past its limit of "
                            + Wording.number(outputLimit) + " bytes; raise it with Options.withOutputLimit",
                    outputBefore + block.length(),
                    outputLimit);
        }
    }
}

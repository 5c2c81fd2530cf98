package entropio.internal.engine;

import entropio.error.DictionaryException;
import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.block.DictionaryModels;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.format.Wording;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * How to read, and the gate that holds members to it.
 *
 * @param filter asked first about each member
 */
public record ReadSettings(
        boolean singleMember,
        long outputLimit,
        @Nullable DictionaryModels dictionary,
        Resources resources,
        MemberGate filter)
        implements MemberGate {

    /** Reads any members on the calling thread, with no dictionary and no cap on output. */
    public static ReadSettings withMemoryLimit(long memoryLimit) {
        return new ReadSettings(false, Long.MAX_VALUE, null, new Resources(1, null, memoryLimit), MemberGate.OPEN);
    }

    @Override
    public void admit(Descriptor member, long position) throws IOException {
        filter.admit(member, position);
        long needed = member.memoryNeeded();
        long limit = Math.min(resources.memoryLimit(), Runtime.getRuntime().maxMemory());
        if (needed > limit) {
            boolean heapTooSmall = needed > Runtime.getRuntime().maxMemory() / 4 * 3;
            throw new MemoryLimitException(
                    "the member at offset " + Wording.number(position) + " needs " + Wording.need(needed)
                            + " to decode and the limit is " + Wording.limit(limit) + "; raise it with "
                            + (heapTooSmall ? "a larger heap (-Xmx) and, if set, " : "") + "Options.withMemoryLimit",
                    needed,
                    limit);
        }
        if (member.hasDictionary() && (dictionary == null || dictionary.id() != member.dictionaryId())) {
            throw new DictionaryException(
                    "the member at offset " + Wording.number(position) + " needs the dictionary with id "
                            + Wording.dictionaryId(member.dictionaryId()) + ", but "
                            + (dictionary == null
                                    ? "none was given"
                                    : "the one given has id " + Wording.dictionaryId(dictionary.id())),
                    member.dictionaryId());
        }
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

    /** For a member that is within the limit, when the rest of the program has left too little of the heap. */
    public static MemoryLimitException heapExhausted(BlockHeader block, OutOfMemoryError cause) {
        long needed = block.member().memoryNeeded();
        MemoryLimitException failure = new MemoryLimitException(
                "the block at offset " + Wording.number(block.position()) + " needs up to " + Wording.need(needed)
                        + " to decode, and the heap does not have that free; give the JVM a larger one (-Xmx)",
                needed,
                Runtime.getRuntime().freeMemory());
        failure.initCause(cause);
        return failure;
    }
}

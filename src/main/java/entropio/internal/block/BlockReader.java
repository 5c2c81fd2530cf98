package entropio.internal.block;

import entropio.internal.format.BlockHeader;
import entropio.internal.format.Descriptor;
import entropio.internal.format.RecordReader;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads and decodes the blocks of any members on the calling thread, within the memory limits. It keeps the tables of
 * the last few kinds of member while there is room, so that members which take turns do not each build their own.
 */
public final class BlockReader {
    private static final int MAX_KINDS = 4;

    private final Presets presets;
    private final MemoryLimits limits;
    private final List<BlockDecoder> decoders = new ArrayList<>();
    private MemoryBudget budget;
    private BlockBuffer buffer;
    private @Nullable BlockDecoder current;

    public BlockReader(Presets presets, MemoryLimits limits) {
        this.presets = presets;
        this.limits = limits;
        this.budget = limits.newBudget();
        this.buffer = new BlockBuffer(limits, budget);
    }

    /** Reads the block that {@code records} is at. The bytes last until the next call. */
    public DecodedBlock read(BlockHeader block, RecordReader records) throws IOException {
        BlockDecoder decoder = load(block, records);
        return buffer.decode(block, decoder);
    }

    /** Reads the block that {@code records} is at, into an array that has {@code room} for it and perhaps more. */
    public void read(BlockHeader block, RecordReader records, byte[] target, int offset, int room) throws IOException {
        BlockDecoder decoder = load(block, records);
        buffer.decode(block, decoder, target, offset, room);
    }

    /** Frees all tables and buffers. The next block must be one that starts a model afresh. */
    public void clear() {
        decoders.clear();
        current = null;
        budget = limits.newBudget();
        buffer = new BlockBuffer(limits, budget);
    }

    private BlockDecoder load(BlockHeader block, RecordReader records) throws IOException {
        if (current == null || !current.member().sameAs(block.member())) {
            current = decoderFor(block.member());
        }
        buffer.load(block, records);
        return current;
    }

    private BlockDecoder decoderFor(Descriptor member) {
        if (budget.held() > limits.spareBeside(member)) {
            clear();
        }
        for (BlockDecoder kept : decoders) {
            if (kept.member().sameAs(member)) {
                return kept;
            }
        }
        if (decoders.size() == MAX_KINDS) {
            clear();
        }
        BlockDecoder decoder = new BlockDecoder(member, presets, limits, budget);
        decoders.add(decoder);
        return decoder;
    }
}

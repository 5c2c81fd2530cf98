package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.format.Descriptor;
import entropio.internal.memory.MemoryBudget;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32C;

/**
 * A preset dictionary, and the last few models that have learned from it. Safe for many threads, none of which ever
 * waits for another: a stream that finds no model learns the dictionary itself, and leaves a copy.
 */
public final class DictionaryModels {
    /** Part of the format: a model learns the dictionary in blocks of this length. */
    private static final int PIECE = 64 << 10;

    /** With the next, a bound on what headers with ever new parameters can pile up. */
    private static final int MAX_MODELS = 4;

    /** Older models are kept only while all together are within this. */
    private static final long MAX_BYTES_WITH_OLDER = 16 << 20;

    /** A model that is copied and never changed, and the heap that it holds. */
    private record Primed(Descriptor member, BlockCodec model, long bytes) {
        boolean serves(Descriptor other) {
            return member.codecId() == other.codecId()
                    && member.order() == other.order()
                    && member.memoryKib() == other.memoryKib();
        }
    }

    private final byte[] content;
    private final int id;

    /** The newest first. Of two streams that add one at once, one may lose it, which costs only time. */
    private volatile List<Primed> primed = List.of();

    /** Keeps {@code content}, which must not change. */
    public DictionaryModels(byte[] content) {
        this.content = content;
        CRC32C crc = new CRC32C();
        crc.update(content);
        this.id = (int) crc.getValue();
    }

    public int id() {
        return id;
    }

    /** Not a copy. */
    public byte[] content() {
        return content;
    }

    /** The heap that the kept models hold. */
    public long bytesHeld() {
        long total = 0;
        for (Primed kept : primed) {
            total += kept.bytes;
        }
        return total;
    }

    /** Gives {@code codec} the state of a fresh one that has learned the dictionary, if such a model is kept. */
    boolean copyInto(BlockCodec codec, Descriptor member) {
        for (Primed kept : primed) {
            if (kept.serves(member)) {
                codec.copyModelFrom(kept.model);
                return true;
            }
        }
        return false;
    }

    /** Has a fresh codec learn the dictionary. */
    void teach(BlockCodec codec) {
        for (int offset = 0; offset < content.length; offset += PIECE) {
            codec.learn(content, offset, Math.min(PIECE, content.length - offset));
        }
    }

    /** Keeps a copy of a codec that was just taught, if it and the older ones that stay fit in {@code room} bytes. */
    void keepCopyOf(BlockCodec taught, Descriptor member, long room) {
        MemoryBudget budget = MemoryBudget.of(room);
        BlockCodec copy;
        try {
            copy = member.codec().create(member.parameters(), budget);
            copy.copyModelFrom(taught);
        } catch (MemoryBudget.Exhausted tooLarge) {
            return;
        }
        List<Primed> kept = new ArrayList<>(List.of(new Primed(member, copy, budget.held())));
        long total = budget.held();
        for (Primed older : primed) {
            total += older.bytes;
            if (kept.size() < MAX_MODELS && total <= Math.min(room, MAX_BYTES_WITH_OLDER) && !older.serves(member)) {
                kept.add(older);
            }
        }
        primed = kept;
    }
}

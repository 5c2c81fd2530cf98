package entropio.internal.transform.delta;

import entropio.internal.bits.BitPacker;
import entropio.internal.memory.Buffers;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.BlockSurvey;
import entropio.internal.transform.delta.layout.RecordLayout;
import entropio.internal.transform.delta.layout.Stretch;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartWriter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes blocks as predicted numbers. Each block is planned, and then written or not. Serves one thread at a time. */
public final class DeltaEncoder {
    /** How many kinds of part there are. */
    public static final int SLOTS = Slots.COUNT;

    private final PartCodecs codecs;
    private final MemoryBudget budget;
    private final BlockSurvey survey;
    private final ResidualWriter parts;
    private final RunWriter runs;

    private List<Stretch> plan = List.of();

    /** Where the planned block lies in all the data. */
    private long dataOffset;

    /** The raw bits of a block that was predicted, and has not been written. */
    private @Nullable BitPacker measured;

    private byte[] rawBits = Buffers.EMPTY;

    /**
     * @param effort 1 to 9
     * @param stated the layout, or null to find it from the data
     * @param codecs with {@link #SLOTS} slots
     */
    public DeltaEncoder(int effort, @Nullable RecordLayout stated, PartCodecs codecs, MemoryBudget budget) {
        this.codecs = codecs;
        this.budget = budget;
        this.survey = new BlockSurvey(stated, Effort.of(effort).probes());
        this.parts = new ResidualWriter(budget);
        this.runs = new RunWriter(Effort.of(effort), stated != null, parts, budget);
    }

    /** The most heap that an instance holds, apart from its codecs. */
    public static long memoryNeeded(int maxBlockLength) {
        return RunWriter.memoryNeeded(maxBlockLength)
                + ResidualWriter.memoryNeeded(maxBlockLength)
                + BlockSurvey.MEMORY
                + rawBitsRoom(maxBlockLength) * 9L / 8;
    }

    /** Forgets earlier blocks, and has the codecs do so. */
    public void reset() {
        survey.reset();
        runs.reset();
        measured = null;
        codecs.reset();
    }

    /**
     * Finds where a block holds numbers, from a sample. Changes nothing that a reader must follow.
     *
     * @param dataOffset where the block lies in all the data
     * @return roughly its coded length, or {@code length} if it holds no numbers
     */
    public int plan(byte[] data, int offset, int length, long dataOffset) {
        if (measured != null) {
            // The reader never saw that block's values, so the next run must bring its layout.
            runs.reset();
            measured = null;
        }
        this.dataOffset = dataOffset;
        plan = survey.survey(data, offset, length, dataOffset);
        int estimate = 0;
        boolean hasNumbers = false;
        for (Stretch stretch : plan) {
            estimate += stretch.estimate();
            hasNumbers |= stretch.layout() != null;
        }
        return hasNumbers ? estimate : length;
    }

    /** How many bytes of the block that was planned last are not numbers. */
    public int plainBytes() {
        return plan.stream()
                .filter(stretch -> stretch.layout() == null)
                .mapToInt(Stretch::length)
                .sum();
    }

    /**
     * Predicts the block that was planned last, which is most of the work of writing it. It touches no codec, so the
     * block may still be sent in another way.
     *
     * @return about how many bytes {@link #write} puts with a codec of order 0
     */
    public int measure(byte[] data, int offset, int length) {
        return predict(data, offset, length).end() + parts.estimatedLength();
    }

    /** Writes the block that was planned last. If that takes {@code length} bytes or more, they may be of no use. */
    public void write(byte[] data, int offset, int length, PartWriter out) {
        int rawLength = predict(data, offset, length).end();
        measured = null;
        parts.finish(codecs, out);
        out.putNumber(rawLength);
        out.putBytes(rawBits, 0, Math.min(rawLength, rawBits.length));
    }

    /** Fills the parts and the raw bits, unless that was done. */
    private BitPacker predict(byte[] data, int offset, int length) {
        if (measured != null) {
            return measured;
        }
        rawBits = budget.atLeast(rawBits, rawBitsRoom(length));
        BitPacker bits = new BitPacker(rawBits, 0);
        parts.start(length);
        for (Stretch stretch : plan) {
            runs.write(stretch, data, offset, length, dataOffset, bits);
        }
        parts.sort();
        measured = bits;
        return bits;
    }

    /** Bits that pass this are dropped, by when the payload is longer than the block. */
    private static int rawBitsRoom(int blockLength) {
        return blockLength + (4 << 10);
    }
}

package entropio.internal.transform.delta;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;

/** Undoes {@link DeltaEncoder}. Serves one thread at a time. */
public final class DeltaDecoder {
    private final PartCodecs codecs;
    private final MemoryBudget budget;
    private final Channels channels;
    private final ResidualReader residuals;
    private final Filters filters = new Filters();
    private long[] scratch = {};

    /** @param codecs with {@link DeltaEncoder#SLOTS} slots */
    public DeltaDecoder(PartCodecs codecs, MemoryBudget budget) {
        this.codecs = codecs;
        this.budget = budget;
        this.channels = new Channels(budget);
        this.residuals = new ResidualReader(budget);
    }

    /** The most heap that an instance holds, apart from its codecs. */
    public static long memoryNeeded(int maxBlockLength) {
        return Channels.memoryNeeded(maxBlockLength)
                + ResidualReader.memoryNeeded(maxBlockLength)
                + Filters.MEMORY
                + 2L * Long.BYTES * Math.min(maxBlockLength, Channels.MAX_RUN_VALUES);
    }

    /** Forgets earlier blocks, and has the codecs do so. */
    public void reset() {
        channels.clear();
        codecs.reset();
    }

    /** Decodes exactly {@code length >= 1} bytes. After an exception, the decoder is of no use until it is reset. */
    public void decode(PartReader in, byte[] data, int offset, int length) throws CorruptDataException {
        residuals.start(in, codecs, length);
        int bitsLength = in.getNumber(in.remaining(), "the length of the raw bits");
        int bitsStart = in.takeBytes(bitsLength);
        BitUnpacker bits = new BitUnpacker(in.payload(), bitsStart, bitsStart + bitsLength);
        for (int at = offset; at < offset + length; ) {
            at += decodeRun(bits, data, at, offset + length - at);
        }
        residuals.requireEnd();
        if (bits.end() != bitsStart + bitsLength) {
            throw new CorruptDataException("the raw bits go on after the last run");
        }
    }

    /** Returns the run's length in bytes. */
    private int decodeRun(BitUnpacker bits, byte[] data, int offset, int bytesLeft) throws CorruptDataException {
        int kind = WideNumbers.readUpTo(bits, 0, RunKind.AFTER_GAP, "a run's kind");
        long less = WideNumbers.read(bits);
        if (less < 0 || less >= bytesLeft) {
            throw new CorruptDataException("a run passes the end of its block");
        }
        int count = (int) less + 1;
        if (kind == RunKind.BYTES) {
            residuals.getBytes(data, offset, count);
            return count;
        }
        if (kind == RunKind.NEW_LAYOUT) {
            channels.read(bits, count, bytesLeft);
        } else if (channels.size() == 0) {
            throw new CorruptDataException("a run of numbers has no layout");
        } else {
            Channels.requireFit(count, channels.size(), channels.recordSize(), bytesLeft);
            if (kind == RunKind.AFTER_GAP) {
                filters.bridgeGap(channels);
            }
            channels.nextRun(count);
        }
        if (scratch.length < count) {
            scratch = budget.grow(scratch, count);
        }
        int fieldOffset = offset;
        for (int index = 0; index < channels.size(); index++) {
            Channel channel = channels.get(index);
            if (bits.read(1) == 1) {
                channel.inertia = bits.read(Slots.INERTIA_BITS);
                channel.predictor = Predictor.read(bits, index, channels.row());
            }
            residuals.get(channel, channels.from(), channels.to(), channels.row(), bits);
            filters.restore(channels, index);
            channel.store(channels.from(), channels.to(), scratch, data, fieldOffset, channels.recordSize());
            fieldOffset += channel.field.width();
        }
        return count * channels.recordSize();
    }
}

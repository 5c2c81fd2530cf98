package entropio.internal.codec.markov;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;
import org.jspecify.annotations.Nullable;

/** The zooming coder with counts that both sides learn for each preceding one or two bytes. */
public final class MarkovCodec implements BlockCodec {
    public static final CodecDescription ORDER_1 = describe(7, 1);
    public static final CodecDescription ORDER_2 = describe(8, 2);

    /** A block of this length repays the table that {@link ContextTable#encodeAll} needs. */
    private static final int LONG_BLOCK = 8 << 10;

    private final MemoryBudget budget;
    private final int order;
    private final int maxAdded;
    private final ZoomEncoder encoder = new ZoomEncoder();
    private final ZoomDecoder decoder = new ZoomDecoder();

    /** Absent until the first block. */
    private @Nullable ContextTable table;

    /** The last bytes coded, the latest lowest; zeros before the first. */
    private int history;

    /** A lower limit than the format's, {@link ContextTable#MAX_ADDED}, lets a short input fill the tables. */
    MarkovCodec(int order, int maxAdded, MemoryBudget budget) {
        if (order < 1 || order > ContextTable.MAX_ORDER) {
            throw new IllegalArgumentException("the order of a Markov codec is 1 or 2, not " + order);
        }
        this.budget = budget;
        this.order = order;
        this.maxAdded = maxAdded;
    }

    private static CodecDescription describe(int id, int order) {
        return new CodecDescription(id, order == 1 ? "markov-1" : "markov-2", Learning.CONTEXTS, 128 << 10) {
            @Override
            public long memoryNeeded(ModelParameters resolved, int blockSize) {
                return ContextTable.memoryNeeded(order);
            }

            @Override
            public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
                return new MarkovCodec(order, ContextTable.MAX_ADDED, budget);
            }
        };
    }

    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        ContextTable contexts = table();
        encoder.start(payload, 0, length);
        if (order == 1 && length >= LONG_BLOCK) {
            contexts.encodeAll(encoder, history, data, offset, offset + length);
            history = data[offset + length - 1] & 0xFF;
            return encoder.finish();
        }
        int before = history;
        for (int i = offset; i < offset + length; i++) {
            int value = data[i] & 0xFF;
            contexts.encode(encoder, before, value);
            before = before << Byte.SIZE | value;
        }
        history = before;
        return encoder.finish();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length) {
        ContextTable contexts = table();
        decoder.start(payload, 0, payloadLength);
        history = contexts.decodeAll(decoder, history, data, offset, offset + length);
    }

    private ContextTable table() {
        if (table == null) {
            table = new ContextTable(order, maxAdded, budget);
        }
        return table;
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        ContextTable contexts = table();
        int before = history;
        for (int i = offset; i < offset + length; i++) {
            int value = data[i] & 0xFF;
            contexts.learn(before, value);
            before = before << Byte.SIZE | value;
        }
        history = before;
    }

    @Override
    public void reset() {
        history = 0;
        if (table != null) {
            table.reset();
        }
    }

    @Override
    public void copyModelFrom(BlockCodec primed) {
        MarkovCodec other = (MarkovCodec) primed;
        if (other.table == null) {
            reset();
        } else {
            table().copyFrom(other.table);
            history = other.history;
        }
    }
}

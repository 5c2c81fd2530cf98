package entropio.internal.scan;

import entropio.error.CorruptDataException;
import entropio.internal.block.BlockBuffer;
import entropio.internal.block.BlockDecoder;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.MemberGate;
import entropio.internal.format.RecordReader;
import entropio.internal.format.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;

/**
 * Random access to a file of independent members. It hops from header to header once, which also shows that no block
 * is missing, and from then on decodes only the blocks asked for.
 */
public final class BlockIndex {
    private static final int NONE = -1;

    private final SeekableByteChannel file;
    private final ReadSettings settings;
    private final BlockDecoder decoder;
    private final BlockBuffer buffer = new BlockBuffer();

    /** Block {@code i} has its marker at {@code positions[i]}, and holds the data {@code [starts[i], starts[i + 1])}. */
    private long[] positions = new long[16];

    private long[] starts = new long[16];
    private int blocks;

    /** The block that {@code buffer} holds. */
    private int loaded = NONE;

    public BlockIndex(SeekableByteChannel file, ReadSettings settings) throws IOException {
        this.file = file;
        this.settings = settings;
        this.decoder = new BlockDecoder(settings.dictionary());
        MemberGate gate = settings.independentOnly(
                "which seeking needs; write it with Options.withIndependentBlocks(true) or entropio --independent");
        RecordReader records = RecordReader.atStart(new ChannelInput(file, 0), gate, settings.singleMember());
        for (BlockHeader block = records.nextBlock(); block != null; block = records.nextBlock()) {
            settings.requireRoom(block, size());
            add(block);
            records.skipPayload(block);
        }
    }

    public long size() {
        return starts[blocks];
    }

    /** Copies what fits of the block that holds {@code offset < size()}, from there on, and returns how much. */
    public int read(long offset, ByteBuffer target) throws IOException {
        int found = Arrays.binarySearch(starts, 0, blocks, offset);
        int block = found >= 0 ? found : -found - 2;
        if (block != loaded) {
            load(block);
        }
        int count = (int) Math.min(target.remaining(), starts[block + 1] - offset);
        target.put(buffer.data, (int) (offset - starts[block]), count);
        return count;
    }

    private void add(BlockHeader block) {
        if (blocks + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            positions = Arrays.copyOf(positions, starts.length);
        }
        positions[blocks] = block.position();
        starts[blocks + 1] = starts[blocks] + block.length();
        blocks++;
    }

    private void load(int block) throws IOException {
        loaded = NONE;
        long position = positions[block];
        RecordReader records = RecordReader.atMarker(new ChannelInput(file, position), position, settings);
        BlockHeader header = records.next();
        if (header == null || header.length() != starts[block + 1] - starts[block]) {
            throw new CorruptDataException(
                    "the block at offset " + Wording.number(position) + " has changed since the file was opened");
        }
        buffer.load(header, records);
        buffer.decode(header, decoder);
        loaded = block;
    }
}

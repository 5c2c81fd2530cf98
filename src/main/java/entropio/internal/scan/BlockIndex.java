package entropio.internal.scan;

import entropio.error.CorruptDataException;
import entropio.internal.block.BlockReader;
import entropio.internal.block.DecodedBlock;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.MemberGate;
import entropio.internal.format.RecordReader;
import entropio.internal.format.Wording;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Random access to a file of independent members. It hops from header to header once, which also shows that no block
 * is missing, and from then on decodes only the blocks asked for.
 */
public final class BlockIndex {

    private final SeekableByteChannel file;
    private final ReadSettings settings;
    private final BlockReader reader;

    /** Block {@code i} has its marker at {@code positions[i]}, and holds the data {@code [starts[i], starts[i + 1])}. */
    private long[] positions = new long[16];

    private long[] starts = new long[16];
    private int blocks;

    /** The block that was decoded last, and its number. */
    private @Nullable DecodedBlock loaded;

    private int loadedNumber;

    public BlockIndex(SeekableByteChannel file, ReadSettings settings) throws IOException {
        this.file = file;
        this.settings = settings;
        this.reader = settings.newBlockReader();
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
        DecodedBlock decoded = loaded != null && block == loadedNumber ? loaded : load(block);
        int count = (int) Math.min(target.remaining(), starts[block + 1] - offset);
        target.put(decoded.bytes(), decoded.offset() + (int) (offset - starts[block]), count);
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

    private DecodedBlock load(int block) throws IOException {
        loaded = null;
        long position = positions[block];
        RecordReader records = RecordReader.atMarker(new ChannelInput(file, position), position, settings);
        BlockHeader header = records.next();
        if (header == null || header.length() != starts[block + 1] - starts[block]) {
            throw new CorruptDataException(
                    "the block at offset " + Wording.number(position) + " has changed since the file was opened");
        }
        loaded = reader.read(header, records);
        loadedNumber = block;
        return loaded;
    }
}

package entropio.hadoop;

import entropio.internal.block.MemoryLimits;
import entropio.internal.engine.ReadSettings;
import entropio.internal.scan.SplitReader;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * One split of an independent-mode file. It owns the blocks whose marker is at an offset h with {@code start <= h < end}.
 *
 * <p>Hadoop's line readers start another record while {@code getPos() <= end}. So the position is h + 1 for the block
 * that gave the latest byte, and passes the end only once a byte of the next owner's block has been read. Each owner
 * therefore reads the link from its last block to the next, and no gap, cut or ordinary member goes unseen.
 */
final class BlocksInputStream extends DecodingInputStream {
    /** Null if the split owns nothing. */
    private final @Nullable SplitReader blocks;

    private long position;

    private BlocksInputStream(InputStream in, long start, long end, @Nullable SplitReader blocks, long position)
            throws IOException {
        super(in, start, end);
        this.blocks = blocks;
        this.position = position;
    }

    /** Opens a split of {@code in}, which is at {@code start}. */
    static BlocksInputStream open(InputStream in, long start, long end, MemoryLimits memoryLimit) throws IOException {
        SplitReader blocks = SplitReader.open(in, start, end, ReadSettings.withMemoryLimits(memoryLimit));
        if (start == 0) {
            // The first record is this split's even if the first block is not, because that block's owner skips it.
            return new BlocksInputStream(in, start, end, blocks, 0);
        }
        return blocks != null && blocks.fill() && blocks.blockPosition() < end
                ? new BlocksInputStream(in, start, end, blocks, blocks.blockPosition() + 1)
                : empty(in, start, end);
    }

    static BlocksInputStream empty(InputStream in, long start, long end) throws IOException {
        return new BlocksInputStream(in, start, end, null, end);
    }

    @Override
    int decode(byte[] target, int offset, int length) throws IOException {
        if (blocks == null) {
            return -1;
        }
        int read = blocks.read(target, offset, length);
        if (read > 0) {
            position = blocks.blockPosition() + 1;
        }
        return read;
    }

    @Override
    public long getPos() {
        return position;
    }

    @Override
    public void resetState() throws IOException {
        throw new IOException("a split cannot be moved; open another at the new offset");
    }
}

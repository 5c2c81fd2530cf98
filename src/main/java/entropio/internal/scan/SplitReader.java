package entropio.internal.scan;

import entropio.internal.engine.MemberDecoder;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.MemberGate;
import entropio.internal.format.RecordReader;
import entropio.internal.format.StreamInput;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a file of independent members from the first block at or after an offset, on to the end of the file. It
 * never passes over damage, and refuses an ordinary member, which no later split could find.
 */
public final class SplitReader {
    private final MemberDecoder reader;

    private SplitReader(MemberDecoder reader) {
        this.reader = reader;
    }

    /** Whether the file, whose start {@code in} is at, opens with an independent member. Throws if it has no sound header. */
    public static boolean startsIndependent(InputStream in) throws IOException {
        BlockHeader first =
                RecordReader.atStart(new StreamInput(in), MemberGate.OPEN, true).next();
        return first != null && first.member().independent();
    }

    /**
     * Opens the split {@code [start, end)}. The first block may yet lie past it, if it holds only an end mark or a
     * member's header.
     *
     * @param in the file, at {@code start}; the caller closes it
     * @return null if {@code start > 0} and no marker starts in the split
     */
    public static @Nullable SplitReader open(InputStream in, long start, long end, ReadSettings settings)
            throws IOException {
        MemberGate gate = settings.independentOnly(
                "though the file starts in it, so the file cannot be split; compress it again in one mode");
        if (start == 0) {
            return new SplitReader(new MemberDecoder(RecordReader.atStart(new StreamInput(in), gate, false), settings));
        }
        ScanningInput input = new ScanningInput(new StreamInput(in), start);
        return input.skipToStart(end, false) == ScanningInput.Start.NONE
                ? null
                : new SplitReader(new MemberDecoder(RecordReader.atMarker(input, input.position(), gate), settings));
    }

    /** Decodes the next block if the last is used up. Returns false at the end of the file. */
    public boolean fill() throws IOException {
        return reader.fill();
    }

    /** The file offset of the marker of the block that was decoded last. */
    public long blockPosition() {
        return reader.blockPosition();
    }

    /** As {@link InputStream#read(byte[], int, int)}, but never spans two blocks. */
    public int read(byte[] target, int offset, int length) throws IOException {
        return reader.read(target, offset, length);
    }
}

package entropio.internal.scan;

import entropio.internal.format.CompressedInput;
import entropio.internal.format.Magic;
import entropio.internal.format.Marker;
import java.io.IOException;

/** An input, which must be one that waits, in which the next place to start reading can be searched for. */
final class ScanningInput implements CompressedInput {
    /** What a scan has stopped at. */
    enum Start {
        MARKER,
        MAGIC,
        NONE
    }

    private static final int WINDOW = 8192;

    private final CompressedInput source;

    /** {@code window[next, end)} has been taken from the source, and not yet read. */
    private final byte[] window = new byte[WINDOW];

    private int next;
    private int end;

    /** The file offset of {@code window[0]}. */
    private long windowPosition;

    ScanningInput(CompressedInput source, long position) {
        this.source = source;
        this.windowPosition = position;
    }

    long position() {
        return windowPosition + next;
    }

    /** Moves to a file offset, and returns true if the source must be moved there too. */
    boolean moveTo(long position) {
        if (position >= windowPosition && position <= windowPosition + end) {
            next = (int) (position - windowPosition);
            return false;
        }
        restartAt(position);
        return true;
    }

    /** Moves to the first marker, or if asked the first magic number, that starts before the file offset {@code limit}. */
    Start skipToStart(long limit, boolean magicToo) throws IOException {
        boolean more = true;
        while (position() < limit) {
            if (more && end - next < Marker.LENGTH) {
                more = refill();
            } else if (next == end) {
                break;
            } else if (Marker.isAt(window, next, end)) {
                return Start.MARKER;
            } else if (magicToo && Magic.isAt(window, next, end)) {
                return Start.MAGIC;
            } else {
                next++;
            }
        }
        return Start.NONE;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (next == end) {
            int read = source.read(target, offset, length);
            restartAt(position() + Math.max(read, 0));
            return read;
        }
        int count = Math.min(length, end - next);
        System.arraycopy(window, next, target, offset, count);
        next += count;
        return count;
    }

    @Override
    public int skip(int length) throws IOException {
        if (next == end) {
            int skipped = source.skip(length);
            restartAt(position() + skipped);
            return skipped;
        }
        int count = Math.min(length, end - next);
        next += count;
        return count;
    }

    private void restartAt(long position) {
        windowPosition = position;
        next = 0;
        end = 0;
    }

    /** Returns false at the source's end. */
    private boolean refill() throws IOException {
        int kept = end - next;
        System.arraycopy(window, next, window, 0, kept);
        restartAt(position());
        end = kept;
        int read = source.read(window, end, WINDOW - end);
        end += Math.max(read, 0);
        return read != END;
    }
}

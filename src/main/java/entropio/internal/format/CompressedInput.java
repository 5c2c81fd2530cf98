package entropio.internal.format;

import java.io.IOException;

/** Where a parser gets compressed bytes: a stream, a file, or the buffers that a caller hands over. */
public interface CompressedInput {
    int END = -1;

    /** Reads up to {@code length >= 1} bytes. Returns 0 if there is none to be had now, and {@link #END} at the end. */
    int read(byte[] target, int offset, int length) throws IOException;

    /** Passes over up to {@code length} bytes that are known to exist, and returns how many. 0 says to read instead. */
    default int skip(int length) throws IOException {
        return 0;
    }

    /** Sets whether a read may wait for bytes that have not arrived, and returns the setting before. */
    default boolean setMayWait(boolean mayWait) {
        return false;
    }
}

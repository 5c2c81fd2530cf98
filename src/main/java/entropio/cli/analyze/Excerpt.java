package entropio.cli.analyze;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** All of an input of up to 4 MiB, or evenly spaced pieces of a longer one: when it is full, every other piece goes. */
final class Excerpt {
    static final int PIECE = 1 << 17;
    private static final int MOST_PIECES = 32;

    private final List<byte[]> pieces = new ArrayList<>();

    /** The pieces kept are those whose number in the input is a multiple of this. */
    private long stride = 1;

    private long offered;

    /** Offers the next piece. All but the last are {@link #PIECE} bytes long. */
    void add(byte[] bytes, int length) {
        if (offered++ % stride != 0) {
            return;
        }
        if (pieces.size() == MOST_PIECES) {
            for (int i = 1; i < pieces.size(); i++) {
                pieces.remove(i);
            }
            stride *= 2;
        }
        pieces.add(Arrays.copyOf(bytes, length));
    }

    List<byte[]> pieces() {
        return Collections.unmodifiableList(pieces);
    }

    long length() {
        return pieces.stream().mapToLong(piece -> piece.length).sum();
    }

    InputStream open() {
        return new SequenceInputStream(Collections.enumeration(
                pieces.stream().map(ByteArrayInputStream::new).toList()));
    }
}

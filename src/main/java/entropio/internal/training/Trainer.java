package entropio.internal.training;

import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.fast.CodeFitter;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Makes a dictionary's content: it chooses pieces of the samples, and fits codes to the pieces that are left. */
public final class Trainer {
    /** Below this size even a header takes too much room, and the dictionary is a plain one. */
    private static final int MIN_TRAINED_SIZE = 64;

    /** Below this size a table of codes takes more room than it is worth. */
    private static final int MIN_FITTED_SIZE = 2048;

    /** A table that leaves the codes at their defaults. */
    private static final byte[] NO_CODES = {0};

    /** Most messages stay whole, so that a model learns how they start and end. */
    private static final int PIECE_LENGTH = 1024;

    /** Yet a dictionary has room for at least so many pieces. */
    private static final int MIN_PIECES = 8;

    /** More samples than so many times the dictionary's size, or than the least of the bounds, add little. */
    private static final int STUDIED_PER_BYTE = 100;

    private static final int MIN_STUDIED = 8 << 20;
    private static final int MAX_STUDIED = 48 << 20;

    /** One piece in so many is never chosen, so that the codes can be fitted to unseen data. */
    private static final int HELD_OUT = 8;

    private static final int MAX_FITTED = 1 << 20;

    /** What most tables take. */
    private static final int USUAL_TABLE = 512;

    private Trainer() {}

    /** Returns 1 to {@code size} bytes. At least one sample is not empty. */
    public static byte[] train(List<byte[]> samples, int size) {
        long studied = Math.max(MIN_STUDIED, Math.min(MAX_STUDIED, (long) STUDIED_PER_BYTE * size));
        List<Piece> pieces = Piece.cut(samples, Math.min(PIECE_LENGTH, Math.max(size / MIN_PIECES, 1)), studied);
        Coverage coverage = new Coverage(pieces);
        if (size < MIN_TRAINED_SIZE) {
            // One more byte of room, for the length that a plain piece does without.
            ByteArrayOutputStream plain = new ByteArrayOutputStream();
            bestLast(coverage.choose(pieces, size + 1)).forEach(plain::writeBytes);
            return plain.toByteArray();
        }
        if (size < MIN_FITTED_SIZE || pieces.size() < HELD_OUT) {
            return withoutCodes(coverage.choose(pieces, size - DictionaryLayout.headerSize(NO_CODES.length)));
        }
        List<Piece> candidates = pieces.subList(pieces.size() / HELD_OUT, pieces.size());
        List<Piece> chosen = coverage.choose(candidates, size - DictionaryLayout.headerSize(USUAL_TABLE));
        return withCodes(chosen, unseen(pieces, chosen), size);
    }

    private static byte[] withoutCodes(List<Piece> chosen) {
        return DictionaryLayout.join(NO_CODES, bestLast(chosen));
    }

    /** Drops the last pieces chosen if the table needs their room, and then fits the codes again. */
    private static byte[] withCodes(List<Piece> chosen, List<byte[]> unseen, int size) {
        int kept = chosen.size();
        while (kept > 0) {
            List<Piece> text = chosen.subList(0, kept);
            byte[] table = CodeFitter.table(DictionaryLayout.of(withoutCodes(text)), unseen);
            byte[] content = DictionaryLayout.join(table, bestLast(text));
            int excess = content.length - size;
            if (excess <= 0) {
                return content;
            }
            while (excess > 0 && kept > 0) {
                excess -= DictionaryLayout.pieceSize(chosen.get(--kept).length);
            }
        }
        return withoutCodes(chosen);
    }

    /** The end of a dictionary is nearest to a stream's data, and freshest in a model's memory. */
    private static List<byte[]> bestLast(List<Piece> chosen) {
        List<byte[]> text = new ArrayList<>(chosen.stream().map(Piece::bytes).toList());
        Collections.reverse(text);
        return text;
    }

    private static List<byte[]> unseen(List<Piece> pieces, List<Piece> chosen) {
        Set<Piece> seen = new HashSet<>(chosen);
        List<byte[]> unseen = new ArrayList<>();
        int total = 0;
        for (int i = 0; i < pieces.size() && total < MAX_FITTED; i++) {
            if (!seen.contains(pieces.get(i))) {
                unseen.add(pieces.get(i).bytes());
                total += pieces.get(i).length;
            }
        }
        return unseen;
    }
}

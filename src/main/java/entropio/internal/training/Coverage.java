package entropio.internal.training;

import entropio.internal.message.DictionaryLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Picks the pieces that cover most of the samples (Liao, Petri, Moffat and Wirth, "Effective construction of relative
 * Lempel-Ziv dictionaries", 2016). A short string is worth the number of pieces that hold it, until a chosen piece covers
 * it. The piece with the most worth for its room is chosen next.
 */
final class Coverage {
    /** The length of the strings. Trials on fourteen kinds of message found little between 5 and 8. */
    private static final int STRING_BYTES = 6;

    private static final int MAX_TABLE_BITS = 23;

    /** 2^64 over the golden ratio. */
    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    /** Of a piece's worth for each byte. */
    private static final int FRACTION_BITS = 8;

    /** A piece that is within one part in two to this power of the best is good enough, which saves most rescoring. */
    private static final int SLACK_BITS = 5;

    /** By hash: twice the pieces that hold the string, less one, since a string seen once may never come again. */
    private final int[] worths;

    /** By hash, the last visit that met the string, so that it counts once in a piece. */
    private final int[] visits;

    private final int shift;
    private final int[] slots = new int[DictionaryLayout.MAX_PIECE];
    private int visit;

    private record Bid(long score, int piece) implements Comparable<Bid> {
        @Override
        public int compareTo(Bid other) {
            return score != other.score ? Long.compare(other.score, score) : Integer.compare(piece, other.piece);
        }
    }

    Coverage(List<Piece> pieces) {
        long total = pieces.stream().mapToLong(piece -> piece.length).sum();
        int bits = Math.min(MAX_TABLE_BITS, Long.SIZE - Long.numberOfLeadingZeros(total) + 1);
        worths = new int[1 << bits];
        visits = new int[1 << bits];
        shift = Long.SIZE - bits;
        for (Piece piece : pieces) {
            for (int i = listStrings(piece) - 1; i >= 0; i--) {
                worths[slots[i]] += worths[slots[i]] == 0 ? 1 : 2;
            }
        }
    }

    /** Fills {@code room} with candidates, and returns them, the best first. */
    List<Piece> choose(List<Piece> candidates, int room) {
        PriorityQueue<Bid> bids = new PriorityQueue<>();
        for (int i = 0; i < candidates.size(); i++) {
            bids.add(new Bid(score(candidates.get(i)), i));
        }
        List<Piece> chosen = new ArrayList<>();
        int left = room;
        // Scores only fall, so a stale one is a bound, and only the best needs refreshing (Minoux, 1978).
        while (!bids.isEmpty() && left > 0) {
            Bid bid = bids.remove();
            Piece piece = candidates.get(bid.piece);
            if (DictionaryLayout.pieceSize(piece.length) > left) {
                continue;
            }
            long score = score(piece);
            if (score < bid.score - (bid.score >> SLACK_BITS)) {
                bids.add(new Bid(score, bid.piece));
                continue;
            }
            for (int i = listStrings(piece) - 1; i >= 0; i--) {
                worths[slots[i]] = 0;
            }
            chosen.add(piece);
            left -= DictionaryLayout.pieceSize(piece.length);
        }
        return chosen;
    }

    private long score(Piece piece) {
        long worth = 0;
        for (int i = listStrings(piece) - 1; i >= 0; i--) {
            worth += worths[slots[i]];
        }
        return (worth << FRACTION_BITS) / DictionaryLayout.pieceSize(piece.length);
    }

    /** Puts the distinct strings of a piece in {@code slots}, and counts them. The first few are shorter. */
    private int listStrings(Piece piece) {
        visit++;
        int count = 0;
        long recent = -1;
        for (int at = piece.start; at < piece.start + piece.length; at++) {
            recent = recent << Byte.SIZE | (piece.sample[at] & 0xFF);
            int slot = (int) (((recent << (Long.SIZE - Byte.SIZE * STRING_BYTES)) * MULTIPLIER) >>> shift);
            slots[count] = slot;
            count += visits[slot] == visit ? 0 : 1;
            visits[slot] = visit;
        }
        return count;
    }
}

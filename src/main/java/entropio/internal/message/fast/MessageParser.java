package entropio.internal.message.fast;

import static entropio.internal.message.fast.Alphabets.DISTANCE_BUCKETS;
import static entropio.internal.message.fast.Alphabets.LENGTH_BUCKETS;
import static entropio.internal.message.fast.Alphabets.MIN_MATCH;
import static entropio.internal.message.fast.Alphabets.RUN_BUCKETS;
import static entropio.internal.message.fast.TextIndex.LONG_KEY;
import static entropio.internal.message.fast.TextIndex.SHORT_KEY;

import entropio.internal.bits.Unaligned;
import entropio.internal.message.PayloadCoder;
import entropio.internal.transform.lz.Buckets;
import entropio.internal.transform.lz.MatchLength;

/**
 * Cuts one message into literals and matches. It takes a match only if that saves bits under the dictionary's codes,
 * and puts off a short one if the next byte starts a better. How it chooses is no part of the format.
 *
 * <p>A distance counts back through the message, and on through the dictionary's text from its end.
 */
final class MessageParser {
    private static final int MAX_OWN_BITS = 16;

    /** A match this long is taken at once. */
    private static final int GOOD_LENGTH = 16;

    /** The literals that a match replaces are priced one by one up to here, and then at {@link #LITERAL_BITS}. */
    private static final int PRICED_LITERALS = 6;

    private static final int LITERAL_BITS = 4;

    /** What the run of literals before a match costs, about. */
    private static final int RUN_BITS = 2;

    /** After two to this power bytes with no match, the search skips one more byte each time. */
    private static final int PATIENCE_BITS = 6;

    private static final int MAX_SKIP = 16;

    private final TextIndex index;
    private final CodeLengths prices;
    private final SymbolSink sink;
    private final int zoneWidth;
    private final byte[] message;
    private final int end;

    /** By hash, the last place in the message that was searched from. */
    private final int[] own;

    private final int ownShift;

    /** The first byte that is not yet in the sink. */
    private int anchor;

    private int lastDistance;

    // The best match of the last search.
    private int gain;
    private int length;
    private int distance;

    MessageParser(TextIndex index, CodeLengths prices, SymbolSink sink, byte[] bytes, int start, int size) {
        this.index = index;
        this.prices = prices;
        this.sink = sink;
        zoneWidth = Alphabets.zoneWidth(index.length());
        message = new byte[size + PayloadCoder.SLACK];
        System.arraycopy(bytes, start, message, 0, size);
        end = size;
        int ownBits = Math.min(MAX_OWN_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size / 2 | 7));
        own = new int[1 << ownBits];
        ownShift = Long.SIZE - ownBits;
        lastDistance = 1;
    }

    void parse() {
        int at = 0;
        while (at + MIN_MATCH <= end) {
            search(at, 0);
            if (gain == 0) {
                at += 1 + Math.min(MAX_SKIP, (at - anchor) >> PATIENCE_BITS);
                continue;
            }
            while (length < GOOD_LENGTH && at + 1 + MIN_MATCH <= end && search(at + 1, gain)) {
                at++;
            }
            at = emitMatch(at);
        }
        if (anchor < end) {
            emitLiterals(end);
        }
    }

    /** Looks for a match that saves more than {@code least} bits. If there is none, the last one found stays. */
    private boolean search(int at, int least) {
        gain = least;
        long word = Unaligned.getLongLE(message, at);
        int repeated = agreement(at, lastDistance);
        if (repeated >= MIN_MATCH) {
            consider(at, repeated, lastDistance);
        }
        int slot = ownSlot(word);
        int earlier = own[slot];
        own[slot] = at;
        if (Unaligned.getIntLE(message, earlier) == (int) word && earlier < at) {
            consider(at, MatchLength.forward(message, earlier, at, end), at - earlier);
        }
        if (!searchText(at, index.key(word, LONG_KEY))) {
            searchText(at, index.key(word, SHORT_KEY));
        }
        return gain > least;
    }

    /** Considers the longest match among a key's places, and returns whether there is one. */
    private boolean searchText(int at, int key) {
        int longest = MIN_MATCH;
        int best = -1;
        for (int way = 0; way < TextIndex.WAYS; way++) {
            int place = index.place(key, way);
            if (place >= 0) {
                int agreed = agreementWithText(at, place);
                if (agreed > longest) {
                    longest = agreed;
                    best = place;
                }
            }
        }
        if (best >= 0) {
            consider(at, longest, at + index.length() - best);
        }
        return best >= 0;
    }

    private int agreement(int at, int back) {
        return back <= at
                ? MatchLength.forward(message, at - back, at, end)
                : agreementWithText(at, at + index.length() - back);
    }

    private int agreementWithText(int at, int place) {
        return MatchLength.forward(index.text(), place, message, at, Math.min(end - at, index.length() - place));
    }

    private void consider(int at, int agreed, int back) {
        int priced = Math.min(agreed, PRICED_LITERALS);
        int saved = (agreed - priced) * LITERAL_BITS - RUN_BITS;
        int previous = at == 0 ? 0 : message[at - 1];
        for (int i = 0; i < priced; i++) {
            saved += prices.of(Alphabets.literalCode(previous))[message[at + i] & 0xFF];
            previous = message[at + i];
        }
        int source = source(at, back);
        int bucket = LENGTH_BUCKETS.bucket(agreed - MIN_MATCH);
        saved -= prices.of(Alphabets.SOURCES)[source] + sourceWidth(source);
        saved -= prices.of(Alphabets.lengthCode(source))[bucket] + LENGTH_BUCKETS.width(bucket);
        if (saved > gain) {
            gain = saved;
            length = agreed;
            distance = back;
        }
    }

    /** Extends the match backwards, hands it over with the literals before it, and returns its end. */
    private int emitMatch(int found) {
        int matchEnd = found + length;
        int at = found;
        byte[] earlier = distance <= at ? message : index.text();
        int from = distance <= at ? at - distance : at + index.length() - distance;
        while (at > anchor && from > 0 && earlier[from - 1] == message[at - 1]) {
            at--;
            from--;
        }
        emitLiterals(at);
        int source = source(at, distance);
        int width = sourceWidth(source);
        int number = source < Alphabets.FIRST_ZONE ? distance - 1 : from;
        sink.symbol(Alphabets.SOURCES, source, number & (1 << width) - 1, width);
        emitNumber(Alphabets.lengthCode(source), LENGTH_BUCKETS, matchEnd - at - MIN_MATCH);
        lastDistance = distance;
        anchor = matchEnd;
        return matchEnd;
    }

    private void emitLiterals(int to) {
        emitNumber(Alphabets.RUNS, RUN_BUCKETS, to - anchor);
        sink.literals(message, anchor, to);
    }

    private void emitNumber(int code, Buckets buckets, int number) {
        int bucket = buckets.bucket(number);
        sink.symbol(code, bucket, number - buckets.base(bucket), buckets.width(bucket));
    }

    private int source(int at, int back) {
        if (back == lastDistance) {
            return Alphabets.REPEAT;
        }
        return back <= at
                ? Alphabets.FIRST_DISTANCE + DISTANCE_BUCKETS.bucket(back - 1)
                : Alphabets.FIRST_ZONE + ((at + index.length() - back) >>> zoneWidth);
    }

    private int sourceWidth(int source) {
        if (source == Alphabets.REPEAT) {
            return 0;
        }
        return source < Alphabets.FIRST_ZONE ? DISTANCE_BUCKETS.width(source - Alphabets.FIRST_DISTANCE) : zoneWidth;
    }

    private int ownSlot(long word) {
        return (int) (TextIndex.hash(word, SHORT_KEY) >>> ownShift);
    }
}

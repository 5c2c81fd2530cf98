package entropio.internal.transform.lz;

import entropio.internal.memory.MemoryBudget;

/**
 * Finds the cheapest path of literals and matches through a stretch of the block, under {@link Prices} that follow its
 * own choices. Each place keeps only the cheapest way to reach it, with the run and the latest distances that it leaves.
 */
final class PricedParser implements Parser {
    /** The most places in a stretch. Prices hold still within one, so the first are short. */
    private static final int MAX_STRETCH = 2048;

    private static final int FIRST_STRETCH = 128;

    /** The most bytes from which the literals' first prices are guessed. */
    private static final int SAMPLE = 4096;

    private static final int MAX_LONG_ENOUGH = 512;
    private static final int PLACES = MAX_STRETCH + MAX_LONG_ENOUGH + 1;

    /** How many places at the end of a stretch are searched again with the next. */
    private static final int UNSURE = 32;

    private static final int UNREACHED = Integer.MAX_VALUE;

    static final long MEMORY = Prices.MEMORY + (4L + Offsets.REPEATS) * Integer.BYTES * PLACES;

    /**
     * What bounds the work at each place.
     *
     * @param longEnough a match this long is taken at once; at most {@link #MAX_LONG_ENOUGH}
     * @param mostCut a match is tried whole, and cut to each length below this
     * @param marginBits no match is sought at a place if one that passes it reaches the next for so much less
     */
    record Search(int longEnough, int mostCut, int marginBits) {}

    private final SlidingWindow window;
    private final HashLadder ladder;
    private final NoiseSkipper skipper = new NoiseSkipper();
    private final Prices prices;

    private final int longEnough;
    private final int mostCut;
    private final int margin;

    // By place in the stretch, the cheapest way there: its price, and its last match, of length 0 after a literal.
    private final int[] costs = new int[PLACES];
    private final int[] lengths = new int[PLACES];
    private final int[] distances = new int[PLACES];

    // What that way leaves, filled in when the search gets there.
    private final int[] runs = new int[PLACES];
    private final int[] repeats = new int[Offsets.REPEATS * PLACES];

    /** How many places the next stretch has; 0 before the first. */
    private int stretch;

    /** The window's place where the stretch starts, and the first byte after the last match that was taken. */
    private int base;

    private int covered;

    /** The furthest place in the stretch that has a cost. */
    private int furthest;

    PricedParser(SlidingWindow window, HashLadder ladder, Search search, Splitting splitting, MemoryBudget budget) {
        budget.claim(MEMORY);
        this.window = window;
        this.ladder = ladder;
        this.longEnough = search.longEnough();
        this.mostCut = search.mostCut();
        this.margin = search.marginBits() * Prices.BIT;
        this.prices = new Prices(splitting);
    }

    @Override
    public void clear(int historyLog) {
        ladder.clear(historyLog);
        skipper.clear();
        stretch = 0;
    }

    @Override
    public void index(int from, int to, int stride) {
        ladder.index(from, to, stride);
    }

    @Override
    public void parse(int from, Sequences out) {
        byte[] bytes = window.bytes();
        int end = window.end();
        if (stretch == 0) {
            prices.guess(bytes, from, Math.min(end, from + SAMPLE));
            stretch = FIRST_STRETCH;
        }
        ladder.startBlock(from);
        base = from;
        covered = from;
        repeats[0] = Offsets.FIRST;
        repeats[1] = Offsets.SECOND;
        repeats[2] = Offsets.THIRD;
        while (base < end) {
            parseStretch(bytes, end, out);
            ladder.passTo(base);
            prices.refresh();
            stretch = Math.min(MAX_STRETCH, stretch + stretch / 8);
        }
    }

    private void parseStretch(byte[] bytes, int end, Sequences out) {
        int limit = Math.min(stretch, end - base);
        costs[0] = 0;
        lengths[0] = 0;
        runs[0] = base - covered;
        furthest = 0;
        for (int place = 0; place < limit; place++) {
            offerLiteral(bytes, place);
            int longDistance = offerMatches(bytes, place, end);
            if (longDistance != 0) {
                takeLongMatch(bytes, place, longDistance, end, out);
                return;
            }
            arrive(place + 1);
        }
        int stop = base + limit == end ? limit : lastSurePlace(limit);
        takePath(bytes, stop, out);
        base += skipper.skipAfter(stop, bytes, base, end);
    }

    /** The end of a stretch cuts matches short, so the path's last steps are left for the next. */
    private int lastSurePlace(int limit) {
        int place = limit;
        int earliest = limit - Math.min(HashLadder.KEPT - 1, limit / 2);
        while (place > limit - UNSURE && place - Math.max(1, lengths[place]) >= earliest) {
            place -= Math.max(1, lengths[place]);
        }
        return place;
    }

    private void offerLiteral(byte[] bytes, int place) {
        int at = base + place;
        int run = runs[place];
        int cost = costs[place] + prices.literal(before(bytes, at), bytes[at]) + prices.run(run + 1) - prices.run(run);
        extendTo(place + 1);
        if (cost < costs[place + 1]) {
            costs[place + 1] = cost;
            lengths[place + 1] = 0;
        }
    }

    /** Returns the distance of a match that is long enough to end the stretch, or 0. */
    private int offerMatches(byte[] bytes, int place, int end) {
        int at = base + place;
        ladder.reach(at);
        if (lengths[place + 1] != 0 && costs[place + 1] + margin < costs[place]) {
            return 0;
        }
        int longest = Tokens.MIN_MATCH - 1;
        int best = 0;
        for (int offset = 0; offset < Offsets.REPEATS; offset++) {
            int distance = repeats[Offsets.REPEATS * place + offset];
            int length = distance > at ? 0 : MatchLength.inWindow(bytes, at - distance, at, end);
            if (length > longest) {
                offer(place, Tokens.MIN_MATCH, length, distance, offset);
                longest = length;
                best = distance;
            }
        }
        int tried = 0;
        for (int rung = 0; rung < ladder.rungs(); rung++) {
            int distance = ladder.distance(rung, at);
            if (distance != 0 && distance != tried) {
                tried = distance;
                int length = MatchLength.inWindow(bytes, at - distance, at, end);
                if (length > longest) {
                    offer(place, longest + 1, length, distance, Offsets.of(distance));
                    longest = length;
                    best = distance;
                }
            }
        }
        return longest >= longEnough ? best : 0;
    }

    private void offer(int place, int shortest, int longest, int distance, int offset) {
        if (longest >= longEnough) {
            return;
        }
        extendTo(place + longest);
        int bucket = Buckets.OFFSETS.bucket(offset);
        int run = runs[place];
        int paid = costs[place] + Prices.BIT * Buckets.OFFSETS.width(bucket) + prices.run(0);
        for (int length = shortest; length < Math.min(longest, mostCut); length++) {
            relax(place, length, distance, paid + prices.match(run, length, bucket));
        }
        relax(place, longest, distance, paid + prices.match(run, longest, bucket));
    }

    private void relax(int place, int length, int distance, int cost) {
        if (cost < costs[place + length]) {
            costs[place + length] = cost;
            lengths[place + length] = length;
            distances[place + length] = distance;
        }
    }

    private void extendTo(int place) {
        while (furthest < place) {
            costs[++furthest] = UNREACHED;
        }
    }

    /** Works out what the cheapest way to a place leaves. */
    private void arrive(int place) {
        int length = lengths[place];
        int from = Offsets.REPEATS * (place - Math.max(1, length));
        runs[place] = length == 0 ? runs[place - 1] + 1 : 0;
        moveToFront(length == 0 ? repeats[from] : distances[place], from, Offsets.REPEATS * place);
    }

    private void moveToFront(int distance, int from, int to) {
        int first = repeats[from];
        int second = repeats[from + 1];
        repeats[to + 2] = distance == first || distance == second ? repeats[from + 2] : second;
        repeats[to + 1] = distance == first ? second : first;
        repeats[to] = distance;
    }

    private void takeLongMatch(byte[] bytes, int place, int distance, int end, Sequences out) {
        takePath(bytes, place, out);
        int back = MatchLength.backward(bytes, base - distance, base, covered);
        take(base - back, back + MatchLength.inWindow(bytes, base - distance, base, end), distance, out);
        base = covered;
    }

    /** Takes the cheapest path to a place, where the next stretch then starts. */
    private void takePath(byte[] bytes, int stop, Sequences out) {
        // The costs are spent, so their array can list where the matches end, the last first.
        int[] ends = costs;
        int count = 0;
        for (int place = stop; place > 0; place -= Math.max(1, lengths[place])) {
            if (lengths[place] != 0) {
                ends[count++] = place;
            }
        }
        while (count > 0) {
            int place = ends[--count];
            countLiterals(bytes, base + place - lengths[place]);
            take(base + place - lengths[place], lengths[place], distances[place], out);
        }
        countLiterals(bytes, base + stop);
        base += stop;
    }

    private void countLiterals(byte[] bytes, int to) {
        for (int at = Math.max(base, covered); at < to; at++) {
            prices.countLiteral(before(bytes, at), bytes[at]);
        }
    }

    private void take(int at, int length, int distance, Sequences out) {
        int offset = 0;
        while (offset < Offsets.REPEATS && repeats[offset] != distance) {
            offset++;
        }
        prices.countSequence(at - covered, length, offset < Offsets.REPEATS ? offset : Offsets.of(distance));
        moveToFront(distance, 0, 0);
        skipper.matched(length);
        out.add(at, length, distance);
        covered = at + length;
    }

    private static byte before(byte[] bytes, int at) {
        return at == 0 ? 0 : bytes[at - 1];
    }
}

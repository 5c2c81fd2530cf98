package entropio.format;

import static entropio.format.ReferenceMessage.digits;
import static entropio.format.ReferenceMessageContexts.M;
import static entropio.format.ReferenceMessageContexts.top;

import entropio.format.ReferenceMessage.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The model of docs/format/messages-small.md. */
final class ReferenceSmallMessage {
    static final int[] CLASS =
            IntStream.range(0, 256).map(ReferenceMessageContexts::classOf).toArray();

    private static final int[] LEAST = {0, 1, 2, 3, 5, 9, 15, 40};
    private static final int[] SQUASH = squashTable();
    private static final int[] LOG = IntStream.range(0, 256)
            .map(n -> (int) IntStream.of(SQUASH)
                            .filter(p -> p < 65536 * (5 * n + 2) / (5 * n + 52))
                            .count()
                    - 3071)
            .toArray();

    private record Tally(int check, int candidate, int rival, int hits, int misses) {
        static final Tally NONE = new Tally(0, 0, 0, 0, 0);

        static Tally of(Tally[] table, long h) {
            Tally tally = table[top(h, digits(table.length - 1))];
            return tally != null && tally.check == checkOf(h) ? tally : NONE;
        }

        static void add(Tally[] table, long h, int v) {
            int i = top(h, digits(table.length - 1));
            Tally t = table[i] == null ? NONE : table[i];
            if (t.check != checkOf(h) || t.hits == 0) {
                t = t.hits + t.misses <= 2 ? new Tally(checkOf(h), v, v, 1, 0) : t;
            } else if (v == t.candidate) {
                t = new Tally(t.check, v, t.rival, t.hits + 1, t.misses);
            } else if (t.hits == 1) {
                t = new Tally(t.check, v, t.candidate, 1, t.misses + 1);
            } else if (v == t.rival && t.misses >= t.hits) {
                t = new Tally(t.check, v, t.candidate, t.misses / 2 + 1, t.hits + t.misses - t.misses / 2);
            } else {
                t = new Tally(t.check, t.candidate, v, t.hits, t.misses + 1);
            }
            boolean full = t.hits > 15 || t.misses > 15;
            table[i] = full ? new Tally(t.check, t.candidate, t.rival, (t.hits + 1) / 2, t.misses / 2) : t;
        }
    }

    private static final class Row {
        int context;
        int check;

        /** By node, and then by bit. */
        int[][] counts = new int[16][2];
    }

    /** A place in one of the named arrays, with the value that it has until it is changed. */
    private record Place(String array, int index, int first) {}

    private final int sizeBits;
    private final Tally[] tallies;
    private final Row[] rows;
    private final Map<Place, Integer> learned = new HashMap<>();

    ReferenceSmallMessage(int contentLength, List<Piece> pieces) {
        sizeBits = Math.min(18, Math.max(8, digits(contentLength - 1)));
        tallies = new Tally[1 << (sizeBits + 3)];
        rows = new Row[1 << (sizeBits + 1)];
        for (Piece piece : pieces) {
            if (piece.start() >= contentLength - (1 << 20)) {
                new Pass(learned, piece.bytes(), piece.bytes().length, true).run();
                ReferenceMessageContexts contexts = new ReferenceMessageContexts(piece.bytes().length);
                for (byte v : piece.bytes()) {
                    for (int i = 0; i <= 6; i++) {
                        Tally.add(tallies, contexts.hash(i, 0), v & 0xFF);
                    }
                    contexts.follow(v & 0xFF);
                }
            }
        }
    }

    byte[] decode(byte[] payload, int length) {
        return new Pass(new HashMap<>(learned), payload, length, false).run();
    }

    private static int[] squashTable() {
        int[] squash = new int[6143];
        long q = 1L << 31;
        for (int x = 0; x <= 3071; x++) {
            int p = (int) Math.max(1, 65536 * q / ((1L << 31) + q));
            squash[3071 - x] = p;
            squash[3071 + x] = 65536 - p;
            q = q * 2139111403 / (1L << 31);
        }
        return squash;
    }

    private static int checkOf(long h) {
        return (int) ((h >>> 32) % 256);
    }

    private static int level(int n) {
        int level = 7;
        while (LEAST[level] > n) {
            level--;
        }
        return level;
    }

    private static int is(boolean holds) {
        return holds ? 1 : 0;
    }

    private final class Pass {
        private final Map<Place, Integer> numbers;

        /** The piece if it is learned, and otherwise the payload. */
        private final byte[] input;

        private final boolean learning;
        private final ReferenceMessageContexts contexts;
        private final Tally[] own;
        private final int[] ownTerm;
        private final Tally[] sources = new Tally[9];
        private long range = 1;
        private long distance;
        private int bitsRead;
        private int history;
        private int error;

        Pass(Map<Place, Integer> numbers, byte[] input, int length, boolean learning) {
            this.numbers = numbers;
            this.input = input;
            this.learning = learning;
            contexts = new ReferenceMessageContexts(length);
            own = new Tally[1 << contexts.ownBits];
            ownTerm = new int[own.length];
            zoomTo(1L << 62);
        }

        byte[] run() {
            while (contexts.position < contexts.bytes.length) {
                for (int i = 0; i <= 6; i++) {
                    sources[i] = Tally.of(tallies, contexts.hash(i, 0));
                }
                sources[7] = Tally.of(own, contexts.hash(8, 0));
                sources[8] = new Tally(0, contexts.echo(), 0, contexts.agreed, Integer.bitCount(contexts.failures));
                contexts.follow(nextByte(learning ? input[contexts.position] & 0xFF : 0));
            }
            return contexts.bytes;
        }

        private int nextByte(int actual) {
            boolean sure = sources[0].misses == 0 && sources[0].hits >= 2;
            int guess = sure ? sources[0].candidate : greatestRank(-1) % 256;
            int y = sure ? decideSure(guess, actual) : decideGuess(guess, actual);
            history = (2 * history + y) % 16;
            int v = y == 1 ? guess : spell(guess, actual);
            if (!sure || y == 0) {
                for (int i = learning ? 0 : 7; i < 9; i++) {
                    add(recordOf(i), (65535 * is(sources[i].candidate == v) - get(recordOf(i))) >> 6);
                }
                Tally.add(own, contexts.hash(8, 0), v);
            }
            return v;
        }

        private int decideSure(int guess, int actual) {
            Place t = new Place("sure", 16 * sources[0].hits + 2 * CLASS[guess] + is(contexts.echo() == guess), 262144);
            int y = decide(get(t), is(guess == actual));
            add(t, step(200));
            return y;
        }

        private int decideGuess(int guess, int actual) {
            List<Place> terms = new ArrayList<>();
            for (int i = 0; i < 9; i++) {
                int h = LEAST[level(sources[i].hits)];
                int m = LEAST[level(sources[i].misses)];
                terms.add(
                        sources[i].candidate == guess
                                ? new Place("for", state(i), 48 * (LOG[h] - LOG[m]))
                                : new Place("against", state(i), 48 * (LOG[0] - LOG[h + m])));
            }
            terms.add(new Place("byHistory", history, 0));
            terms.add(new Place("byClass", CLASS[guess], 0));
            int y = decide(terms.stream().mapToInt(this::get).sum(), is(guess == actual));
            terms.subList(learning ? 0 : 7, 11).forEach(term -> add(term, step(20)));
            return y;
        }

        private int spell(int guess, int actual) {
            int r = greatestRank(guess);
            Row[] found = new Row[7];
            int prefix = 1;
            int node = 1;
            for (int place = 7; place >= 0; place--) {
                if (place == 7 || place == 3) {
                    node = 1;
                    for (int c = 0; c <= 6; c++) {
                        found[c] = find(c, (contexts.hash(7 + c, guess) + prefix) * M);
                    }
                }
                int a = top(contexts.hash(7, 0), contexts.ownBits) ^ prefix;
                int b = top(contexts.hash(8, 0), contexts.ownBits) ^ prefix;
                Place u = new Place("byRunnerUp", 2 * (r >> 21) + place / 4, 0);
                Place byPrefix = new Place("byPrefix", prefix, 0);
                Place byGuess = new Place("byGuess", place, 0);
                int leanings = lean(guess, prefix, place) * get(byGuess) + lean(r % 256, prefix, place) * get(u);
                int sum = ownTerm[a] + ownTerm[b] + get(byPrefix) + leanings + evidence(found, node);
                int y = decide(sum, (actual >> place) % 2);
                add(byPrefix, step(24));
                if (learning) {
                    add(byGuess, lean(guess, prefix, place) * step(14));
                    add(u, lean(r % 256, prefix, place) * step(14));
                    count(found, node, y);
                } else {
                    ownTerm[a] += step(64);
                    ownTerm[b] += step(64);
                }
                prefix = 2 * prefix + y;
                node = 2 * node + y;
            }
            return prefix - 256;
        }

        private int lean(int x, int prefix, int place) {
            return (256 + x) >> (place + 1) != prefix ? 0 : (x >> place) % 2 == 1 ? 1 : -1;
        }

        /** Null unless it is found. */
        private Row find(int c, long h) {
            int i = top(h, sizeBits + 1);
            Row row = rows[i] == null ? new Row() : rows[i];
            rows[i] = row;
            if (!learning) {
                return row.check == checkOf(h) ? row : null;
            } else if (row.context == c && row.check == checkOf(h)) {
                return row;
            } else if (row.counts[1][0] + row.counts[1][1] > 2) {
                return null;
            }
            row.context = c;
            row.check = checkOf(h);
            row.counts = new int[16][2];
            return row;
        }

        private int evidence(Row[] found, int node) {
            int sum = 0;
            for (int c = 0; c <= 6; c++) {
                if (found[c] != null) {
                    int[] n = found[c].counts[node];
                    int worth = ((LOG[n[1]] - LOG[n[0]]) * get(factor(learning ? c : found[c].context, n))) >> 8;
                    sum += learning ? worth : 4096 * Math.max(-127, Math.min(127, (worth + 2048) >> 12));
                }
            }
            return sum;
        }

        private void count(Row[] found, int node, int y) {
            for (int c = 0; c <= 6; c++) {
                if (found[c] != null) {
                    int[] n = found[c].counts[node];
                    add(factor(c, n), (error * (LOG[n[1]] - LOG[n[0]]) + 32768) >> 16);
                    if (n[y] == 255) {
                        n[0] /= 2;
                        n[1] /= 2;
                    }
                    n[y]++;
                }
            }
        }

        private Place factor(int k, int[] counts) {
            return new Place("factor", 8 * k + level(counts[0] + counts[1]), 14000);
        }

        private int state(int i) {
            return 49 * i + 7 * level(sources[i].hits) + level(sources[i].misses);
        }

        private Place recordOf(int i) {
            int h = LEAST[level(sources[i].hits)];
            return new Place("record", state(i), 65536 * h / (h + LEAST[level(sources[i].misses)] + 1));
        }

        private int greatestRank(int except) {
            int rank = 0;
            for (int i = 0; i < 9; i++) {
                rank = Math.max(
                        rank, sources[i].candidate == except ? 0 : 256 * get(recordOf(i)) + sources[i].candidate);
            }
            return rank;
        }

        private int get(Place place) {
            return numbers.getOrDefault(place, place.first);
        }

        private void add(Place place, int change) {
            numbers.put(place, get(place) + change);
        }

        private int step(int rate) {
            return (error * rate + 256) >> 9;
        }

        private int decide(int sum, int actual) {
            int p = SQUASH[3071 + Math.max(-3071, Math.min(3071, sum >> 8))];
            int y = learning ? actual : binaryStep(p);
            error = 65536 * y - p;
            return y;
        }

        private int binaryStep(int p) {
            long split = range / 65536 * p;
            boolean one = distance < split;
            distance -= one ? 0 : split;
            range = one ? split : range - split;
            if (range < 1L << 32) {
                zoomTo(1L << 60);
            }
            return is(one);
        }

        private void zoomTo(long least) {
            for (; range < least; range *= 2, bitsRead++) {
                int next = bitsRead / 8 < input.length ? input[bitsRead / 8] : 0;
                distance = 2 * distance + ((next >> (7 - bitsRead % 8)) & 1);
            }
        }
    }
}

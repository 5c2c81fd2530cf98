package entropio.internal.message.fast;

import static entropio.internal.message.fast.Alphabets.CODES;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.construction.HuffmanLengths;
import entropio.internal.construction.LongWeights;
import entropio.internal.message.DictionaryLayout;
import entropio.internal.transform.lz.Buckets;
import java.util.Arrays;

/**
 * The length of each codeword of each code. A trained dictionary stores them, and for a plain one they follow from its
 * bytes' counts. Neither way does a decoder depend on a parse.
 */
final class CodeLengths {
    /** With default weights no codeword is longer, since they add up to less than the 27th Fibonacci number. */
    static final int MAX_LENGTH = 24;

    /** The default weights of a code add up to about this. */
    static final int WEIGHT_SCALE = 1 << 15;

    private final int[][] lengths;

    private CodeLengths(int[][] lengths) {
        this.lengths = lengths;
    }

    static CodeLengths of(DictionaryLayout dictionary) {
        try {
            return read(dictionary.table());
        } catch (CorruptDataException noTable) {
            // Any bytes are a dictionary, even those that only start like a trained one.
            return fit(defaultWeights(dictionary), MAX_LENGTH);
        }
    }

    /** The best codes for these weights, all of which are positive. */
    static CodeLengths fit(int[][] weights, int maxLength) {
        int[][] lengths = new int[CODES][];
        for (int code = 0; code < CODES; code++) {
            lengths[code] = new int[weights[code].length];
            new HuffmanLengths()
                    .limited(new LongWeights().of(weights[code], weights[code].length), 2, maxLength, lengths[code]);
        }
        return new CodeLengths(lengths);
    }

    static int[][] defaultWeights(DictionaryLayout dictionary) {
        int[][] weights = new int[CODES][];
        Arrays.setAll(weights, code -> new int[Alphabets.size(code)]);
        weighLiterals(dictionary, weights);
        Arrays.setAll(weights[Alphabets.RUNS], bucket -> falling(Alphabets.RUN_BUCKETS, bucket, 2));
        Arrays.setAll(weights[Alphabets.SOURCES], CodeLengths::sourceWeight);
        for (int code = Alphabets.LENGTHS; code < CODES; code++) {
            Arrays.setAll(weights[code], bucket -> falling(Alphabets.LENGTH_BUCKETS, bucket, 8));
        }
        return weights;
    }

    private static void weighLiterals(DictionaryLayout dictionary, int[][] weights) {
        byte[] content = dictionary.content();
        int previous = 0;
        for (int at = dictionary.textStart(); at < content.length; at++) {
            weights[Alphabets.literalCode(previous)][content[at] & 0xFF]++;
            previous = content[at];
        }
        for (int code = Alphabets.LITERALS; code < Alphabets.RUNS; code++) {
            int[] counts = weights[code];
            int total = Arrays.stream(counts).sum() + counts.length;
            Arrays.setAll(counts, value -> (int) (1 + (counts[value] + 1L) * WEIGHT_SCALE / total));
        }
    }

    /** A bucket's share of a law in which a number is at least n with the odds {@code median / (median + n)}. */
    private static int falling(Buckets buckets, int bucket, int median) {
        int from = buckets.base(bucket);
        int to = from + (1 << buckets.width(bucket));
        return 1 + WEIGHT_SCALE * median / (median + from) - WEIGHT_SCALE * median / (median + to);
    }

    /** An eighth for a repeat, an eighth for the message itself, and the rest for the dictionary. */
    private static int sourceWeight(int symbol) {
        if (symbol == Alphabets.REPEAT) {
            return WEIGHT_SCALE / 8;
        }
        return symbol < Alphabets.FIRST_ZONE
                ? 1 + falling(Alphabets.DISTANCE_BUCKETS, symbol - Alphabets.FIRST_DISTANCE, 256) / 8
                : WEIGHT_SCALE * 3 / 4 / Alphabets.ZONES;
    }

    int[] of(int code) {
        return lengths[code];
    }

    /** Each length as its difference from the one before. */
    byte[] toTable() {
        byte[] table = new byte[DictionaryLayout.MAX_PIECE];
        BitPacker out = new BitPacker(table, 0);
        int previous = 0;
        for (int[] code : lengths) {
            for (int length : code) {
                out.writeGolomb(length > previous ? 2 * (length - previous) - 1 : 2 * (previous - length), 0);
                previous = length;
            }
        }
        return Arrays.copyOf(table, out.end());
    }

    private static CodeLengths read(byte[] table) throws CorruptDataException {
        BitUnpacker in = new BitUnpacker(Arrays.copyOf(table, table.length + Long.BYTES), 0, table.length);
        int[][] lengths = new int[CODES][];
        int length = 0;
        for (int code = 0; code < CODES; code++) {
            lengths[code] = new int[Alphabets.size(code)];
            long kraftSum = 0;
            for (int symbol = 0; symbol < lengths[code].length; symbol++) {
                int step = in.readGolomb(0);
                length += step % 2 == 1 ? (step + 1) / 2 : -step / 2;
                if (length < 1 || length > MAX_LENGTH) {
                    throw new CorruptDataException("a codeword's length is out of range");
                }
                lengths[code][symbol] = length;
                kraftSum += 1L << (MAX_LENGTH - length);
            }
            if (kraftSum != 1L << MAX_LENGTH) {
                throw new CorruptDataException("a code is not complete");
            }
        }
        return new CodeLengths(lengths);
    }
}

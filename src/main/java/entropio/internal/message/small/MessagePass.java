package entropio.internal.message.small;

import static entropio.internal.message.small.Evidence.COUNTERS;
import static entropio.internal.message.small.Evidence.TALLIES;
import static entropio.internal.message.small.Evidence.level;
import static entropio.internal.message.small.MessageContexts.DICTIONARY_TALLIES;

import entropio.internal.codec.mixing.Logistic;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;
import org.jspecify.annotations.Nullable;

/**
 * One pass of the model over one message, with all that the message teaches it. Each byte is first guessed, which
 * settles most of them in one binary step. Only a byte that was guessed wrong is spelled out in eight more.
 */
final class MessagePass {
    private static final int[] OWN_TALLIES = {MessageContexts.ORDER_2, MessageContexts.ORDER_4};
    private static final int[] COUNTED = {
        MessageContexts.ORDER_1,
        MessageContexts.ORDER_2,
        MessageContexts.CLASSES,
        MessageContexts.POSITION,
        MessageContexts.COLUMN,
        MessageContexts.ORDER_0,
        MessageContexts.ORDER_1
    };
    private static final int DICTIONARY_COUNTERS = 5;

    /** A message's own tables have four to eight slots a byte, up to two to this power. */
    private static final int MAX_OWN_BITS = 18;

    // Rates of learning, found by trial on twelve kinds of message.
    private static final int RECORD_SHIFT = 5;
    private static final int GUESS_RATE = 20;
    private static final int BIT_RATE = 14;

    private final ContextStatistics dictionary;
    private final ContextStatistics own;
    private final MessageContexts contexts;
    private final Echo echo;
    private final int[] numbers;
    private final byte[] message;
    private final int start;
    private final int length;

    // With neither, the pass is over a piece of the dictionary.
    private @Nullable ZoomEncoder encoder;
    private @Nullable ZoomDecoder decoder;

    private final long[] tallies = new long[TALLIES];

    /** The counts of each tally's bytes that are still possible. */
    private final int[] possible = new int[TALLIES];

    // The places in `numbers` that the current step has read, and what it multiplied them by.
    private final int[] records = new int[TALLIES];
    private final int[] terms = new int[TALLIES + 3];
    private final int[] signs = new int[TALLIES + 2];
    private final int[] factors = new int[COUNTERS];
    private final int[] logits = new int[COUNTERS];
    private final int[] bitSlots = new int[COUNTERS];

    /** A one for each recent guess that was right. */
    private int history;

    /** The pass changes {@code numbers}. */
    MessagePass(ContextStatistics dictionary, int[] numbers, byte[] message, int start, int length) {
        this.dictionary = dictionary;
        this.numbers = numbers;
        this.message = message;
        this.start = start;
        this.length = length;
        int bits = Math.min(MAX_OWN_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(length | 15) + 2);
        own = new ContextStatistics(bits);
        echo = new Echo(message, start, bits);
        contexts = new MessageContexts(length);
    }

    void encode(ZoomEncoder started) {
        encoder = started;
        run();
    }

    void decode(ZoomDecoder started) {
        decoder = started;
        run();
    }

    /** Goes through the message with no coder, and counts its spelled bits as the dictionary's. */
    void learn() {
        run();
    }

    private void run() {
        for (int at = 0; at < length; at++) {
            int value = code(message[start + at] & 0xFF);
            if (decoder != null) {
                message[start + at] = (byte) value;
            }
            learnByte(value);
            echo.advance(at + 1, contexts);
        }
    }

    /** Here and below, the decoder ignores what is {@code actual}, and returns the true value. */
    private int code(int actual) {
        for (int i = 0; i < DICTIONARY_TALLIES; i++) {
            tallies[i] = dictionary.tally(contexts.hash(i));
        }
        for (int i = 0; i < OWN_TALLIES.length; i++) {
            tallies[DICTIONARY_TALLIES + i] = own.tally(contexts.hash(OWN_TALLIES[i]));
        }
        int guess = guess();
        return isRight(guess, actual) ? guess : spell(guess, actual);
    }

    /** The candidate of the source with the best record in its present state. */
    private int guess() {
        // A record above its candidate, so that the greatest is found with no branch.
        int best = 0;
        for (int i = 0; i < TALLIES; i++) {
            int counts = Tally.counts(tallies[i]);
            int lead = counts & 0xFF;
            records[i] = Evidence.TALLY_RECORD + Evidence.pair(i, level(lead), level(Tally.sum(counts) - lead));
            best = Math.max(best, (numbers[records[i]] << Byte.SIZE | Tally.lead(tallies[i])) & -lead >> 31);
        }
        if (echo.prediction() >= 0) {
            best = Math.max(best, numbers[Evidence.ECHO_RECORD + echo.state()] << Byte.SIZE | echo.prediction());
        }
        return best & 0xFF;
    }

    private boolean isRight(int guess, int actual) {
        for (int i = 0; i < TALLIES; i++) {
            int counts = Tally.counts(tallies[i]);
            int ofGuess = counts & Tally.lanesOf(Tally.bytes(tallies[i]), guess);
            possible[i] = counts - ofGuess;
            terms[i] = Evidence.GUESS_TALLY
                    + Evidence.pair(i, level(Tally.sum(ofGuess)), level(Tally.sum(counts - ofGuess)));
        }
        terms[TALLIES] = Evidence.GUESS_ECHO + 2 * echo.state() + (echo.prediction() == guess ? 1 : 0);
        terms[TALLIES + 1] = Evidence.GUESS_HISTORY + history;
        terms[TALLIES + 2] = Evidence.GUESS_CLASS + MessageContexts.classOf(guess);
        int sum = 0;
        for (int i = 0; i < TALLIES + 3; i++) {
            sum += numbers[terms[i]];
        }
        int probability = probability(sum);
        int right = step(actual == guess ? 1 : 0, probability);
        int change = change(right * Logistic.ONE - probability, GUESS_RATE);
        for (int i = 0; i < TALLIES + 3; i++) {
            numbers[terms[i]] += change;
        }
        history = (2 * history + right) % Evidence.HISTORIES;
        return right == 1;
    }

    private int spell(int guess, int actual) {
        int prefix = 1;
        for (int place = Byte.SIZE - 1; place >= 0; place--) {
            int probability = probability(weighCandidates(guess, prefix, place) + weighCounters(prefix));
            int bit = step(actual >>> place & 1, probability);
            learnBit(bit, place, bit * Logistic.ONE - probability);
            prefix = 2 * prefix + bit;
        }
        return prefix & 0xFF;
    }

    private int weighCandidates(int guess, int prefix, int place) {
        for (int i = 0; i < TALLIES; i++) {
            int withOne = possible[i] & Tally.lanesWithBit(Tally.bytes(tallies[i]), place);
            int ones = level(Tally.sum(withOne));
            int zeros = level(Tally.sum(possible[i] - withOne));
            terms[i] = Evidence.BIT_TALLY + Evidence.pair(i, Math.max(ones, zeros), Math.min(ones, zeros));
            signs[i] = Integer.signum(ones - zeros);
        }
        terms[TALLIES] = Evidence.BIT_GUESS + place;
        signs[TALLIES] = leaning(guess, prefix, place);
        terms[TALLIES + 1] = Evidence.BIT_ECHO + echo.state();
        signs[TALLIES + 1] = echo.prediction() == guess ? 0 : leaning(echo.prediction(), prefix, place);
        int sum = 0;
        for (int i = 0; i < TALLIES + 2; i++) {
            sum += signs[i] * numbers[terms[i]];
        }
        return sum;
    }

    /** 1 or -1 for a candidate's next bit, or 0 if it is -1 or does not start with the bits so far. */
    private static int leaning(int candidate, int prefix, int place) {
        int bits = (candidate | 0x100) >> place;
        return bits >> 1 == prefix ? 2 * (bits & 1) - 1 : 0;
    }

    private int weighCounters(int prefix) {
        int sum = 0;
        for (int i = 0; i < COUNTERS; i++) {
            ContextStatistics statistics = i < DICTIONARY_COUNTERS ? dictionary : own;
            bitSlots[i] = statistics.bitSlot(contexts.hash(COUNTED[i]), prefix);
            int ones = statistics.ones(bitSlots[i]);
            int zeros = statistics.zeros(bitSlots[i]);
            logits[i] = Evidence.logit(ones, zeros);
            factors[i] = Evidence.BIT_COUNTER + i * Evidence.LEVELS + level(ones + zeros);
            sum += (logits[i] * numbers[factors[i]]) >> 8;
        }
        return sum;
    }

    private void learnBit(int bit, int place, int error) {
        int change = change(error, BIT_RATE);
        for (int i = 0; i < TALLIES + 2; i++) {
            numbers[terms[i]] += signs[i] * change;
        }
        for (int i = 0; i < TALLIES; i++) {
            possible[i] &= Tally.lanesWithBit(Tally.bytes(tallies[i]), place) ^ bit - 1;
        }
        for (int i = 0; i < COUNTERS; i++) {
            numbers[factors[i]] += (error * logits[i] + (1 << 15)) >> 16;
        }
        if (encoder == null && decoder == null) {
            for (int i = 0; i < DICTIONARY_COUNTERS; i++) {
                dictionary.addBit(bitSlots[i], bit);
            }
        }
        for (int i = DICTIONARY_COUNTERS; i < COUNTERS; i++) {
            own.addBit(bitSlots[i], bit);
        }
    }

    private void learnByte(int value) {
        for (int i = 0; i < TALLIES; i++) {
            record(records[i], Tally.lead(tallies[i]), value);
        }
        record(Evidence.ECHO_RECORD + echo.state(), echo.prediction(), value);
        for (int context : OWN_TALLIES) {
            own.add(contexts.hash(context), value);
        }
        contexts.add(value);
    }

    private void record(int place, int candidate, int value) {
        numbers[place] += (fullIfEqual(candidate, value) - numbers[place]) >> RECORD_SHIFT;
    }

    /** 65,535 for equal bytes, and otherwise 0. */
    private static int fullIfEqual(int candidate, int value) {
        return (((candidate ^ value) & 0x1FF) - 1) >>> 16;
    }

    private static int probability(int sum) {
        return Logistic.squash(Logistic.clamp(sum >> 8));
    }

    private static int change(int error, int rate) {
        return (error * rate + 256) >> 9;
    }

    private int step(int actual, int probabilityOfOne) {
        if (decoder != null) {
            return decoder.decodeBit(probabilityOfOne);
        }
        if (encoder != null) {
            encoder.encodeBit(actual, probabilityOfOne);
        }
        return actual;
    }
}

package entropio.internal.transform;

import entropio.internal.bits.ByteHistogram;
import entropio.internal.bits.Log2;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.format.Descriptor;
import entropio.internal.transform.NoiseDetector.Verdict;
import entropio.internal.transform.lz.LzEncoder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Picks a block's method from cheap estimates. Only the writer runs it, so it is no part of the format. */
public final class MethodChooser {
    /** Below this length, counting a block's bytes tells too little to be worth its time. */
    private static final int MIN_COUNTED = 4096;

    /** Beyond this, matches cost little more, and are far quicker to read. */
    private static final int MOST_ARITHMETIC_RATIO = 512;

    private static final int SAMPLE_RUNS = 32;
    private static final int SAMPLE_RUN_LENGTH = 64;

    /** Noise is searched for repeats once it is one part in so many of a block. */
    private static final int NOISE_SHARE = 8;

    /** Matches that save less than one part in so many do not explain why a block did not pass for noise. */
    private static final int LEAST_GAIN = 256;

    /** Matches must beat the trial of a context model by a part in so many, since the real one has learned more. */
    private static final int REPEAT_LEAD = 4;

    private final @Nullable LzEncoder lz;
    private final @Nullable NumbersJudge numbers;
    private final boolean independent;
    private final boolean hasContexts;

    /** The most that the codec alone is taken to shrink a block by. A prefix code spends a bit on each byte. */
    private final int mostPlainRatio;

    /** Only beside delta, and for a codec that finds repeats itself: matches would only get in its way. */
    private final @Nullable ModelTrial trial;

    /** Null for a codec that learns nothing, which is its own quick test, and for a user's model, which may know better. */
    private final @Nullable NoiseDetector noise;

    private final ByteHistogram histogram = new ByteHistogram();
    private int[] sampled = {};

    /** With no transform, the choice is between coding a block and storing it. */
    public MethodChooser(Descriptor member, @Nullable TransformEncoder transform) {
        this.lz = transform == null ? null : transform.lz();
        this.numbers = transform != null && member.hasDelta() ? new NumbersJudge(transform) : null;
        this.independent = member.independent();
        this.hasContexts = member.codec().learning() == Learning.CONTEXTS || member.hasUserModel();
        boolean splitsBits = member.codec().learning() == Learning.CONTEXTS
                || member.codec().equals(CodecRegistry.adaptiveArithmetic());
        this.mostPlainRatio = splitsBits ? MOST_ARITHMETIC_RATIO : Byte.SIZE;
        this.trial = numbers != null && member.codec().findsRepeats() ? new ModelTrial(member) : null;
        this.noise = member.codec().learning() != Learning.NONE && !member.hasUserModel() ? new NoiseDetector() : null;
    }

    public void reset() {
        if (noise != null) {
            noise.reset();
        }
        if (numbers != null) {
            numbers.reset();
        }
        if (trial != null) {
            trial.reset();
        }
    }

    /** Adds the block to the window, and returns null if it is best stored unseen. */
    public @Nullable Method choose(byte[] data, int offset, int length, long dataOffset) {
        NumbersJudge found = numbers != null && numbers.look(data, offset, length, dataOffset) ? numbers : null;
        if (found != null && (hasNoRival() || found.winsUncontested(data, offset, length))) {
            remember(data, offset, length);
            return Method.DELTA;
        }
        if (found != null && trial != null) {
            return chooseForNumbers(found, trial, data, offset, length);
        }
        if (lz == null) {
            return judge(data, offset, length) == Verdict.NOISE ? null : Method.PLAIN;
        }
        boolean isNoise = found == null && judge(data, offset, length) != Verdict.STRUCTURED;
        if (trial != null && !isNoise) {
            return chooseForContextModel(lz, data, offset, length);
        }
        int bound = lz.parse(data, offset, length);
        if (found != null && found.beats(lz.estimatedLength(), data, offset, length)) {
            return Method.DELTA;
        }
        if (isNoise) {
            return fits(bound, length) ? Method.LZ_HUFFMAN : null;
        }
        if (!fits(bound, length)) {
            // Short matches may gain nothing before they are coded. A codec that learns nothing can try them safely.
            boolean mayGain = !hasContexts && length >= MIN_COUNTED && !plainIsShorter(lz, data, offset, length, bound);
            return mayGain ? Method.LZ_HUFFMAN : Method.PLAIN;
        }
        return plainIsShorter(lz, data, offset, length, bound) ? Method.PLAIN : Method.LZ;
    }

    /**
     * Such a model has not seen the noise that was stored, so it cannot find that again. And where nearly all that matches
     * leave is noise, as in an archive, it loses more on that than it gains on the rest.
     */
    private Method chooseForContextModel(LzEncoder matcher, byte[] data, int offset, int length) {
        int noisy = noise == null ? 0 : noise.evenBytes(data, offset, length);
        if (noisy <= length / NOISE_SHARE) {
            remember(data, offset, length);
            return Method.PLAIN;
        }
        int bound = matcher.parse(data, offset, length);
        int estimate = matcher.estimatedLength();
        if (estimate < noisy - noisy / NOISE_SHARE && fits(bound, length)) {
            return Method.LZ;
        }
        boolean leavesNoise = noisy > estimate - estimate / NOISE_SHARE && bound < length - length / LEAST_GAIN;
        return leavesNoise ? Method.LZ_HUFFMAN : Method.PLAIN;
    }

    /** Nor has it seen the numbers that were predicted. */
    private Method chooseForNumbers(NumbersJudge found, ModelTrial model, byte[] data, int offset, int length) {
        long rival = length;
        if (lz != null) {
            int bound = lz.parse(data, offset, length);
            rival = lz.estimatedLength();
            if (fits(bound, length) && found.repeatsNumbers(data, offset, length)) {
                // Pages of a database repeat a little of each other, and the model still does far better on them.
                long modelled = model.estimate(data, offset, length);
                Method other = rival < modelled - modelled / REPEAT_LEAD ? Method.LZ : Method.PLAIN;
                return found.beats(Math.min(rival, modelled), data, offset, length) ? Method.DELTA : other;
            }
        }
        boolean wins = found.mayBeat(rival)
                && found.beats(Math.min(rival, model.estimate(data, offset, length)), data, offset, length);
        return wins ? Method.DELTA : Method.PLAIN;
    }

    private boolean hasNoRival() {
        return lz == null && trial == null;
    }

    private void remember(byte[] data, int offset, int length) {
        if (lz != null && !independent) {
            lz.remember(data, offset, length);
        }
    }

    /** Models cannot unlearn, so matches are written only if they are sure to fit, with the method's byte. */
    private static boolean fits(int bound, int length) {
        return bound + 1 < length;
    }

    /** Few, independent symbols, as in DNA, match by chance, and those matches cost more than the symbols. */
    private boolean plainIsShorter(LzEncoder matcher, byte[] data, int offset, int length, int bound) {
        int least = length / mostPlainRatio;
        if (length < MIN_COUNTED || least > bound || sampledEntropy(data, offset, length) > bound) {
            return false;
        }
        long entropy = Log2.entropy(histogram.count(data, offset, length), length) / Byte.SIZE;
        return Math.max(least, entropy) < matcher.estimatedLength();
    }

    /** In bytes, for the whole block. */
    private long sampledEntropy(byte[] data, int offset, int length) {
        if (sampled.length == 0) {
            sampled = new int[256];
        }
        Arrays.fill(sampled, 0);
        for (int run = 0; run < SAMPLE_RUNS; run++) {
            histogram.add(data, offset + run * (length / SAMPLE_RUNS), SAMPLE_RUN_LENGTH, sampled);
        }
        int total = SAMPLE_RUNS * SAMPLE_RUN_LENGTH;
        return Log2.entropy(sampled, total) * length / total / Byte.SIZE;
    }

    private Verdict judge(byte[] data, int offset, int length) {
        return noise == null ? Verdict.STRUCTURED : noise.judge(data, offset, length);
    }
}

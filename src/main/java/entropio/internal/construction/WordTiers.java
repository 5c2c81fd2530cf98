package entropio.internal.construction;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Ranks the likeliest words of a memoryless source into tiers of exactly equal probability. Tier 0 is the empty word.
 *
 * <p>Every tier is an earlier one times a letter, so each letter walks down the tiers, and the next tier is the
 * greatest of the letters' products. Doubles only rule out products that are provably smaller; integers decide.
 */
final class WordTiers {
    /** Stands for every probability below that of the last tier. */
    static final int BELOW = Integer.MAX_VALUE;

    /** A product of d letters is off by less than d * 2^-51 of itself, so two that differ by d * 2^-49 are in order. */
    private static final double ERROR_PER_LETTER = 0x1p-49;

    private int letters;
    private int tiers;
    private int longestWord;
    private int wordsFromLastTier;

    // By letter: its probability, the first tier that it has not extended, and room for the current ties and powers.
    private double[] letterOdds = new double[0];
    private int[] cursors = new int[0];
    private int[] tied = new int[0];
    private int[] exponents = new int[0];

    // By tier: its probability, its number of words, and the length, last letter and prefix tier of one of them.
    private double[] odds = new double[0];
    private long[] populations = new long[0];
    private int[] lengths = new int[0];
    private int[] lastLetters = new int[0];
    private int[] prefixes = new int[0];

    /** The tier reached from each tier by each letter. */
    private int[] products = new int[0];

    /** Finds tiers until they hold so many words, for weights that were gathered into {@code letters} slots. */
    void rank(Weights weights, int letters, int words) {
        start(weights, letters, words);
        long missing = words - 1L;
        while (missing > 0) {
            long population = addTier(findLikeliest(weights));
            wordsFromLastTier = (int) Math.min(missing, population);
            missing -= population;
        }
    }

    int product(int tier, int letter) {
        return tier < cursors[letter] ? products[tier * letters + letter] : BELOW;
    }

    int lastTier() {
        return tiers - 1;
    }

    /** How many words of the last tier it takes to reach the number asked for. */
    int wordsFromLastTier() {
        return wordsFromLastTier;
    }

    private void start(Weights weights, int letters, int words) {
        if (cursors.length < letters) {
            letterOdds = new double[letters];
            cursors = new int[letters];
            tied = new int[letters];
            exponents = new int[letters];
        }
        if (odds.length < words) {
            odds = new double[words];
            populations = new long[words];
            lengths = new int[words];
            lastLetters = new int[words];
            prefixes = new int[words];
        }
        if (products.length < words * letters) {
            products = new int[words * letters];
        }
        this.letters = letters;
        weights.reserve(totalSlot() + 1);
        weights.accumulate(letters, letters);
        for (int letter = 0; letter < letters; letter++) {
            letterOdds[letter] = weights.roughQuotient(letter, totalSlot());
        }
        Arrays.fill(cursors, 0, letters, 0);
        odds[0] = 1;
        populations[0] = 1;
        tiers = 1;
        longestWord = 0;
        wordsFromLastTier = 0;
    }

    private int totalSlot() {
        return 2 * letters;
    }

    private double roughProduct(int letter) {
        return odds[cursors[letter]] * letterOdds[letter];
    }

    /** Lists in {@code tied} the letters with the greatest product, which is too large to underflow. */
    private int findLikeliest(Weights weights) {
        double greatest = 0;
        for (int letter = 0; letter < letters; letter++) {
            double product = roughProduct(letter);
            if (product > greatest) {
                greatest = product;
            }
        }
        double threshold = greatest * (1 - (longestWord + 1) * ERROR_PER_LETTER);
        int ties = 0;
        for (int letter = 0; letter < letters; letter++) {
            if (roughProduct(letter) >= threshold) {
                int order = ties == 0 ? 0 : compareProducts(weights, letter, tied[0]);
                if (order > 0) {
                    ties = 0;
                }
                if (order >= 0) {
                    tied[ties++] = letter;
                }
            }
        }
        return ties;
    }

    private long addTier(int ties) {
        int tier = tiers++;
        odds[tier] = roughProduct(tied[0]);
        lastLetters[tier] = tied[0];
        prefixes[tier] = cursors[tied[0]];
        lengths[tier] = lengths[prefixes[tier]] + 1;
        longestWord = Math.max(longestWord, lengths[tier]);
        long population = 0;
        for (int i = 0; i < ties; i++) {
            int prefix = cursors[tied[i]]++;
            products[prefix * letters + tied[i]] = tier;
            population += populations[prefix];
        }
        populations[tier] = population;
        return population;
    }

    /** Cancels the letters that the two words share. Mostly nothing is left, and no big number is needed. */
    private int compareProducts(Weights weights, int a, int b) {
        if (cursors[a] == cursors[b]) {
            return weights.compare(a, b);
        }
        exponents[a]++;
        exponents[b]--;
        int tierA = cursors[a];
        int tierB = cursors[b];
        while (tierA != tierB) {
            if (tierA > tierB) {
                exponents[lastLetters[tierA]]++;
                tierA = prefixes[tierA];
            } else {
                exponents[lastLetters[tierB]]--;
                tierB = prefixes[tierB];
            }
        }
        int longerBy = lengths[cursors[a]] - lengths[cursors[b]];
        BigInteger productA = longerBy < 0 ? weights.exact(totalSlot()).pow(-longerBy) : BigInteger.ONE;
        BigInteger productB = longerBy > 0 ? weights.exact(totalSlot()).pow(longerBy) : BigInteger.ONE;
        for (int letter = 0; letter < letters; letter++) {
            int exponent = exponents[letter];
            if (exponent > 0) {
                productA = productA.multiply(weights.exact(letter).pow(exponent));
            } else if (exponent < 0) {
                productB = productB.multiply(weights.exact(letter).pow(-exponent));
            }
            exponents[letter] = 0;
        }
        return productA.compareTo(productB);
    }
}

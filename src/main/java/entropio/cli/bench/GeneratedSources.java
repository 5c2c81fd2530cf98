package entropio.cli.bench;

import entropio.cli.analyze.ByteEntropy;
import entropio.cli.report.Figures;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Seeded samples of sources whose entropy rate is known, and is part of each one's name. */
final class GeneratedSources {
    private static final int LENGTH = 1 << 19;

    private GeneratedSources() {}

    static List<BenchFile> all() {
        long[] dyadic = {16, 8, 4, 2, 1, 1};
        long[] zipf = LongStream.rangeClosed(1, 64).map(rank -> 100_000 / rank).toArray();
        return List.of(
                sample("uniform", LongStream.generate(() -> 1).limit(64).toArray(), 0),
                sample("dyadic", dyadic, 0),
                sample("skewed", new long[] {19, 1}, 0),
                sample("zipf", zipf, 0),
                sample("markov-order-1", Arrays.copyOf(dyadic, 32), 1),
                sample("markov-order-2", Arrays.copyOf(dyadic, 32), 2));
    }

    /**
     * Each symbol is a draw from the weights, plus an offset that the {@code order} symbols before it decide, modulo
     * the alphabet. Given the past, a symbol is just as uncertain as the draw, so the rate is the weights' entropy.
     */
    private static BenchFile sample(String name, long[] weights, int order) {
        int alphabet = weights.length;
        int[] urn = IntStream.range(0, alphabet)
                .flatMap(symbol -> IntStream.generate(() -> symbol).limit(weights[symbol]))
                .toArray();
        Random random = new Random(name.hashCode());
        int[] offsets = order == 0
                ? new int[1]
                : random.ints((long) Math.pow(alphabet, order), 0, alphabet).toArray();
        byte[] bytes = new byte[LENGTH];
        int context = 0;
        for (int i = 0; i < bytes.length; i++) {
            int symbol = (urn[random.nextInt(urn.length)] + offsets[context]) % alphabet;
            bytes[i] = (byte) ('0' + symbol);
            context = (context * alphabet + symbol) % offsets.length;
        }
        return new BenchFile(name + " (" + Figures.decimal(ByteEntropy.of(weights), 3) + " bits/byte)", bytes);
    }
}

package entropio.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatisticsTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void entropyMatchesTheDefinitionWhenCountsPassSixteenBits(int order) {
        Random random = new Random(order);
        byte[] data = new byte[200_000];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (random.nextInt(10) == 0 ? random.nextInt(256) : 0xFF);
        }
        ContextCounts counts = new ContextCounts(order);
        counts.add(data, 1);
        counts.add(Arrays.copyOfRange(data, 1, data.length), data.length - 1);
        assertThat(counts.entropy().bits()).isCloseTo(byDefinition(data, order), within(1e-9));
    }

    @Test
    void anInputShorterThanItsContextHasNoEntropy() {
        ContextCounts counts = new ContextCounts(2);
        counts.add(new byte[] {1, 2}, 2);
        assertThat(counts.entropy().bits()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void theLowEntropyOfShortNoiseIsMarkedAsUnderstated(int order) {
        byte[] noise = new byte[50_000];
        new Random(order).nextBytes(noise);
        ContextCounts counts = new ContextCounts(order);
        counts.add(noise, noise.length);
        assertThat(counts.entropy().understated()).isEqualTo(order > 0);
    }

    @Test
    void mergedWindowsStillShowWhereTheDataChanges() {
        byte[] data = new byte[1 << 20];
        for (int i = data.length / 2; i < data.length; i++) {
            data[i] = (byte) i;
        }
        EntropyProfile profile = new EntropyProfile();
        profile.add(data, data.length);

        assertThat(profile.windowSize()).isEqualTo(4096);
        assertThat(profile.entropies().subList(0, 128)).containsOnly(0.0);
        assertThat(profile.entropies().subList(128, 256))
                .allSatisfy(bits -> assertThat(bits).isCloseTo(8, within(1e-9)));
    }

    @Test
    void anExcerptIsSpreadEvenly() throws IOException {
        Excerpt excerpt = new Excerpt();
        for (int i = 0; i < 100; i++) {
            excerpt.add(new byte[] {(byte) i}, 1);
        }
        assertThat(excerpt.open().readAllBytes())
                .containsExactly(IntStream.range(0, 25).map(i -> 4 * i).toArray());
    }

    private static double byDefinition(byte[] data, int order) {
        Map<Integer, Integer> contexts = new HashMap<>();
        Map<Integer, Integer> words = new HashMap<>();
        for (int i = order; i < data.length; i++) {
            int word = 0;
            for (int j = i - order; j <= i; j++) {
                word = word * 256 + (data[j] & 0xFF);
            }
            contexts.merge(word / 256, 1, Integer::sum);
            words.merge(word, 1, Integer::sum);
        }
        double nats = 0;
        for (Map.Entry<Integer, Integer> word : words.entrySet()) {
            nats -= word.getValue() * Math.log((double) word.getValue() / contexts.get(word.getKey() / 256));
        }
        return nats / Math.log(2) / (data.length - order);
    }
}

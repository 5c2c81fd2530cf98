package entropio.internal.transform.lz;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What works a word at a time, or without branches, against the obvious way. */
class FastPathsTest {
    private final Random random = new Random(1);

    @Test
    void matchLengthsAreThoseOfAByteLoop() {
        for (int trial = 0; trial < 5000; trial++) {
            int end = 2 + random.nextInt(100);
            byte[] bytes = new byte[end + 2 * Long.BYTES];
            bytes[random.nextInt(bytes.length)] = (byte) (1 << random.nextInt(8));
            int at = 1 + random.nextInt(end);
            int source = random.nextInt(at);
            int start = random.nextInt(at + 1);
            int forward = 0;
            while (at + forward < end && bytes[source + forward] == bytes[at + forward]) {
                forward++;
            }
            int backward = 0;
            while (backward < Math.min(source, at - start)
                    && bytes[source - backward - 1] == bytes[at - backward - 1]) {
                backward++;
            }
            assertThat(MatchLength.forward(bytes, source, at, end)).isEqualTo(forward);
            assertThat(MatchLength.inWindow(bytes, source, at, end)).isEqualTo(forward);
            assertThat(MatchLength.backward(bytes, source, at, start)).isEqualTo(backward);
        }
    }

    @Test
    void overlappingCopiesAreThoseOfAByteLoop() {
        for (int distance = 1; distance <= 40; distance++) {
            for (int length = 1; length <= 150; length++) {
                int end = distance + length;
                byte[] fast = Samples.noise(end + WideCopy.OVERRUN, length);
                byte[] slow = Arrays.copyOf(fast, end);
                for (int at = distance; at < end; at++) {
                    slow[at] = slow[at - distance];
                }
                WideCopy.match(fast, distance, distance, length);
                assertThat(Arrays.copyOf(fast, end)).isEqualTo(slow);
            }
        }
    }

    @Test
    void offsetsAreThoseOfAMoveToFrontList() {
        int[] distances = random.ints(5000, 1, 10).toArray();
        int[] offsets = new int[distances.length];
        List<Integer> latest = new ArrayList<>(List.of(1, 4, 8));
        for (int i = 0; i < distances.length; i++) {
            int place = latest.indexOf(distances[i]);
            offsets[i] = place < 0 ? distances[i] + 2 : place;
            latest.remove(place < 0 ? 2 : place);
            latest.add(0, distances[i]);
        }
        int[] numbers = distances.clone();
        Offsets.fromDistances(numbers, numbers.length);
        assertThat(numbers).isEqualTo(offsets);
        assertThat(Offsets.toDistances(numbers.clone(), numbers.length, 8)).isFalse();
        assertThat(Offsets.toDistances(numbers, numbers.length, 16)).isTrue();
        assertThat(numbers).isEqualTo(distances);
    }

    @Test
    void tokenSumsAreThoseOfALoop() {
        for (int count = 0; count < 100; count++) {
            byte[] tokens = count % 9 == 0 ? Samples.run(0xFF, count + 8) : Samples.noise(count + 8, count);
            int[] values = IntStream.range(0, count).map(i -> tokens[i] & 0xFF).toArray();
            assertThat(Tokens.sum(tokens, count))
                    .isEqualTo(new Tokens.Sums(
                            IntStream.of(values).map(token -> token / 32).sum(),
                            IntStream.of(values).map(token -> token % 32 + 2).sum(),
                            (int) IntStream.of(values)
                                    .filter(token -> token / 32 == 7)
                                    .count(),
                            (int) IntStream.of(values)
                                    .filter(token -> token % 32 == 31)
                                    .count()));
        }
    }

    @Test
    void numbersAroundEveryPowerOfTwoComeBackFromTheirBuckets() throws CorruptDataException {
        int[] numbers = IntStream.rangeClosed(0, 26)
                .flatMap(log -> IntStream.rangeClosed((1 << log) - 3, (1 << log) + 3))
                .filter(number -> number >= 0 && number < Buckets.LIMIT)
                .toArray();
        for (Buckets code : List.of(Buckets.OFFSETS, Buckets.EXTENSIONS)) {
            byte[] buckets = new byte[numbers.length];
            byte[] lowBits = new byte[4 * numbers.length];
            int end = code.split(numbers, numbers.length, buckets, lowBits, 0);
            int[] back = new int[numbers.length];
            assertThat(code.join(buckets, numbers.length, lowBits, 0, end, back))
                    .isEqualTo(end);
            assertThat(back).isEqualTo(numbers);
        }
    }

    @Test
    void gapIsAHitFromOneToTheReach() {
        for (int gap : new int[] {Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -1, 0, 1, 100, 101, Integer.MAX_VALUE}) {
            assertThat(HashIndex.isHit(gap, 100)).isEqualTo(gap >= 1 && gap <= 100);
            assertThat(HashIndex.isHit(gap, 0)).isFalse();
        }
    }
}

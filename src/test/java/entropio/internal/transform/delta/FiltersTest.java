package entropio.internal.transform.delta;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.LayoutNotation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each predictor, in each of the loops that apply it, against a twin that works out one value at a time. */
class FiltersTest {
    private static final int RECORDS = 600;
    private static final int LAST = 2;

    @ParameterizedTest
    @CsvSource({
        "s8 x 3, 0, 0",
        "s16le x 3, 0, 0",
        "s16le x 3, 8, 0",
        "s16le x 3, 100, 0",
        "'s32le, s8, s16le', 100, 0",
        "s24le x 3, 0, 8",
        "s24le x 3, 70, 0",
        "s32le x 3, 0, 0",
        "s64le x 3, 9, 0",
        "s64le x 3, 0, 63"
    })
    void residualsAreTheTwinsAndGiveTheValuesBack(String layout, int row, int zeroBits) {
        Random random = new Random(layout.hashCode() + row);
        Channels channels = randomChannels(layout, row, zeroBits, random);
        Channel channel = channels.get(LAST);
        long[] values = channel.values.clone();
        Filters filters = new Filters();
        for (Predictor predictor : predictors(row, random)) {
            long[] expected = new long[RECORDS];
            Arrays.setAll(expected, i -> slowResidual(predictor, channels, channels.from() + i));
            long[] residuals = new long[RECORDS];
            filters.prepare(predictor, channels, LAST);
            filters.subtract(predictor, channel, channels.from(), RECORDS, residuals, 0);
            assertThat(residuals).isEqualTo(expected);

            System.arraycopy(residuals, 0, channel.values, channels.from(), RECORDS);
            channel.copyToShorts(channels.from(), channels.to());
            channel.predictor = predictor;
            filters.restore(channels, LAST);
            assertThat(channel.values).isEqualTo(values);
        }
    }

    private static long slowResidual(Predictor predictor, Channels channels, int at) {
        long[] own = channels.get(LAST).values;
        long sum = predictor.bias;
        for (int i = 0; i < predictor.near.length; i++) {
            sum += predictor.near[i] * own[at - 1 - i];
        }
        for (int i = 0; i < predictor.far.length; i++) {
            Tap tap = predictor.farTaps.get(i);
            sum += predictor.far[i]
                    * channels.get(LAST - tap.back()).values[at - tap.up() * channels.row() - tap.left()];
        }
        long error = own[at] - own[at - 1] - Math.floorDiv(sum, 1L << predictor.shift);
        BigInteger half = BigInteger.ONE.shiftLeft(Long.SIZE - 1 - channels.get(LAST).spare);
        return BigInteger.valueOf(error)
                .add(half)
                .mod(half.shiftLeft(1))
                .subtract(half)
                .longValueExact();
    }

    private static Channels randomChannels(String layout, int row, int zeroBits, Random random) {
        List<Channel> list = LayoutNotation.parse(layout).fields().stream()
                .map(field -> new Channel(field, zeroBits))
                .toList();
        Channels channels = new Channels(MemoryBudget.unbounded());
        channels.replace(list, row, RECORDS);
        for (Channel channel : list) {
            Arrays.setAll(channel.values, i -> random.nextLong() >> channel.spare);
            channel.copyToShorts(0, channel.values.length);
        }
        return channels;
    }

    /** The fixed ones, and one of each order with any shift and taps. */
    private static List<Predictor> predictors(int row, Random random) {
        List<Predictor> predictors = new ArrayList<>(List.of(
                Predictor.PREVIOUS,
                Predictor.LINE,
                Predictor.ALONGSIDE,
                Predictor.constant(-77),
                Predictor.stepping(5)));
        for (int order = 0; order <= Tap.MAX_LEFT; order++) {
            List<Tap> taps = new ArrayList<>();
            for (int count = random.nextInt(order + 1); count > 0; count--) {
                int up = row == 0 ? 0 : random.nextInt(Tap.MAX_UP + 1);
                int left = random.nextInt(up == 0 ? 0 : -Tap.MAX_RIGHT, random.nextBoolean() ? 2 : Tap.MAX_LEFT + 1);
                taps.add(new Tap(random.nextInt(up == 0 ? 1 : 0, LAST + 1), up, left));
            }
            int shift = order % (Predictor.MAX_SHIFT + 1);
            predictors.add(new Predictor(
                    shift, random.nextLong(), weights(order, random), taps, weights(taps.size(), random)));
        }
        return predictors;
    }

    private static int[] weights(int count, Random random) {
        return random.ints(count, -Predictor.WEIGHT_LIMIT + 1, Predictor.WEIGHT_LIMIT)
                .map(weight -> weight % 5 == 0 ? 0 : weight)
                .toArray();
    }
}

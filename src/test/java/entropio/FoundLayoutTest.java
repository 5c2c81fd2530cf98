package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that look like something else, in which the true layout must still be found. */
class FoundLayoutTest {
    @ParameterizedTest
    @CsvSource({
        "s16le, 11.01",
        "s16le, 24.02",
        "s16le x 2, 12.01",
        "s16le, 86.1",
        "s16be, 40.03",
        "s16le x 2, 31.02",
        "s16le x 2, 50.05",
        "s24le, 36.04"
    })
    void periodOfANoteIsNoRecord(String layout, double period) throws IOException {
        Random random = new Random(1);
        byte[] note = Signals.of(layout, 6000, (record, channel, field) -> {
            double turn = 2 * Math.PI * record / period + channel;
            double level = StrictMath.sin(turn) + StrictMath.sin(3 * turn + channel) / 4;
            return Math.round(Math.scalb(level, 8 * field.width() - 3) + 3 * random.nextGaussian());
        });
        assertFound(layout, note);
        assertFound(layout, Samples.join(Samples.text(45, 1), note));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s16le x 3", "s16le x 19", "s24le x 8", "s32be x 32", "s64le x 32"})
    void channelsThatWanderApartAreNoNote(String layout) throws IOException {
        Random random = new Random(2);
        long[] levels = random.longs(32, -500, 500).toArray();
        assertFound(layout, Signals.of(layout, 1000, (record, channel, field) -> {
            levels[channel] += random.nextInt(41) - 20 - levels[channel] / 100;
            int noiseBits = Math.min(24, 8 * field.width() - 16);
            return levels[channel] << noiseBits | random.nextLong(1L << noiseBits);
        }));
    }

    @ParameterizedTest
    @CsvSource({"s16le, 0, 5.3", "s16le, 0, 47.7", "s16le, 0, 900.1", "u16le, 32768, 47.7", "u16le, 32768, 900.1"})
    void toneAtFullScaleKeepsItsSign(String layout, int middle, double period) throws IOException {
        Random random = new Random(3);
        byte[] tone = Signals.of(
                layout,
                30_000,
                (record, channel, field) -> middle
                        + Math.round(32_700 * StrictMath.sin(2 * Math.PI * record / period) + random.nextGaussian()));
        assertFound(layout, tone);
        assertThat(size(tone, Transform.delta())).isLessThan(tone.length / 4);
    }

    @Test
    void shortSoundsInALongSilenceArePredicted() throws IOException {
        byte[] sound = Signals.tones("s16le x 2", 1400, 4);
        int alone = size(sound, Transform.delta());
        for (int lead = 40_000; lead < 42_000; lead += 400) {
            byte[] data = Samples.join(new byte[lead], sound, new byte[60_000]);
            assertThat(size(data, Transform.delta())).isLessThan(alone + 350);
            assertThat(SampleLayout.find(data, 0, data.length)).contains(SampleLayout.parse("s16le x 2"));
        }
    }

    private static void assertFound(String text, byte[] data) throws IOException {
        SampleLayout layout = SampleLayout.parse(text);
        int stated = size(data, Transform.delta(layout));
        assertThat(stated).isLessThan(data.length * 19 / 20);
        assertThat(size(data, Transform.delta())).isLessThan(stated + stated / 50);
        assertThat(SampleLayout.find(data, 0, data.length)).contains(layout);
    }

    private static int size(byte[] data, Transform transform) throws IOException {
        byte[] packed = Entropio.compress(
                data, Codec.ADAPTIVE_ARITHMETIC, Options.defaults().withTransform(transform));
        assertThat(Entropio.decompress(packed)).isEqualTo(data);
        return packed.length;
    }
}

package entropio;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import entropio.testing.Samples;
import entropio.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SampleLayoutTest {
    @Test
    void textComesBack() {
        for (String text : Signals.LAYOUTS) {
            assertThat(SampleLayout.parse(text)).hasToString(text);
        }
    }

    @Test
    void factoriesBuildWhatTheTextSays() {
        SampleLayout built = SampleLayout.signed(8, BIG_ENDIAN)
                .then(SampleLayout.floats(LITTLE_ENDIAN).times(3))
                .then(SampleLayout.unsigned(1, BIG_ENDIAN))
                .then(SampleLayout.doubles(BIG_ENDIAN));
        SampleLayout parsed = SampleLayout.parse("s64be, f32le x 3, u8, f64be");
        assertThat(built).isEqualTo(parsed).hasSameHashCodeAs(parsed).isNotEqualTo(parsed.times(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "s16lex2",
                " S16LE X 2\n",
                "s16le*2",
                "i16le \u00D7 2",
                "S16_LE x2",
                "s16le,s16le",
                "2 x s16le",
                "int16le x 2",
                "pcm_s16le*2"
            })
    void layoutMayBeTypedAsPeopleDo(String text) {
        assertThat(SampleLayout.parse(text)).hasToString("s16le x 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|not a field",
                "stereo|'stereo' is not a field",
                "u8,|not a field",
                "s16 x 2|s16le or s16be",
                "s12le|has 12 bits",
                "s48le|has 48 bits",
                "f16le|has 16 bits",
                "u8 x 0|1 to 256 fields, not 0",
                "u8 x 999999999|1 to 256 fields",
                "u8 x 200, s8 x 57|not 257"
            })
    void wrongTextIsExplained(String text, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SampleLayout.parse(text))
                .withMessageContaining(message);
    }

    @Test
    void typesMayBeSpelledOut() {
        assertThat(SampleLayout.parse("int64be, 3 x float32le, uint8")).hasToString("s64be, f32le x 3, u8");
    }

    @Test
    void wrongWidthIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SampleLayout.signed(16, BIG_ENDIAN))
                .withMessageContaining("1, 2, 3, 4 or 8 bytes, not 16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"u8", "s16le x 2", "u16be x 2", "s16le x 32", "s24le x 2", "f32le x 2", "f64be x 3"})
    void layoutIsFoundBehindAHeader(String layout) {
        byte[] data = Samples.join(Samples.text(45, 1), Signals.tones(layout, 100_000, 2));
        assertThat(SampleLayout.find(data, 0, data.length)).contains(SampleLayout.parse(layout));
    }

    @Test
    void noneIsFoundInTextOrNoise() {
        assertThat(SampleLayout.find(Samples.text(50_000, 1), 0, 50_000)).isEmpty();
        assertThat(SampleLayout.find(Samples.noise(50_000, 1), 0, 50_000)).isEmpty();
        assertThat(SampleLayout.find(new byte[0], 0, 0)).isEmpty();
    }
}

package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.Corpus;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers through the public streams, with their layout stated and found. */
class NumbersTest {
    private static final int BLOCK = 4096;
    private static final Options FOUND = with(Transform.delta());
    private static final Options AUTO = with(Transform.auto(4));

    static List<String> layouts() {
        return Signals.LAYOUTS;
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void everyShortLengthAndEveryTailAfterABlockComesBack(String layout) throws IOException {
        byte[] data = Signals.tones(layout, 2 * BLOCK, 1);
        for (Options options : List.of(stated(layout), FOUND)) {
            for (int length = 0; length <= 70; length++) {
                roundTrip(Arrays.copyOf(data, length), options);
            }
            for (int tail = 0; tail <= 33; tail++) {
                roundTrip(Arrays.copyOf(data, BLOCK + tail), options.withBlockSize(BLOCK));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void headerOfOddLengthCostsLittleMoreThanItself(String layout) throws IOException {
        byte[] samples = Signals.tones(layout, 60_000, 2);
        for (Options options : List.of(stated(layout), FOUND, AUTO)) {
            int bare = roundTrip(samples, options);
            assertThat(roundTrip(Samples.join(Samples.text(45, 3), samples), options))
                    .isLessThan(bare + bare / 50 + 200);
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void flushesInsideSamplesCostWhatFlushesBetweenThemDo(String layout) throws IOException {
        byte[] data = Signals.tones(layout, 45_000, 4);
        int whole = Signals.of(layout, 1, (record, channel, field) -> 0).length;
        int interval = 9000 / whole * whole;
        for (Options options : List.of(stated(layout), FOUND, AUTO)) {
            int between = flushing(data, interval, options);
            assertThat(between).isLessThan(roundTrip(data, options) * 11 / 10);
            assertThat(flushing(data, interval + 1, options)).isLessThan(between + between / 50 + 10 * whole);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {101, 401, 1001})
    void frequentFlushesStillLeaveNumbersPredicted(int interval) throws IOException {
        byte[] data = Signals.tones("s16le x 2", 60_000, 5);
        int unpredicted = flushing(data, interval, with(Transform.lz(4)));
        for (Options options : List.of(stated("s16le x 2"), FOUND, AUTO)) {
            assertThat(flushing(data, interval, options)).isLessThan(unpredicted * 3 / 4);
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void extremesNeverTakeMuchMoreThanStoring(String layout) throws IOException {
        Random random = new Random(6);
        List<Signals.Source> sources = List.of(
                (record, channel, field) -> least(field.width()) - record % 2,
                (record, channel, field) -> -(record % 2),
                (record, channel, field) -> least(field.width()) - (record < 700 ? 0 : 1),
                (record, channel, field) -> least(field.width()) - (record + channel) % 2,
                (record, channel, field) -> least(field.width()) - random.nextInt(2),
                (record, channel, field) -> random.nextLong());
        for (Signals.Source source : sources) {
            byte[] data = Signals.of(layout, 1500, source);
            for (Options options :
                    List.of(stated(layout), FOUND, with(Transform.delta().withEffort(9)))) {
                assertThat(roundTrip(data, options)).isLessThanOrEqualTo(data.length + data.length / 1000 + 32);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void secondChannelThatMirrorsTheFirstIsNearlyFree(int sign) throws IOException {
        long[] wave = new Random(7).longs(20_000, -40, 40).toArray();
        Arrays.setAll(wave, i -> wave[i] + Math.round(32_000 * StrictMath.sin(i / 30.0)));
        int mono = roundTrip(Signals.of("s16le", wave.length, (record, channel, field) -> wave[record]), FOUND);
        byte[] stereo = Signals.of(
                "s16le x 2", wave.length, (record, channel, field) -> wave[record] * (channel == 0 ? 1 : sign));
        assertThat(roundTrip(stereo, FOUND)).isLessThan(mono + mono / 20);
    }

    @ParameterizedTest
    @ValueSource(strings = {"f32le", "f32be x 2", "f64le x 2", "f64be"})
    void specialFloatsKeepTheirBits(String layout) throws IOException {
        long[] floats = {
            0x80000000L, 0, 0x7F800000L, 0xFF800000L, 1, 0x807FFFFFL, 0x7FC00000L, 0x7F800001L, 0xFFC12345L, -1
        };
        long[] doubles = {
            Long.MIN_VALUE,
            0,
            0x7FFL << 52,
            0xFFFL << 52,
            1,
            Long.MIN_VALUE + 9,
            0x7FF8L << 48,
            (0x7FFL << 52) + 1,
            0xFFF8000000012345L,
            -1
        };
        byte[] data = Signals.of(layout, 5000, (record, channel, field) -> {
            if (record % 50 == 0) {
                return (field.width() == 4 ? floats : doubles)[(record / 50 + channel) % floats.length];
            }
            return field.width() == 4
                    ? Float.floatToIntBits(1 + record / 7e3f)
                    : Double.doubleToLongBits(1 + record / 7e3);
        });
        // So much smaller that they were predicted, and not stored.
        assertThat(roundTrip(data, stated(layout))).isLessThan(data.length / 2);
        assertThat(roundTrip(data, FOUND)).isLessThan(data.length / 2);
    }

    @Test
    void lowBitsThatAreAlwaysZeroAreFreeEvenBehindAHeader() throws IOException {
        byte[] narrow = Signals.tones("s16le", 8000, 12);
        byte[] wide = Signals.of(
                "s24le",
                4000,
                (record, channel, field) -> (narrow[2 * record + 1] << 16) | ((narrow[2 * record] & 0xFF) << 8));
        assertThat(roundTrip(Samples.join(Samples.text(44, 3), wide), FOUND))
                .isLessThan(roundTrip(narrow, FOUND) + 200);
    }

    @Test
    void silencesAreNearlyFree() throws IOException {
        byte[] sound = Signals.tones("s16le x 2", 40_000, 8);
        byte[] silence = new byte[200_000];
        int alone = roundTrip(Samples.join(sound, sound), FOUND);
        assertThat(roundTrip(Samples.join(silence, sound, silence, sound, silence), FOUND))
                .isLessThan(alone + alone / 20);
    }

    @Test
    void rowsOfAPictureAreFound() throws IOException {
        byte[] picture = Signals.picture("u8", 333, 200, 9);
        int withoutRows = roundTrip(picture, with(Transform.delta().withEffort(1)));
        assertThat(roundTrip(picture, FOUND)).isLessThan(withoutRows * 2 / 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_3", "LEVEL_4", "LEVEL_6"})
    void archiveOfTextAndRecordingsGetsTheBestOfEach(Level level) throws IOException {
        byte[][] files = {
            Samples.text(30_001, 1),
            Signals.tones("s16le x 2", 70_000, 2),
            Samples.join(Samples.logLines(400, 3)),
            Signals.tones("s24le x 2", 50_000, 4),
            Samples.text(9_000, 5)
        };
        int apart = 0;
        for (byte[] file : files) {
            apart += Entropio.compress(file, level).length;
        }
        byte[] archive = Samples.join(files);
        byte[] packed = Entropio.compress(archive, level);
        assertThat(Entropio.decompress(packed)).isEqualTo(archive);
        assertThat(packed.length).isLessThan(apart + apart / 50);
        for (int piece : new int[] {1, 7777}) {
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStream out = new EntropioOutputStream(sink, level)) {
                for (int at = 0; at < archive.length; at += piece) {
                    out.write(archive, at, Math.min(piece, archive.length - at));
                }
            }
            assertThat(sink.toByteArray()).isEqualTo(packed);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_3", "LEVEL_4", "LEVEL_6"})
    void textAfterARecordingIsMatchedThoughItsBlockHoldsSomeNumbers(Level level) {
        Options options = Options.defaults().withBlockSize(1 << 16);
        byte[] sound = Signals.tones("s24le x 2", (1 << 17) + 4000, 13);
        byte[] text = Samples.join(Samples.logLines(400, 14));
        int apart = Entropio.compress(sound, level, options).length + Entropio.compress(text, level, options).length;
        assertThat(Entropio.compress(Samples.join(sound, text), level, options).length)
                .isLessThan(apart + 3000);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_4", "LEVEL_6"})
    void recordingThatComesAgainIsMatched(Level level) throws IOException {
        Options options = Options.defaults().withBlockSize(1 << 15);
        byte[] sound = Signals.tones("s16le x 2", 1 << 17, 10);
        byte[] twice = Samples.join(sound, sound);
        byte[] packed = Entropio.compress(twice, level, options);
        assertThat(Entropio.decompress(packed)).isEqualTo(twice);
        assertThat(packed.length).isLessThan(Entropio.compress(sound, level, options).length + 500);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_4", "LEVEL_6", "LEVEL_8"})
    void numbersThatRepeatAreLeftToMatchesOrContexts(Level level) {
        byte[] period = Signals.tones("s32le", 1500, 11);
        byte[] data = new byte[60_000];
        for (int at = 0; at < data.length; at += period.length) {
            System.arraycopy(period, 0, data, at, period.length);
        }
        assertThat(Entropio.compress(data, level).length).isLessThan(2 * period.length);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void levelSixNeedsUnder100000KibOrWithLongIndependentBlocks140Mib(boolean independent) throws IOException {
        Options options = Options.defaults().withIndependentBlocks(independent);
        byte[] packed = Entropio.compress(new byte[1], Level.LEVEL_6, options);
        assertThat(Entropio.decompress(
                        packed, Options.defaults().withMemoryLimit(independent ? 140L << 20 : 100_000L << 10)))
                .hasSize(1);
    }

    @Tag("heavy")
    @Test
    void numbersInADatabaseDoNotKeepItsOtherPagesFromTheModel() throws IOException {
        byte[] database = Files.readAllBytes(Corpus.file("modern", "chinook.sqlite"));
        int modelled = Entropio.compress(database, Codec.CONTEXT_MIXING).length;
        assertThat(Entropio.compress(database, Level.LEVEL_8).length).isLessThan(modelled + modelled / 25);
    }

    @Tag("heavy")
    @ParameterizedTest
    @CsvSource({"guitar.wav, 1475000", "ecg-12ch-s16le.dat, 240000", "mr.2m, 400000"})
    void recordingsKeepTheirSizes(String name, int most) throws IOException {
        assertThat(roundTrip(Files.readAllBytes(Corpus.file("numeric", name)), AUTO))
                .isLessThanOrEqualTo(most);
    }

    private static long least(int width) {
        return 1L << (8 * width - 1);
    }

    private static Options with(Transform transform) {
        return Options.defaults().withTransform(transform);
    }

    private static Options stated(String layout) {
        return with(Transform.delta(SampleLayout.parse(layout)));
    }

    private static int roundTrip(byte[] data, Options options) throws IOException {
        return flushing(data, Math.max(1, data.length), options);
    }

    /** Flushes at that interval, checks what comes back, and returns the compressed length. */
    private static int flushing(byte[] data, int interval, Options options) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new EntropioOutputStream(sink, Codec.ADAPTIVE_ARITHMETIC, options)) {
            for (int at = 0; at < data.length; at += interval) {
                out.write(data, at, Math.min(interval, data.length - at));
                out.flush();
            }
        }
        assertThat(Arrays.mismatch(Entropio.decompress(sink.toByteArray()), data))
                .as("the first wrong byte")
                .isEqualTo(-1);
        return sink.size();
    }
}

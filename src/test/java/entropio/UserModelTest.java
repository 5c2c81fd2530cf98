package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.coding.AdaptiveModel;
import entropio.coding.FixedModel;
import entropio.coding.Model;
import entropio.error.CorruptDataException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.Samples;
import entropio.testing.ScriptedSink;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UserModelTest {
    /** Knows that each byte is nearly always the last one plus 7. */
    private static class Stepping implements Model {
        private static final long SURE = 1 << 16;
        private int expected;

        @Override
        public long total() {
            return SURE + 255;
        }

        @Override
        public long frequency(int symbol) {
            return symbol == expected ? SURE : 1;
        }

        @Override
        public long cumulative(int symbol) {
            return symbol > expected ? symbol + SURE - 1 : symbol;
        }

        @Override
        public int symbolAt(long target) {
            return (int) (target < expected ? target : Math.max(expected, target - SURE + 1));
        }

        @Override
        public void update(int symbol) {
            expected = (symbol + 7) & 0xFF;
        }
    }

    private static final Options STEPPING = Options.defaults().withModel("stepping", Stepping::new);
    private static final byte[] STEPS = steps(20_000);

    static Stream<Options> modes() {
        return Stream.of(
                STEPPING,
                STEPPING.withBlockSize(900),
                STEPPING.withBlockSize(900).withThreads(2),
                STEPPING.withBlockSize(900).withIndependentBlocks(true).withDictionary(PresetDictionary.of(steps(99))));
    }

    @ParameterizedTest
    @MethodSource("modes")
    void codesWhatItUnderstandsAndStoresTheRest(Options options) throws IOException {
        byte[] data = Samples.join(STEPS, Samples.noise(2000, 1), STEPS);
        byte[] member = Engines.encode(new EntropioEncoder(Codec.ADAPTIVE_ARITHMETIC, options), new Random(1), data);
        assertThat(member.length).isLessThan(data.length / 5);
        assertArrayEquals(data, Entropio.decompress(member, options));
    }

    @Test
    void headerNamesTheModelAndAReaderAsksForIt() throws IOException {
        Options named = Options.defaults().withModel("java.lang.String", Stepping::new);
        byte[] member = Entropio.compress(STEPS, Codec.ADAPTIVE_ARITHMETIC, named);
        assertThat(Entropio.list(new ByteArrayInputStream(member)).get(0).modelName())
                .hasValue("java.lang.String");
        for (Options lacking : List.of(Options.defaults(), STEPPING)) {
            assertThatThrownBy(() -> Entropio.decompress(member, lacking))
                    .isInstanceOf(UnsupportedFormatException.class)
                    .hasMessageContainingAll("'java.lang.String'", "withModel");
        }
    }

    @Test
    void salvageAsksForTheModelRatherThanCallAllLost() throws IOException {
        byte[] member = Entropio.compress(STEPS, Codec.ADAPTIVE_ARITHMETIC, STEPPING.withIndependentBlocks(true));
        member[8] ^= 1;
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        assertThatThrownBy(() -> Entropio.recover(new SeekableInMemoryByteChannel(member), saved, Options.defaults()))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining("'stepping'");
        Entropio.recover(new SeekableInMemoryByteChannel(member), saved, STEPPING);
        assertArrayEquals(STEPS, saved.toByteArray());
    }

    @Test
    void readerTakesSeveralModelsAndMembersWithNone() throws IOException {
        Options both = STEPPING.withModel("x".repeat(64), () -> new AdaptiveModel(256));
        byte[] text = Samples.text(3000, 1);
        byte[] file = Samples.join(
                Entropio.compress(STEPS, Codec.ADAPTIVE_ARITHMETIC, STEPPING),
                Entropio.compress(text, Codec.ADAPTIVE_ARITHMETIC, both.withIndependentBlocks(true)),
                Entropio.compress(text, Codec.ADAPTIVE_ARITHMETIC));
        assertArrayEquals(Samples.join(STEPS, text, text), Entropio.decompress(file, both));
    }

    static Stream<Supplier<Model>> brokenModels() {
        Model shared = new Stepping();
        AtomicInteger made = new AtomicInteger();
        return Stream.of(
                () -> shared,
                () -> FixedModel.of(1, 1),
                () -> made.getAndIncrement() % 2 == 0 ? new Stepping() : new AdaptiveModel(256),
                () -> new Stepping() {
                    @Override
                    public long total() {
                        return 0;
                    }
                },
                () -> new Stepping() {
                    @Override
                    public long frequency(int symbol) {
                        return symbol == 14 ? 0 : super.frequency(symbol);
                    }
                },
                () -> new Stepping() {
                    @Override
                    public int symbolAt(long target) {
                        return 3;
                    }
                },
                () -> new Stepping() {
                    @Override
                    public void update(int symbol) {
                        throw new ArithmeticException("/ by zero");
                    }
                });
    }

    @ParameterizedTest
    @MethodSource("brokenModels")
    void brokenModelFailsTheWriterBeforeItWrites(Supplier<Model> model) throws IOException {
        ScriptedSink sink = new ScriptedSink();
        OutputStream out =
                new AdaptiveArithmeticOutputStream(sink, Options.defaults().withModel("faulty", model));
        out.write(STEPS);
        assertThatThrownBy(out::flush)
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("'faulty' breaks its contract");
        assertThrows(IOException.class, out::close);
        assertThat(sink.bytes.size()).isZero();
    }

    @Test
    void behindATransformAModelSeesOnlyBytesOfTheData() throws IOException {
        byte[] bases = new byte[20_000];
        Random random = new Random(1);
        for (int i = 0; i < bases.length; i++) {
            bases[i] = (byte) random.nextInt(4);
        }
        byte[] data = Samples.join(bases, bases, bases, new byte[9000], bases);
        Options narrow = Options.defaults().withModel("bases", () -> FixedModel.of(1, 1, 1, 1));
        int alone = Entropio.compress(data, Codec.ADAPTIVE_ARITHMETIC, narrow).length;
        for (Transform transform : List.of(
                Transform.lz(1),
                Transform.lz(5),
                Transform.lz(9),
                Transform.auto(4),
                Transform.auto(5),
                Transform.delta(SampleLayout.parse("u8")))) {
            byte[] member = Entropio.compress(data, Codec.ADAPTIVE_ARITHMETIC, narrow.withTransform(transform));
            assertArrayEquals(data, Entropio.decompress(member, narrow));
            if (transform.kind() != Transform.Kind.DELTA) {
                assertThat(member.length).as(transform.toString()).isLessThan(alone / 2);
            }
        }
    }

    @Test
    void engineFailsUntilItIsReset() {
        EntropioEncoder encoder = new EntropioEncoder(
                Codec.ADAPTIVE_ARITHMETIC, Options.defaults().withModel("bits", () -> FixedModel.of(1, 1)));
        encoder.setInput(STEPS);
        encoder.finish();
        assertThatThrownBy(() -> encoder.encode(new byte[99])).hasMessageContaining("breaks its contract");
        assertThatThrownBy(() -> encoder.encode(new byte[99])).hasMessageContaining("an earlier call failed");
        encoder.reset();
        assertThat(Engines.encode(encoder, new Random(1), new byte[800])).hasSizeBetween(100, 140);
    }

    @Test
    void otherModelOfTheSameNameIsDamageNeverWrongBytes() {
        byte[] member = Entropio.compress(STEPS, Codec.ADAPTIVE_ARITHMETIC, STEPPING);
        for (int symbols : new int[] {2, 256, 60_000}) {
            Options other = Options.defaults().withModel("stepping", () -> new AdaptiveModel(symbols));
            assertThatThrownBy(() -> Entropio.decompress(member, other))
                    .isInstanceOf(CorruptDataException.class)
                    .hasMessageContaining("another model named 'stepping'");
        }
    }

    @Test
    void storedBytesThatTheReadersModelRefusesAreDamageToo() {
        Options narrow = Options.defaults().withModel("stepping", () -> new AdaptiveModel(128));
        // A short first block is learned only once the next needs the model.
        for (int blockSize : new int[] {100, 1000}) {
            byte[] data = Samples.join(Samples.noise(blockSize, 1), STEPS);
            byte[] member = Entropio.compress(data, Codec.ADAPTIVE_ARITHMETIC, STEPPING.withBlockSize(blockSize));
            assertThrows(CorruptDataException.class, () -> Entropio.decompress(member, narrow));
        }
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void checkedExceptionFromAnotherLanguageFailsTheCallOnAnyThread() {
        Supplier<Model> unloadable = () -> {
            throwAnyway(new IOException("no weights"));
            return new Stepping();
        };
        Supplier<Model> throwing = () -> new Stepping() {
            @Override
            public void update(int symbol) {
                throwAnyway(new Exception("no weights"));
            }
        };
        for (Supplier<Model> model : List.of(unloadable, throwing)) {
            for (int threads = 1; threads <= 2; threads++) {
                Options options = Options.defaults().withModel("faulty", model).withThreads(threads);
                assertThatThrownBy(() -> Entropio.compress(STEPS, Codec.ADAPTIVE_ARITHMETIC, options))
                        .isInstanceOf(IllegalStateException.class)
                        .hasMessageContainingAll("'faulty'", "no weights");
            }
        }
    }

    @Test
    void unfitNamesAndCodecsAreRefused() {
        for (String name : List.of("", "x".repeat(65), "café", "two\nlines")) {
            assertThrows(
                    IllegalArgumentException.class, () -> Options.defaults().withModel(name, Stepping::new));
        }
        assertThatThrownBy(() -> Entropio.compress(STEPS, Codec.HUFFMAN, STEPPING))
                .hasMessageContaining("adaptive-arithmetic");
    }

    @SuppressWarnings("unchecked")
    private static <E extends Exception> void throwAnyway(Exception checked) throws E {
        throw (E) checked;
    }

    private static byte[] steps(int length) {
        byte[] data = new byte[length];
        for (int i = 0; i < length; i++) {
            data[i] = (byte) (7 * i);
        }
        return data;
    }
}

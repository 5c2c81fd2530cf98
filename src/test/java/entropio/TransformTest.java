package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.error.CorruptDataException;
import entropio.error.MemoryLimitException;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Transforms in front of every codec, and beside all else that a stream can do. */
class TransformTest {
    private static final byte[] TEXT = Samples.text(6000, 1);
    private static final byte[] NUMBERS = Signals.tones("s16le x 2", 6000, 2);
    private static final byte[] NOISE = Samples.noise(6000, 3);

    static Stream<Scheme> transformed() {
        return Scheme.all().stream().filter(scheme -> !scheme.equals(Scheme.of(scheme.codec())));
    }

    /** Each kind of block follows each other, so a model or window that falls out of step shows. */
    @ParameterizedTest
    @MethodSource("transformed")
    void anyMixOfBlocksRoundTripsWithinTheStatedMemory(Scheme scheme) throws IOException {
        byte[][] kinds = {TEXT, NUMBERS, NOISE, Samples.noise(9, 4), Samples.run(7, 100)};
        Random random = new Random(scheme.toString().hashCode());
        byte[][] messages = new byte[14][];
        Arrays.setAll(messages, i -> kinds[random.nextInt(kinds.length)]);
        byte[] member = flushed(scheme.codec(), scheme.applyTo(Options.defaults()), messages);

        Options tight = Options.defaults().withMemoryLimit(describe(member).memoryNeeded());
        assertArrayEquals(Samples.join(messages), Entropio.decompress(member, tight));
    }

    @ParameterizedTest
    @EnumSource(Codec.class)
    void eachTransformHelpsEveryCodecOnItsKindOfData(Codec codec) {
        byte[] repeats = Samples.join(NOISE, NOISE, NOISE);
        assertThat(size(repeats, codec, Transform.lz(3))).isLessThan(NOISE.length * 11 / 10);
        assertThat(size(repeats, codec, Transform.auto(3))).isLessThan(NOISE.length * 11 / 10);
        int plain = size(NUMBERS, codec, Transform.none());
        assertThat(size(NUMBERS, codec, Transform.delta())).isLessThan(plain);
        assertThat(size(NUMBERS, codec, Transform.delta(SampleLayout.parse("s16le x 2"))))
                .isLessThan(plain);
        assertThat(size(NUMBERS, codec, Transform.auto(4))).isLessThan(plain);
    }

    @Test
    void theWindowSpansFlushesAndStoredBlocks() throws IOException {
        for (Level level : Level.values()) {
            Options options = Scheme.of(level).applyTo(Options.defaults());
            byte[] member = flushed(Scheme.of(level).codec(), options, NOISE, TEXT, NOISE);
            assertThat(Frames.kinds(member)).as("%s", level).containsExactly("UNSEEN", "CODED", "CODED");
            assertThat(Frames.pieces(member).get(3).length).as("%s", level).isLessThan(NOISE.length / 4);
        }
    }

    @Test
    void aDictionaryIsTheWindowsFirstContentInEveryIndependentBlock() throws IOException {
        Options options = Options.defaults()
                .withDictionary(PresetDictionary.of(NOISE))
                .withThreads(2)
                .withBlockSize(NOISE.length);
        byte[] data = Samples.join(NOISE, NOISE, NOISE);
        byte[] member = Entropio.compress(data, Level.LEVEL_3, options);

        assertThat(member.length).isLessThan(400);
        assertArrayEquals(data, Entropio.decompress(member, options));
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_1", "LEVEL_4", "LEVEL_6"})
    void threadsGiveTheSameBytesAndTheChannelSeeksInThem(Level level) throws IOException {
        byte[] data = Samples.join(TEXT, NUMBERS, NOISE, NOISE, Samples.varied(50_000, 5), NUMBERS);
        Options options = Options.defaults().withIndependentBlocks(true).withBlockSize(5000);
        byte[] member = Entropio.compress(data, level, options);

        assertArrayEquals(member, Entropio.compress(data, level, options.withThreads(3)));
        try (InputStream in = new EntropioInputStream(new ByteArrayInputStream(member), options.withThreads(3))) {
            assertArrayEquals(data, in.readAllBytes());
        }
        try (SeekableByteChannel channel = EntropioChannel.open(new SeekableInMemoryByteChannel(member), options)) {
            for (int at : new int[] {61_000, 4990, 33_333, 0}) {
                assertArrayEquals(
                        Arrays.copyOfRange(data, at, at + 100),
                        Channels.newInputStream(channel.position(at)).readNBytes(100));
            }
        }
    }

    @Test
    void theWindowCountsAgainstTheMemoryLimit() throws IOException {
        byte[] member = Entropio.compress(TEXT, Level.LEVEL_3);
        assertThat(describe(member).memoryNeeded()).isGreaterThan(4 << 20);
        assertThatThrownBy(() -> Entropio.decompress(member, Options.defaults().withMemoryLimit(4 << 20)))
                .isInstanceOf(MemoryLimitException.class);
    }

    @Test
    void aMethodThatTheHeaderDoesNotAllowIsDamage() {
        byte[] member = Entropio.compress(TEXT, Level.LEVEL_1);
        for (int method : new int[] {2, 4, 255}) {
            assertThatThrownBy(() -> {
                        List<byte[]> pieces = Frames.pieces(member);
                        pieces.get(1)[pieces.get(1).length - 1] = (byte) method;
                        Entropio.decompress(Samples.join(pieces.toArray(byte[][]::new)));
                    })
                    .isInstanceOf(CorruptDataException.class)
                    .hasMessageContaining("no method that its header allows");
        }
    }

    @Test
    void symbolsThatMatchOnlyByChanceAreCodedPlainly() {
        byte[] bases = Samples.noise(200_000, 6);
        for (int i = 0; i < bases.length; i++) {
            bases[i] = (byte) "ACGT".charAt(bases[i] & 3);
        }
        for (int level = 1; level <= 5; level++) {
            assertThat(Entropio.compress(bases, Level.of(level)).length).isLessThan(bases.length / 4 * 101 / 100);
        }
    }

    @Test
    void aMemberNamesItsTransformAndIsOfVersionOneWithoutOne() throws IOException {
        for (Transform transform : List.of(Transform.none(), Transform.lz(1), Transform.delta(), Transform.auto(9))) {
            byte[] member =
                    Entropio.compress(TEXT, Codec.FANO, Options.defaults().withTransform(transform));
            assertThat(describe(member).transform()).isEqualTo(transform.kind());
            assertThat(member[4]).isEqualTo((byte) (transform.kind() == Transform.Kind.NONE ? 1 : 2));
        }
    }

    @Test
    void transformsAreValuesWithAnEffortFromOneToNine() {
        assertThat(Transform.lz(2).withEffort(3))
                .isEqualTo(Transform.lz(3))
                .hasSameHashCodeAs(Transform.lz(3))
                .isNotEqualTo(Transform.auto(3))
                .hasToString("lz(3)");
        for (int effort : new int[] {0, 10}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Transform.auto(effort))
                    .withMessageContaining("1 to 9");
        }
    }

    private static int size(byte[] data, Codec codec, Transform transform) {
        return Entropio.compress(data, codec, Options.defaults().withTransform(transform)).length;
    }

    private static Member describe(byte[] member) throws IOException {
        return Entropio.list(new ByteArrayInputStream(member)).get(0);
    }

    private static byte[] flushed(Codec codec, Options options, byte[]... messages) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = new EntropioOutputStream(sink, codec, options)) {
            for (byte[] message : messages) {
                out.write(message);
                out.flush();
            }
        }
        return sink.toByteArray();
    }
}

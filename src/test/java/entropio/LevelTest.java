package entropio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import entropio.error.EntropioException;
import entropio.internal.format.Frames;
import entropio.testing.Corpus;
import entropio.testing.Jvm;
import entropio.testing.LongStream;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The levels, their names, and the constructors that stand in for GZIP's. */
class LevelTest {
    private static final byte[] TEXT = Samples.text(20_000, 1);

    private interface Wrapper {
        OutputStream wrap(OutputStream sink) throws IOException;
    }

    private interface Job {
        void writeTo(OutputStream out) throws IOException;
    }

    @Test
    void gzipsConstructorsWriteLevelThreeAndSyncFlushOnlyWhenAsked() throws IOException {
        Job flushedTwice = out -> {
            out.write(TEXT, 0, 100);
            out.flush();
            out.write(TEXT, 100, TEXT.length - 100);
        };
        byte[] whole = Entropio.compress(TEXT, Level.LEVEL_3);
        for (Wrapper unflushed : List.<Wrapper>of(
                EntropioOutputStream::new,
                sink -> new EntropioOutputStream(sink, 512),
                sink -> new EntropioOutputStream(sink, false),
                sink -> new EntropioOutputStream(sink, Level.LEVEL_3))) {
            assertArrayEquals(whole, written(unflushed, flushedTwice));
        }
        for (Wrapper flushing : List.<Wrapper>of(
                sink -> new EntropioOutputStream(sink, true),
                sink -> new EntropioOutputStream(sink, 512, true),
                sink -> new EntropioOutputStream(
                        sink, Level.LEVEL_3, Options.defaults().withSyncFlush(true)))) {
            assertThat(Frames.kinds(written(flushing, flushedTwice))).hasSize(2);
        }
        try (InputStream in = new EntropioInputStream(new ByteArrayInputStream(whole), 512)) {
            assertArrayEquals(TEXT, in.readAllBytes());
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new EntropioOutputStream(OutputStream.nullOutputStream(), 0));
    }

    @ParameterizedTest
    @EnumSource(Level.class)
    void everyWayInGivesTheSameBytes(Level level) throws IOException {
        byte[] member = Entropio.compress(TEXT, level);
        Scheme scheme = Scheme.forName("entropio-" + level.number());

        assertArrayEquals(TEXT, Entropio.decompress(member));
        assertArrayEquals(member, written(sink -> new EntropioOutputStream(sink, level), out -> out.write(TEXT)));
        assertArrayEquals(member, new EncodingInputStream(new ByteArrayInputStream(TEXT), level).readAllBytes());
        assertArrayEquals(member, Entropio.compress(TEXT, scheme.codec(), scheme.applyTo(Options.defaults())));
        assertThat(Entropio.compress(ByteBuffer.wrap(TEXT), level)).isEqualTo(ByteBuffer.wrap(member));
        assertThat(Level.of(level.number())).isEqualTo(level);
    }

    @ParameterizedTest
    @EnumSource(Level.class)
    void anEmptyMemberAndNoiseStayWithinTheirBounds(Level level) {
        assertThat(Entropio.compress(new byte[0], level).length).isLessThanOrEqualTo(20);
        for (int length : new int[] {1, 100, 5000, 600_000}) {
            assertThat(Entropio.compress(Samples.noise(length, length), level).length)
                    .isLessThanOrEqualTo(length + length / 1000 + 32);
        }
    }

    /** Every cut, and a flipped bit in every byte, of matches, numbers and a stored block. */
    @ParameterizedTest
    @EnumSource(Level.class)
    void damageIsReportedOrHarmless(Level level) throws IOException {
        byte[] data = Samples.join(Samples.text(300, 2), Signals.tones("s16le", 300, 3), Samples.noise(20, 4));
        Options small = Options.defaults().withBlockSize(300).withModelMemory(1 << 20);
        byte[] member = Entropio.compress(data, level, small);
        for (int at = 0; at < member.length; at++) {
            byte[] cut = Arrays.copyOf(member, at);
            assertThatThrownBy(() -> Entropio.decompress(cut)).isInstanceOf(EOFException.class);
            byte[] damaged = member.clone();
            damaged[at] ^= (byte) (1 << at % 8);
            Throwable refusal = catchThrowable(() -> assertArrayEquals(data, Entropio.decompress(damaged)));
            if (refusal != null) {
                assertThat(refusal).isInstanceOfAny(EntropioException.class, EOFException.class);
            }
        }
    }

    @Test
    void whatTheOptionsSetTakesThePlaceOfTheLevels() throws IOException {
        Options options =
                Options.defaults().withTransform(Transform.none()).withOrder(2).withModelMemory(1 << 20);
        assertArrayEquals(Entropio.compress(TEXT, Codec.PPM, options), Entropio.compress(TEXT, Level.LEVEL_7, options));
    }

    @Test
    void everySchemeIsFoundByItsNameHoweverItIsTyped() {
        assertThat(Scheme.all()).hasSize(9 + 4 * Codec.values().length).doesNotHaveDuplicates();
        for (Scheme scheme : Scheme.all()) {
            String typed = " "
                    + scheme.toString()
                            .toUpperCase(Locale.ROOT)
                            .replace('-', '_')
                            .replace("+", " + ");
            assertThat(Scheme.forName(typed)).isEqualTo(scheme);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "3",
                "entropio-0",
                "entropio-10",
                "lz",
                "lz+",
                "+ppm",
                "none+ppm",
                "lz+entropio-3",
                "lz+delta+ppm"
            })
    void anUnknownNameIsRefusedWithTheChoices(String name) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Scheme.forName(name))
                .withMessageContainingAll("'" + name + "'", "huffman", "lz+", "entropio-1 to entropio-9");
    }

    @Test
    void aNumberThatIsNoLevelIsRefused() {
        for (int number : new int[] {-1, 0, 10}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Level.of(number))
                    .withMessageContaining("1 to 9");
        }
    }

    @Test
    void linesThroughAnAutoFlushingWriterAreSmallerThanWithGzip() throws IOException {
        List<String> lines = Files.readAllLines(Corpus.file("calgary", "paper1"), ISO_8859_1);
        assertSmallerThanGzip(out -> lines.forEach(new PrintWriter(out, true, ISO_8859_1)::println));
    }

    /** Jackson flushes after each value. */
    @Test
    void recordsFromJacksonAreSmallerThanWithGzip() throws IOException {
        List<String> lines = Files.readAllLines(Corpus.file("calgary", "paper1"), ISO_8859_1);
        ObjectMapper mapper = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
        assertSmallerThanGzip(out -> {
            for (int i = 0; i < lines.size(); i++) {
                mapper.writeValue(out, new TreeMap<>(Map.of("line", i, "text", lines.get(i))));
            }
        });
    }

    @Tag("heavy")
    @Test
    void levelsOneToFourStreamInA64MibHeap(@TempDir Path folder) throws Exception {
        String file = folder.resolve("long.eio").toString();
        String printed =
                Jvm.run("64m", LongStream.class, file, "70", "entropio-1", "entropio-2", "entropio-3", "entropio-4");
        assertThat(printed.lines()).hasSize(4).containsOnly(String.valueOf(70 << 20));
    }

    @Tag("heavy")
    @ParameterizedTest
    @ValueSource(strings = {"modern", "numeric"})
    void eachLevelIsSmallerThanTheOneBefore(String corpus) throws IOException {
        double before = Double.MAX_VALUE;
        for (Level level : Level.values()) {
            double logSize = 0;
            for (Path file : Corpus.files(corpus)) {
                logSize += Math.log(Entropio.compress(Files.readAllBytes(file), level).length);
            }
            assertThat(logSize).as("%s", level).isLessThan(before);
            before = logSize;
        }
    }

    private static void assertSmallerThanGzip(Job job) throws IOException {
        assertThat(written(EntropioOutputStream::new, job).length)
                .isLessThan(written(GZIPOutputStream::new, job).length);
    }

    private static byte[] written(Wrapper wrapper, Job job) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        try (OutputStream out = wrapper.wrap(sink)) {
            job.writeTo(out);
        }
        return sink.toByteArray();
    }
}

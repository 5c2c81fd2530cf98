package entropio.tika;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import entropio.Codec;
import entropio.Entropio;
import entropio.Level;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.error.CorruptDataException;
import entropio.error.DictionaryException;
import entropio.error.ForeignFormatException;
import entropio.error.OutputLimitException;
import entropio.testing.Recipe;
import entropio.testing.Samples;
import entropio.testing.Tars;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.tika.Tika;
import org.apache.tika.config.TikaConfig;
import org.apache.tika.exception.TikaException;
import org.apache.tika.exception.TikaMemoryLimitException;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.metadata.TikaCoreProperties;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.RecursiveParserWrapper;
import org.apache.tika.sax.BasicContentHandlerFactory;
import org.apache.tika.sax.BodyContentHandler;
import org.apache.tika.sax.RecursiveParserWrapperHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tika as it sets itself up, with our jar on the class path. */
class TikaTest {
    private static final String TYPE = "application/x-entropio";
    private static final byte[] TEXT = Samples.text(20_000, 1);
    private static final String WORDS = new String(TEXT, UTF_8);
    private static final Options SMALL_BLOCKS = Options.defaults().withBlockSize(1000);
    private static final Tika TIKA = new Tika();

    @Test
    void detectsTheTypeFromTheContentAndFromTheName() {
        assertThat(TIKA.detect(Entropio.compress(TEXT, Codec.PPM))).isEqualTo(TYPE);
        assertThat(TIKA.detect(Entropio.compress(TEXT, Codec.PPM), "misnamed.txt"))
                .isEqualTo(TYPE);
        assertThat(TIKA.detect("notes.txt.eio")).isEqualTo(TYPE);
        assertThat(TIKA.detect("NOTES.TAR.EIO")).isEqualTo(TYPE);
        assertThat(TIKA.detect(TEXT)).isEqualTo("text/plain");
    }

    @ParameterizedTest
    @ValueSource(strings = {"%PDF-1.4", "<html>", "<?xml version", "PK\3\4", "From: a", "<svg "})
    void storedBytesThatLookLikeAnotherTypeDoNotMisleadIt(String start) {
        byte[] stored = Entropio.compress(Samples.join(start.getBytes(UTF_8), Samples.noise(100, 1)), Codec.HUFFMAN);
        assertThat(new String(stored, UTF_8)).contains(start);
        assertThat(TIKA.detect(stored)).isEqualTo(TYPE);
    }

    @Test
    void extractsTheTextOfAFile(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("notes.txt.eio"), Entropio.compress(TEXT, Codec.PPM));
        assertThat(TIKA.parseToString(file)).contains("notes.txt\n", WORDS).doesNotContain(".eio");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void commonLevelsFitTheMemoryLimit(int level) throws Exception {
        assertThat(text(Entropio.compress(TEXT, Level.of(level)))).contains(WORDS);
        assertThat(text(Entropio.compress(
                        TEXT, Level.of(level), Options.defaults().withIndependentBlocks(true))))
                .contains(WORDS);
    }

    @Test
    void readsJoinedMembersOfAStreamWithNoName() throws Exception {
        byte[] joined =
                Samples.join(Entropio.compress(TEXT, Codec.HUFFMAN), Entropio.compress(bytes("the end"), Codec.FANO));
        assertThat(text(joined)).contains(WORDS + "the end");
    }

    @Test
    void emptyDataIsAnEmptyDocument() throws Exception {
        assertThat(text(Entropio.compress(new byte[0], Codec.HUFFMAN))).isBlank();
    }

    @Test
    void parsesEachFileOfATar() throws Exception {
        byte[] nested = Entropio.compress(bytes("packed twice"), Codec.HUFFMAN);
        byte[] packed = Entropio.compress(Tars.of(Map.of("a.txt", TEXT, "b.txt.eio", nested)), Codec.HUFFMAN);
        assertThat(text(packed)).contains(WORDS, "packed twice");

        var handler = new RecursiveParserWrapperHandler(
                new BasicContentHandlerFactory(BasicContentHandlerFactory.HANDLER_TYPE.TEXT, -1));
        new RecursiveParserWrapper(TIKA.getParser())
                .parse(new ByteArrayInputStream(packed), handler, named("all.tar.EIO"), new ParseContext());
        assertThat(handler.getMetadataList())
                .extracting(
                        found -> found.get(TikaCoreProperties.RESOURCE_NAME_KEY),
                        found -> found.get(Metadata.CONTENT_TYPE).replaceAll(";.*", ""))
                .containsExactlyInAnyOrder(
                        tuple("all.tar.EIO", TYPE),
                        tuple("all.tar", "application/x-tar"),
                        tuple("a.txt", "text/plain"),
                        tuple("b.txt.eio", TYPE),
                        tuple("b.txt", "text/plain"));
    }

    /** No parser reads the noise, and tar's stops before the padding. */
    @ParameterizedTest
    @ValueSource(strings = {"text", "tar", "noise"})
    void damageOrACutAnywhereIsAnError(String kind) throws IOException {
        byte[] data = switch (kind) {
            case "text" -> TEXT;
            case "tar" -> Tars.of(Map.of("a.txt", TEXT));
            default -> Samples.noise(200_000, 1);
        };
        byte[] packed = Entropio.compress(data, Codec.HUFFMAN, SMALL_BLOCKS);
        for (int offset : new int[] {5, 100, packed.length / 2, packed.length - 12, packed.length - 1}) {
            byte[] damaged = packed.clone();
            damaged[offset] ^= 1;
            assertThatThrownBy(() -> text(damaged))
                    .isInstanceOf(TikaException.class)
                    .hasCauseInstanceOf(IOException.class);
            assertThatThrownBy(() -> text(Arrays.copyOf(packed, offset)))
                    .isInstanceOf(TikaException.class)
                    .hasCauseInstanceOf(EOFException.class);
        }
    }

    @Test
    void errorNamesTheCause() {
        byte[] damaged = Entropio.compress(TEXT, Codec.HUFFMAN);
        damaged[damaged.length / 2] ^= 1;
        assertThatThrownBy(() -> text(damaged)).hasCauseInstanceOf(CorruptDataException.class);
        assertThatThrownBy(() -> TIKA.parseToString(new ByteArrayInputStream(Samples.noise(999, 1)), named("a.eio")))
                .isInstanceOf(TikaException.class)
                .hasCauseInstanceOf(ForeignFormatException.class);
    }

    @Test
    void failingSourceStaysAnIoException() {
        var broken = new BrokenInputStream(() -> new IOException("the disk is gone"));
        var start = new ByteArrayInputStream(Entropio.compress(Samples.noise(200_000, 1), Codec.HUFFMAN), 0, 150_000);
        assertThatThrownBy(() -> new EntropioParser()
                        .parse(
                                new SequenceInputStream(start, broken),
                                new BodyContentHandler(),
                                new Metadata(),
                                new ParseContext()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("the disk is gone");
    }

    @Test
    void unreadDataThatExpandsWithoutEndIsLeftUnread() throws Exception {
        byte[] zeros = Entropio.compress(new byte[16 << 20], Codec.HUFFMAN, SMALL_BLOCKS.withBlockSize(16 << 20));
        var source = new ByteArrayInputStream(
                Samples.join(Collections.nCopies(10_000, zeros).toArray(byte[][]::new)));
        int length = source.available();
        new EntropioParser().parse(source, new BodyContentHandler(), new Metadata(), new ParseContext());
        assertThat(length - source.available()).isBetween(4 * zeros.length, 6 * zeros.length);
    }

    @Test
    void memoryLimitHoldsAndTheConfigurationRaisesIt() throws Exception {
        byte[] packed = Entropio.compress(TEXT, Codec.PPM, Options.defaults().withModelMemory(300 << 20));
        assertThatThrownBy(() -> text(packed))
                .isInstanceOf(TikaMemoryLimitException.class)
                .hasMessageContainingAll("262144 KiB", "memoryLimitInKb");

        String configuration = Recipe.text("Apache Tika", "xml");
        var generous = new Tika(new TikaConfig(new ByteArrayInputStream(bytes(configuration))));
        assertThat(generous.parseToString(new ByteArrayInputStream(packed))).contains(WORDS);
    }

    @Test
    void optionsInTheContextGiveADictionaryAndAnOutputLimit() throws Exception {
        Options primed = Options.defaults().withDictionary(PresetDictionary.of(Samples.text(2000, 2)));
        byte[] packed = Entropio.compress(TEXT, Codec.PPM, primed);
        assertThatThrownBy(() -> text(packed)).hasCauseInstanceOf(DictionaryException.class);
        assertThat(text(packed, primed)).contains(WORDS);
        assertThatThrownBy(() -> text(packed, primed.withOutputLimit(100)))
                .hasCauseInstanceOf(OutputLimitException.class);
    }

    @Test
    void parserSurvivesSerializationAndLeavesItsStreamOpen() throws Exception {
        var parser = new EntropioParser();
        parser.setMemoryLimitInKb(12_345);
        EntropioParser copy = SerializationUtils.roundtrip(parser);
        assertThat(copy.getMemoryLimitInKb()).isEqualTo(12_345);

        var source = new ByteArrayInputStream(Entropio.compress(TEXT, Codec.HUFFMAN)) {
            @Override
            public void close() {
                throw new AssertionError("closed");
            }
        };
        var metadata = new Metadata();
        copy.parse(source, new BodyContentHandler(), metadata, new ParseContext());
        assertThat(metadata.get(Metadata.CONTENT_TYPE)).isEqualTo(TYPE);
        assertThat(source.available()).isZero();
    }

    private static String text(byte[] packed) throws IOException, TikaException {
        return TIKA.parseToString(new ByteArrayInputStream(packed));
    }

    private static String text(byte[] packed, Options options) throws Exception {
        var context = new ParseContext();
        context.set(Options.class, options);
        var body = new BodyContentHandler();
        TIKA.getParser().parse(new ByteArrayInputStream(packed), body, new Metadata(), context);
        return body.toString();
    }

    private static Metadata named(String name) {
        var metadata = new Metadata();
        metadata.set(TikaCoreProperties.RESOURCE_NAME_KEY, name);
        return metadata;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }
}

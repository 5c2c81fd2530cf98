package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.internal.format.Marker;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that looks random may still shrink. */
class NoiseTest {
    private static final Options INDEPENDENT = Options.defaults().withIndependentBlocks(true);

    static Stream<Level> fromThree() {
        return Stream.of(Level.values()).filter(level -> level.number() >= 3);
    }

    /** The copies start inside a block, after text, so the second is found in a block that is not all noise. */
    @ParameterizedTest
    @MethodSource("fromThree")
    void noiseThatComesTwiceIsPaidForOnce(Level level) throws IOException {
        byte[] noise = Samples.noise(300_000, 1);
        byte[] text = Samples.text(3000, 2);
        for (byte[] data :
                List.of(Samples.join(noise, noise), Samples.join(noise, text, noise, Samples.run(' ', 100_000)))) {
            byte[] member = Entropio.compress(data, level);
            assertThat(member.length).isLessThan(noise.length * 103 / 100);
            assertArrayEquals(data, Entropio.decompress(member));
        }
    }

    /** Levels 7 and 9 choose as 6 and 8 do. */
    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 8})
    void archivesComeWithinOnePercentOfGzipInBothModes(int level) throws IOException {
        byte[] member = Entropio.compress(Samples.noise(2000, 3), Codec.HUFFMAN, INDEPENDENT);
        Map<String, byte[]> archives = Map.of(
                "short entries", zip(entry -> Samples.text(600, entry)),
                "long entries", zip(entry -> Samples.text(20_000, entry)),
                "entries with markers", zip(entry -> entry % 20 == 0 ? member : Samples.text(600, entry)),
                "padding between pictures", amidNoise(3000, entry -> Samples.run(0, 700 + entry)),
                "text between pictures", amidNoise(60_000, entry -> Samples.text(3000, entry)),
                "tables between pictures", amidNoise(60_000, NoiseTest::table));
        for (Map.Entry<String, byte[]> archive : archives.entrySet()) {
            ByteArrayOutputStream gzip = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(gzip)) {
                out.write(archive.getValue());
            }
            for (Options options : List.of(Options.defaults(), INDEPENDENT)) {
                byte[] packed = Entropio.compress(archive.getValue(), Level.of(level), options);
                assertThat(packed.length).as(archive.getKey()).isLessThan(gzip.size() * 101 / 100);
                assertArrayEquals(archive.getValue(), Entropio.decompress(packed));
            }
        }
    }

    @Test
    void aMarkerAmongLiteralsIsEscapedSoThatOnlyRecordsStartWithOne() throws IOException {
        byte[] inner = Entropio.compress(Samples.noise(5000, 4), Codec.HUFFMAN, INDEPENDENT);
        byte[] outer = Entropio.compress(Samples.join(inner, inner), Level.LEVEL_3, INDEPENDENT);
        assertThat(outer.length).isLessThan(inner.length * 11 / 10);
        assertThat(IntStream.range(0, outer.length).filter(at -> Marker.isAt(outer, at, outer.length)))
                .as("the block and the end mark")
                .hasSize(2);
    }

    private static byte[] zip(IntFunction<byte[]> content) throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            for (int entry = 0; zip.size() < 60_000; entry++) {
                ZipEntry header = new ZipEntry("org/example/pages/Chapter" + entry * 7919 + ".class");
                header.setTime(0);
                out.putNextEntry(header);
                out.write(content.apply(entry));
            }
        }
        return zip.toByteArray();
    }

    private static byte[] amidNoise(int noiseLength, IntFunction<byte[]> content) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int entry = 0; out.size() < 200_000; entry++) {
            out.writeBytes(Samples.noise(noiseLength + 100 * entry, entry));
            out.writeBytes(content.apply(entry));
        }
        return out.toByteArray();
    }

    /** Rows from a small stock, with as many high bytes as low ones, and a zero after each. */
    private static byte[] table(int seed) {
        Random random = new Random(seed);
        byte[] stock = Samples.noise(100, 5);
        byte[] table = new byte[3000];
        for (int row = 0; row < table.length; row += 6) {
            System.arraycopy(stock, 5 * random.nextInt(20), table, row, 5);
        }
        return table;
    }

    /** A walk with such steps takes the logarithm of their number in bits. */
    @ParameterizedTest
    @ValueSource(ints = {48, 56, 80})
    void aRandomWalkShrinksHoweverEvenlyItsBytesAreSpread(int step) {
        Random random = new Random(step);
        byte[] walk = new byte[250_000];
        for (int i = 1; i < walk.length; i++) {
            walk[i] = (byte) (walk[i - 1] + random.nextInt(2 * step + 1) - step);
        }
        double ideal = walk.length * Math.log(2 * step + 1) / Math.log(256);
        assertThat(Entropio.compress(walk, Level.LEVEL_6).length).isLessThan((int) (1.08 * ideal));
        assertThat(Entropio.compress(walk, Codec.MARKOV_1).length).isLessThan((int) (1.1 * ideal));
    }
}

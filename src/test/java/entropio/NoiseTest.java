package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data that looks random may still shrink. */
class NoiseTest {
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

    @ParameterizedTest
    @MethodSource("fromThree")
    void archivesComeWithinOnePercentOfGzip(Level level) throws IOException {
        for (int entryLength : new int[] {600, 20_000}) {
            ByteArrayOutputStream zip = new ByteArrayOutputStream();
            try (ZipOutputStream out = new ZipOutputStream(zip)) {
                for (int entry = 0; zip.size() < 60_000; entry++) {
                    ZipEntry header = new ZipEntry("org/example/pages/Chapter" + entry * 7919 + ".class");
                    header.setTime(0);
                    out.putNextEntry(header);
                    out.write(Samples.text(entryLength, entry));
                }
            }
            ByteArrayOutputStream gzip = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(gzip)) {
                zip.writeTo(out);
            }
            assertThat(Entropio.compress(zip.toByteArray(), level).length).isLessThan(gzip.size() * 101 / 100);
        }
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

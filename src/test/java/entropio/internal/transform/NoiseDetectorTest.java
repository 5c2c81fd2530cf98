package entropio.internal.transform;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Codec;
import entropio.Entropio;
import entropio.internal.format.Frames;
import entropio.internal.transform.NoiseDetector.Verdict;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseDetectorTest {
    private static final int LENGTH = 1 << 16;

    @ParameterizedTest
    @ValueSource(ints = {1024, 5000, LENGTH, 1 << 22})
    void randomBytesAreNoise(int length) {
        for (int seed = 0; seed < (length > LENGTH ? 1 : 30); seed++) {
            assertThat(isNoise(Samples.noise(length, seed))).isTrue();
        }
    }

    @Test
    void compressedDataIsStoredUnseen() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(Samples.text(1 << 20, 1));
        }
        byte[] member = Entropio.compress(Arrays.copyOf(gzip.toByteArray(), 2 * LENGTH), Codec.PPM);
        assertThat(Frames.kinds(member)).containsOnly("UNSEEN");
    }

    @Test
    void namesBetweenTheEntriesOfAnArchiveDoNotSendItToTheModel() throws IOException {
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(zip)) {
            for (int entry = 0; entry < 50; entry++) {
                out.putNextEntry(new ZipEntry("pages/chapter-" + entry + ".txt"));
                out.write(Samples.text(8000, entry));
            }
        }
        assertThat(isNoise(Arrays.copyOf(zip.toByteArray(), LENGTH))).isTrue();
    }

    @Test
    void evenlySpreadButPredictableBytesAreNot() {
        Random random = new Random(1);
        byte[] successors = Samples.noise(256, 1);
        byte[][] samples = new byte[5][LENGTH];
        byte[] period = Samples.noise(9001, 2);
        for (int i = 1; i < LENGTH; i++) {
            samples[0][i] = (byte) i;
            samples[1][i] = (byte) (i % 2 == 0 ? i : i >> 8);
            samples[2][i] = (byte) (samples[2][i - 1] + random.nextInt(31) - 14);
            samples[3][i] = (byte) (successors[i % 2] + 37 * samples[3][i - 1] + 16 * random.nextInt(8) + 1);
            samples[4][i] = period[i % period.length];
        }
        for (byte[] sample : samples) {
            assertThat(isNoise(sample)).isFalse();
        }
    }

    @Test
    void skewedOrPartlyTextBlocksAreNot() {
        assertThat(isNoise(Samples.skewed(LENGTH, 1))).isFalse();
        assertThat(isNoise(Samples.join(Samples.noise(LENGTH, 1), Samples.text(LENGTH / 8, 1))))
                .isFalse();
    }

    @Test
    void noiseThatComesAgainIsNoticedUntilAReset() {
        byte[] noise = Samples.noise(LENGTH, 1);
        NoiseDetector test = new NoiseDetector();
        assertThat(test.judge(noise, 0, LENGTH)).isEqualTo(Verdict.NOISE);
        assertThat(test.judge(noise, 0, LENGTH)).isEqualTo(Verdict.REPEATED_NOISE);
        test.reset();
        assertThat(test.judge(noise, 0, LENGTH)).isEqualTo(Verdict.NOISE);
    }

    private static boolean isNoise(byte[] block) {
        return new NoiseDetector().judge(Samples.join(new byte[999], block), 999, block.length) == Verdict.NOISE;
    }
}

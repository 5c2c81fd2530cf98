package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.LongStream;
import entropio.testing.Samples;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs under {@code -Phuge}, in a 64 MiB heap. */
@Tag("huge")
class HugeStreamTest {
    @ParameterizedTest
    @EnumSource(names = {"HUFFMAN", "ADAPTIVE_ARITHMETIC"})
    void fiveGibibytesPassThrough(Codec codec, @TempDir Path folder) throws IOException {
        assertThat(Runtime.getRuntime().maxMemory()).isLessThanOrEqualTo(64 << 20);
        // Seven bits a byte, so that the compressed counters pass 2^32 as well.
        byte[] chunk = Samples.noise(1 << 20, 1);
        for (int i = 0; i < chunk.length; i++) {
            chunk[i] &= 0x7F;
        }
        Member member = LongStream.roundTrip(codec, Options.defaults(), chunk, 5 << 10, folder.resolve("huge.eio"));
        assertThat(member.uncompressedSize()).isEqualTo(5L << 30);
        assertThat(member.compressedSize()).isBetween(1L << 32, 5L << 30);
    }

    /** The text repeats within the smallest window, so a window that lost its place would show in the size. */
    @ParameterizedTest
    @EnumSource(names = {"LEVEL_1", "LEVEL_2", "LEVEL_3", "LEVEL_4"})
    void matchesAreStillFoundPastFourGibibytes(Level level, @TempDir Path folder) throws IOException {
        Scheme scheme = Scheme.of(level);
        Member member = LongStream.roundTrip(
                scheme.codec(),
                scheme.applyTo(Options.defaults()),
                Samples.join(Collections.nCopies(8, Samples.text(128 << 10, 1)).toArray(byte[][]::new)),
                5 << 10,
                folder.resolve("huge.eio"));
        assertThat(member.uncompressedSize()).isEqualTo(5L << 30);
        assertThat(member.compressedSize()).isLessThan(1L << 30);
    }
}

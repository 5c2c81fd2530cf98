package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Frames;
import entropio.testing.Jvm;
import entropio.testing.LongStream;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
    /** Prints how reading each of the named files ends. */
    public static final class Reader {
        private Reader() {}

        public static void main(String[] files) {
            for (String file : files) {
                try {
                    System.out.println(Entropio.decompress(Files.readAllBytes(Path.of(file))).length);
                } catch (IOException refused) {
                    System.out.println(refused);
                }
            }
        }
    }

    @TempDir
    Path folder;

    @EveryCodecAndMode
    void memoryLimitIsCheckedFromTheHeaderAlone(Format format) throws IOException {
        byte[] member = format.compress(Format.threeBlocks());
        long needed = Entropio.list(new ByteArrayInputStream(member)).get(0).memoryNeeded();
        for (int threads : new int[] {1, 8}) {
            Options enough = Options.defaults().withThreads(threads).withMemoryLimit(needed);
            assertArrayEquals(Format.threeBlocks(), Entropio.decompress(member, enough));
        }
        byte[] header = Frames.pieces(member).get(0);
        MemoryLimitException refusal = assertThrows(
                MemoryLimitException.class,
                () -> Entropio.decompress(header, Options.defaults().withMemoryLimit(needed - 1)));
        assertThat(refusal).hasMessageContainingAll("needs", "limit is", "withMemoryLimit");
        assertThat(refusal.needed()).isEqualTo(needed);
        assertThat(refusal.limit()).isEqualTo(needed - 1);
    }

    @ParameterizedTest
    @CsvSource({"PPM, 64", "CONTEXT_MIXING, 64"})
    void contextModelsStateNoMoreThanTheirDefaultBudget(Codec codec, long mebibytes) throws IOException {
        Member member = Entropio.list(new ByteArrayInputStream(Entropio.compress(new byte[1], codec)))
                .get(0);
        assertThat(member.memoryNeeded()).isBetween(mebibytes << 19, mebibytes << 20);
    }

    @EveryCodecAndMode
    void outputLimitCountsAllMembersAndIsExact(Format format) throws IOException {
        byte[] member = format.compress(Format.threeBlocks(), Format.SMALL_BLOCK);
        byte[] joined = Samples.join(member, Entropio.compress(new byte[40], Codec.HUFFMAN), member);
        for (int threads = 1; threads <= 2; threads++) {
            Options options = Options.defaults().withThreads(threads);
            assertThat(Entropio.decompress(joined, options.withOutputLimit(900)))
                    .hasSize(900);
            InputStream in = new EntropioInputStream(new ByteArrayInputStream(joined), options.withOutputLimit(899));
            assertThat(in.skip(770)).isEqualTo(770);
            OutputLimitException refusal = assertThrows(OutputLimitException.class, in::read);
            assertThat(refusal.needed()).isEqualTo(900);
            assertThat(refusal.limit()).isEqualTo(899);
        }
    }

    @Test
    void smallHeapGivesAnErrorThatSaysSoInsteadOfRunningOut() throws Exception {
        Path model = Files.write(folder.resolve("model"), Entropio.compress(new byte[9], Codec.CONTEXT_MIXING));
        Path block = Files.write(folder.resolve("block"), Frames.emptyMember(new Descriptor(1, 0, 1, 26, 0, 0, 0)));
        Path data = Files.write(folder.resolve("data"), Entropio.compress(new byte[50 << 20], Codec.HUFFMAN));
        assertThat(Jvm.run("32m", Reader.class, model.toString(), block.toString(), data.toString())
                        .lines())
                .hasSize(3)
                .allSatisfy(line -> assertThat(line).contains("MemoryLimitException", "-Xmx"));
    }

    @Test
    void orderZeroCodecsStreamMoreThanA32MibHeapHolds() throws Exception {
        String printed = Jvm.run(
                "32m",
                LongStream.class,
                folder.resolve("long.eio").toString(),
                "40",
                "huffman",
                "adaptive-huffman",
                "adaptive-huffman-fast",
                "arithmetic",
                "adaptive-arithmetic");
        assertThat(printed.lines()).hasSize(5).containsOnly(String.valueOf(40 << 20));
    }

    @Test
    void countersAndEndMarkPassTwoToThe32() throws IOException {
        Member member = LongStream.roundTrip(
                Codec.HUFFMAN, Options.defaults(), new byte[1 << 20], 4100, folder.resolve("long.eio"));
        assertThat(member.uncompressedSize()).isEqualTo(4100L << 20);
    }

    @Test
    @Timeout(120)
    void floodOfEmptyMembersBuildsNoModels() throws IOException {
        byte[] pair = Samples.join(
                Entropio.compress(new byte[0], Codec.CONTEXT_MIXING), Entropio.compress(new byte[0], Codec.PPM));
        byte[] flood = Samples.join(Collections.nCopies(200_000, pair).toArray(byte[][]::new));
        assertThat(Entropio.decompress(flood)).isEmpty();
    }
}

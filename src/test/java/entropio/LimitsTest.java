package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.coding.AdaptiveModel;
import entropio.error.CorruptDataException;
import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import entropio.internal.format.Frames;
import entropio.testing.Allocations;
import entropio.testing.Jvm;
import entropio.testing.LongStream;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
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

    @Test
    void theLongestBlocksOfAnySchemeAreReadUnderTheDefaultLimit() throws IOException {
        byte[] data = Samples.text(200, 1);
        Options longest = Options.defaults().withBlockSize(64 << 20);
        for (Scheme scheme : Scheme.all()) {
            byte[] member = Entropio.compress(data, scheme.codec(), scheme.applyTo(longest));
            assertThat(Entropio.decompress(member)).as(scheme.toString()).isEqualTo(data);
        }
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
    void smallHeapReadsWhatIsSmallAndRefusesTheRestInsteadOfRunningOut() throws Exception {
        Options oneBlock = Options.defaults().withBlockSize(64 << 20);
        List<byte[]> files = List.of(
                Entropio.compress(Samples.text(500, 1), Codec.PPM),
                Entropio.compress(Samples.text(501, 1), Codec.CONTEXT_MIXING),
                Entropio.compress(Samples.text(502, 1), Codec.HUFFMAN, oneBlock),
                Entropio.compress(
                        Samples.skewed(1 << 20, 1),
                        Codec.PPM,
                        Options.defaults().withOrder(16)),
                Entropio.compress(new byte[30 << 20], Codec.HUFFMAN, oneBlock),
                Entropio.compress(new byte[30 << 20], Codec.HUFFMAN));
        List<String> names = new ArrayList<>();
        for (byte[] file : files) {
            names.add(Files.write(folder.resolve("file" + names.size()), file).toString());
        }
        List<String> printed = Jvm.run("16m", Reader.class, names.toArray(String[]::new))
                .lines()
                .toList();
        assertThat(printed).hasSize(6).startsWith("500", "501", "502");
        assertThat(printed.subList(3, 6)).allSatisfy(line -> assertThat(line).contains("MemoryLimitException", "-Xmx"));
    }

    @Test
    void defaultLimitIsStillCheckedFromTheHeader() throws IOException {
        byte[] member =
                Entropio.compress(new byte[0], Codec.PPM, Options.defaults().withModelMemory(1L << 30));
        assertThat(assertThrows(MemoryLimitException.class, () -> Entropio.decompress(member))
                        .limit())
                .isEqualTo(1L << 30);
    }

    @Test
    void oneShotDecodeOfMatchesAllocatesItsResultAndOneWindow() {
        byte[] data = Samples.text(3 << 20, 1);
        assertThat(allocatedToDecode(Entropio.compress(data, Level.LEVEL_1))).isLessThan(data.length + (2L << 20));
        assertThat(allocatedToDecode(Entropio.compress(data, Level.LEVEL_3))).isLessThan(2L * data.length + (1 << 20));
    }

    @Test
    void oneShotDecodeAllocatesItsResultAboutOnce() {
        for (byte[] data : List.of(Samples.text(4 << 20, 1), new byte[4 << 20])) {
            byte[] member = Entropio.compress(data, Codec.HUFFMAN);
            assertThat(allocatedToDecode(member)).isBetween((long) data.length, data.length * 12L / 10);
        }
    }

    @Test
    void oneShotDecodeDoesNotBelieveGreatLengthsBeforeAnyHasHeld() throws IOException {
        Options largeBlocks = Options.defaults().withBlockSize(1 << 20);
        List<byte[]> pieces = Frames.pieces(Entropio.compress(new byte[1 << 20], Codec.HUFFMAN, largeBlocks));
        byte[] forged = Samples.join(
                pieces.get(0),
                Samples.join(Collections.nCopies(1500, pieces.get(1)).toArray(byte[][]::new)));
        assertThat(Allocations.allocatedBy(
                        () -> assertThrows(CorruptDataException.class, () -> Entropio.decompress(forged))))
                .isLessThan(16 << 20);
    }

    @Test
    @Tag("heavy")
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
    @Tag("heavy")
    void countersAndEndMarkPassTwoToThe32() throws IOException {
        Member member = LongStream.roundTrip(
                Codec.HUFFMAN, Options.defaults(), new byte[1 << 20], 4100, folder.resolve("long.eio"));
        assertThat(member.uncompressedSize()).isEqualTo(4100L << 20);
    }

    @Test
    void floodOfEmptyMembersBuildsNoModels() throws IOException {
        AtomicInteger built = new AtomicInteger();
        Options counted =
                Options.defaults().withModel("counted", () -> new AdaptiveModel(256 + built.getAndIncrement()));
        byte[] pair = Samples.join(
                Entropio.compress(new byte[0], Codec.ADAPTIVE_ARITHMETIC, counted),
                Entropio.compress(new byte[0], Codec.PPM));
        assertThat(Entropio.decompress(repeat(pair, 1000), counted)).isEmpty();
        assertThat(built).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"PPM, CONTEXT_MIXING", "MARKOV_2, MARKOV_1", "HUFFMAN, ADAPTIVE_ARITHMETIC"})
    void tinyMembersThatTakeTurnsShareTheirTables(Codec first, Codec second) {
        byte[] data = Samples.run('a', 60);
        byte[] pair = Samples.join(Entropio.compress(data, first), Entropio.compress(data, second));
        long forOne = allocatedToDecode(pair);
        assertThat(allocatedToDecode(repeat(pair, 201)) - forOne).isLessThan(200 * 12_000);
    }

    private static byte[] repeat(byte[] bytes, int times) {
        return Samples.join(Collections.nCopies(times, bytes).toArray(byte[][]::new));
    }

    private static long allocatedToDecode(byte[] file) {
        Runnable decode = () -> assertDoesNotThrow(() -> Entropio.decompress(file));
        // The first call loads classes.
        decode.run();
        return Allocations.allocatedBy(decode);
    }
}

package entropio.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Codec;
import entropio.Entropio;
import entropio.Level;
import entropio.Options;
import entropio.Scheme;
import entropio.error.ForeignFormatException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.Samples;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Hadoop's line reader gets each record exactly once, wherever a file is split, or the job fails. */
class SplitTest {
    private static final String DEFAULT = "";

    /** Numbered records, with empty ones, a long one, and ones that hold the start of the delimiter {@code <|>}. */
    private static final List<String> RECORDS =
            List.of("1", "", "2<", "3<|", "4 is longer than a block", "", "", "5<<|<", "66", "777");

    @TempDir
    private Path folder;

    /** What ends each record, and what the reader is told. */
    static Stream<Arguments> delimiters() {
        return Stream.of(
                Arguments.of("\n", DEFAULT),
                Arguments.of("\r", DEFAULT),
                Arguments.of("\r\n", DEFAULT),
                Arguments.of("\r\n", "\r\n"),
                Arguments.of("<|>", "<|>"));
    }

    @ParameterizedTest
    @MethodSource("delimiters")
    void everySplitOffsetGivesEachRecordOnce(String ending, String delimiter) throws IOException {
        assertEachRecordOnce(independent(text(RECORDS, ending), Codec.HUFFMAN, 7), delimiter, RECORDS);
    }

    /** A split starts inside every record and delimiter, and blocks are shorter than a delimiter. */
    @ParameterizedTest
    @MethodSource("delimiters")
    void everyPlaceInTheTextCanStartASplit(String ending, String delimiter) throws IOException {
        byte[] text = text(RECORDS, ending);
        for (int place = 1; place < text.length; place++) {
            byte[] head = independent(Arrays.copyOf(text, place), Codec.HUFFMAN, 64);
            byte[] tail = independent(Arrays.copyOfRange(text, place, text.length), Codec.HUFFMAN, 64);
            var file = new SplitFile(folder, Samples.join(head, tail), delimiter);
            assertThat(file.readSplitAt(head.length)).as("at %d", place).isEqualTo(RECORDS);
        }
        for (int blockSize = 1; blockSize <= 3; blockSize++) {
            var file = new SplitFile(folder, independent(text, Codec.HUFFMAN, blockSize), delimiter);
            for (int size : new int[] {29, 71, 113}) {
                assertThat(file.readInSplitsOf(size))
                        .as("%d by %d", blockSize, size)
                        .isEqualTo(RECORDS);
            }
        }
    }

    @Test
    void lastRecordNeedsNoDelimiter() throws IOException {
        byte[] text = "one\ntwo\nthree, to the end".getBytes(ISO_8859_1);
        assertEachRecordOnce(independent(text, Codec.HUFFMAN, 8), DEFAULT, List.of("one", "two", "three, to the end"));
    }

    @Test
    void emptyDataHasNoRecords() throws IOException {
        assertEachRecordOnce(independent(new byte[0], Codec.HUFFMAN, 8), DEFAULT, List.of());
    }

    @Test
    void fileOfNoBytesHasNoRecords() throws IOException {
        assertThat(new SplitFile(folder, new byte[0], "").read(0, 0)).isEmpty();
        assertThat(new EntropioCodec().createInputStream(InputStream.nullInputStream()))
                .isEmpty();
    }

    @Test
    void joinedMembersSplitAsOneFile() throws IOException {
        byte[] text = text(RECORDS, "\r\n");
        byte[] none = independent(new byte[0], Codec.FANO, 16);
        byte[] joined = Samples.join(
                none,
                independent(Arrays.copyOf(text, 30), Codec.HUFFMAN, 16),
                none,
                independent(Arrays.copyOfRange(text, 30, text.length), Codec.ARITHMETIC, 20));
        assertEachRecordOnce(joined, DEFAULT, RECORDS);
    }

    @Test
    void blocksOfAnEmbeddedFileAreNotTakenForOurs() throws IOException {
        String embedded = new String(independent(text(RECORDS, "<|>"), Codec.HUFFMAN, 40), ISO_8859_1);
        byte[] text = text(List.of("before", embedded, "after"), "<end>");
        assertEachRecordOnce(independent(text, Codec.HUFFMAN, 150), "<end>", List.of("before", embedded, "after"));
    }

    static Stream<Scheme> codecsAndLevels() {
        return Stream.concat(
                Stream.of(Codec.values()).map(Scheme::of),
                Stream.of(Level.values()).map(Scheme::of));
    }

    @ParameterizedTest
    @MethodSource("codecsAndLevels")
    void codedBlocksOfEveryCodecAndLevelSplit(Scheme scheme) throws IOException {
        List<String> records = new ArrayList<>();
        for (int number = 0; number < 1000; number++) {
            records.add("record " + number);
        }
        byte[] text = text(records, "\n");
        Options options =
                scheme.applyTo(Options.defaults().withIndependentBlocks(true).withBlockSize(2048));
        var file = new SplitFile(folder, Entropio.compress(text, scheme.codec(), options), DEFAULT);
        assertThat(file.length()).isLessThan(text.length);
        assertThat(file.read(0, file.length() / 2)).hasSizeBetween(300, 700);
        assertThat(file.readInSplitsOf(file.length() / 7)).isEqualTo(records);
    }

    @Test
    void fileThatStartsOrdinaryIsReadWholeByItsFirstSplit() throws IOException {
        byte[] joined = Samples.join(
                Entropio.compress(
                        text(RECORDS.subList(0, 5), "\n"),
                        Codec.HUFFMAN,
                        Options.defaults().withBlockSize(8)),
                independent(text(RECORDS.subList(5, RECORDS.size()), "\n"), Codec.HUFFMAN, 8));
        var file = new SplitFile(folder, joined, DEFAULT);
        for (int offset = 1; offset < file.length(); offset++) {
            assertThat(file.read(0, offset)).isEqualTo(RECORDS);
            assertThat(file.read(offset, file.length())).isEmpty();
        }
    }

    @Test
    void ordinaryMemberAfterAnIndependentOneIsRefusedWhereverTheFileIsSplit() throws IOException {
        byte[] independent = independent(text(RECORDS, "\n"), Codec.HUFFMAN, 32);
        byte[] ordinary = Entropio.compress(text(RECORDS, "\n"), Codec.HUFFMAN);
        var file = new SplitFile(folder, Samples.join(independent, ordinary, independent), DEFAULT);
        for (int offset = 1; offset < file.length(); offset++) {
            int at = offset;
            assertThatThrownBy(() -> file.readSplitAt(at))
                    .isInstanceOf(UnsupportedFormatException.class)
                    .hasMessageContaining("not in independent mode");
        }
    }

    @Test
    void damageToAnyByteFailsTheJob() throws IOException {
        byte[] sound = independent(text(RECORDS, "\n"), Codec.HUFFMAN, 16);
        for (int offset = 0; offset < sound.length; offset++) {
            byte[] damaged = sound.clone();
            damaged[offset] ^= 0x10;
            var file = new SplitFile(folder, damaged, DEFAULT);
            assertThatIOException().as("offset %d", offset).isThrownBy(() -> file.readInSplitsOf(50));
        }
    }

    @Test
    void cutAtAnyLengthFailsTheJob() throws IOException {
        byte[] whole = independent(text(RECORDS, "\n"), Codec.HUFFMAN, 16);
        for (int length = 1; length < whole.length; length++) {
            var file = new SplitFile(folder, Arrays.copyOf(whole, length), DEFAULT);
            assertThatThrownBy(() -> file.readInSplitsOf(50), "length %d", length)
                    .isInstanceOf(EOFException.class);
        }
    }

    @Test
    void foreignFileFailsEverySplit() throws IOException {
        var file = new SplitFile(folder, text(RECORDS, "\n"), DEFAULT);
        assertThatThrownBy(() -> file.read(20, 30)).isInstanceOf(ForeignFormatException.class);
    }

    private void assertEachRecordOnce(byte[] packed, String delimiter, List<String> records) throws IOException {
        var file = new SplitFile(folder, packed, delimiter);
        for (int offset = 1; offset <= file.length(); offset++) {
            assertThat(file.readSplitAt(offset)).as("split at %d", offset).isEqualTo(records);
        }
        // Most of the small ones hold no block's start.
        for (int size : new int[] {1, 17, 100}) {
            assertThat(file.readInSplitsOf(size)).as("splits of %d", size).isEqualTo(records);
        }
    }

    private static byte[] text(List<String> records, String ending) {
        return (String.join(ending, records) + ending).getBytes(ISO_8859_1);
    }

    private static byte[] independent(byte[] data, Codec codec, int blockSize) {
        return Entropio.compress(
                data, codec, Options.defaults().withIndependentBlocks(true).withBlockSize(blockSize));
    }
}

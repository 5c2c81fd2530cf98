package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds each codec to its size on the standard corpora, where those are present. */
@Tag("heavy")
class CorpusSizeTest {
    @ParameterizedTest
    @CsvSource({
        "huffman, 1285000",
        "adaptive-huffman, 1300000",
        "adaptive-huffman-fast, 1320000",
        "arithmetic, 1260000",
        "adaptive-arithmetic, 1227952"
    })
    void canterburyTotal(String codec, long most) throws IOException {
        long total = 0;
        for (Path file : Corpus.files("canterbury")) {
            total += verifiedSize(file, Codec.forName(codec));
        }
        assertThat(total).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @CsvSource({
        "fano, canterbury, 4.60",
        "shannon, canterbury, 5.15",
        "shannon-fano-elias, canterbury, 6.15",
        "tunstall, canterbury, 5.45",
        "block-huffman, large, 4.30",
        "markov-1, canterbury, 3.35",
        "markov-2, large, 2.75",
        "ppm, canterbury, 2.05",
        "ppm, calgary, 2.20",
        "ppm, large, 1.47",
        "context-mixing, canterbury, 1.89",
        "context-mixing, calgary, 1.97",
        "context-mixing, large, 1.265"
    })
    void meanBitsPerByte(String codec, String corpus, double most) throws IOException {
        List<Path> files = Corpus.files(corpus);
        double sum = 0;
        for (Path file : files) {
            sum += 8.0 * verifiedSize(file, Codec.forName(codec)) / Files.size(file);
        }
        assertThat(sum / files.size()).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @EnumSource
    void artificialFilesRoundTripWithoutGrowing(Codec codec) throws IOException {
        for (Path file : Corpus.files("artificial")) {
            assertThat(verifiedSize(file, codec)).isLessThanOrEqualTo(Files.size(file) * 1001 / 1000 + 32);
        }
    }

    private static long verifiedSize(Path file, Codec codec) throws IOException {
        byte[] data = Files.readAllBytes(file);
        byte[] member = Entropio.compress(data, codec);
        assertArrayEquals(data, Entropio.decompress(member));
        return member.length;
    }
}

package entropio.compress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Codec;
import entropio.Entropio;
import entropio.Options;
import entropio.error.OutputLimitException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Set;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DropInFactoryTest {
    private static final byte[] TEXT = Samples.text(5000, 1);
    private static final byte[] PACKED = Entropio.compress(TEXT, Codec.PPM);

    private final CompressorStreamFactory factory = new EntropioCompressorStreamFactory();

    @ParameterizedTest
    @CsvSource({"huffman, entropio", "MARKOV-2, entropio", "gz, gz", "bzip2, bzip2", "xz, xz", "deflate, deflate"})
    void detectsOurFormatAndTheBuiltInOnes(String name, String detected) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
            out.write(TEXT);
        }
        var source = new ByteArrayInputStream(sink.toByteArray());
        assertThat(EntropioCompressorStreamFactory.detect(source)).isEqualTo(detected);
        assertThat(factory.createCompressorInputStream(source)).hasBinaryContent(TEXT);
    }

    @Test
    void noBuiltInDetectorClaimsOurSignature() {
        assertThatThrownBy(() -> CompressorStreamFactory.detect(source())).isInstanceOf(CompressorException.class);
    }

    @Test
    void signatureNeedsFourBytes() {
        assertThat(EntropioCompressorInputStream.matches(PACKED, 4)).isTrue();
        assertThat(EntropioCompressorInputStream.matches(PACKED, 3)).isFalse();
        assertThat(EntropioCompressorInputStream.matches(TEXT, TEXT.length)).isFalse();
        assertThatThrownBy(
                        () -> factory.createCompressorInputStream(new ByteArrayInputStream(Arrays.copyOf(PACKED, 3))))
                .isInstanceOf(CompressorException.class);
    }

    @Test
    void detectionNeedsMark() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> factory.createCompressorInputStream(InputStream.nullInputStream()))
                .withMessageContaining("Mark");
    }

    @Test
    void detectsOnlyTheFormatsAskedFor() throws IOException {
        assertThat(factory.createCompressorInputStream(source(), Set.of("gz", "entropio")))
                .hasBinaryContent(TEXT);
        assertThatThrownBy(() -> factory.createCompressorInputStream(source(), Set.of("gz")))
                .isInstanceOf(CompressorException.class);
    }

    @Test
    void listsOurNamesBesideTheBuiltInOnes() {
        assertThat(factory.getInputStreamCompressorNames()).contains("gz", "entropio", "tunstall");
        assertThat(factory.getOutputStreamCompressorNames()).contains("gz", "entropio", "tunstall");
    }

    @Test
    void concatenationFlagReachesDetectedStreams() throws IOException {
        byte[] joined = Samples.join(PACKED, PACKED);
        assertThat(factory.createCompressorInputStream(new ByteArrayInputStream(joined)))
                .hasBinaryContent(TEXT);
        assertThat(new EntropioCompressorStreamFactory(true)
                        .createCompressorInputStream(new ByteArrayInputStream(joined)))
                .hasBinaryContent(Samples.join(TEXT, TEXT));
    }

    @Test
    void memoryLimitIsExactToTheKibAndFailsAsForTheBuiltInFormats() throws IOException {
        int neededKib = (int) ((Entropio.list(source()).get(0).memoryNeeded() + 1023) / 1024);
        assertThat(new EntropioCompressorStreamFactory(false, neededKib).createCompressorInputStream(source()))
                .hasBinaryContent(TEXT);

        var tight = new EntropioCompressorStreamFactory(false, neededKib - 1);
        assertThatThrownBy(
                        () -> tight.createCompressorInputStream("PPM", source()).readAllBytes())
                .isInstanceOf(MemoryLimitException.class);
        assertThatThrownBy(() -> tight.createCompressorInputStream(source()).read())
                .isInstanceOfSatisfying(MemoryLimitException.class, refusal -> {
                    assertThat(refusal.getMemoryNeededInKb()).isEqualTo(neededKib);
                    assertThat(refusal.getMemoryLimitInKb()).isEqualTo(neededKib - 1);
                });
    }

    @Test
    void outputCapComesFromTheOptions() throws IOException {
        assertThat(cappedAt(TEXT.length)).hasBinaryContent(TEXT);
        assertThatThrownBy(() -> cappedAt(TEXT.length - 1).readAllBytes()).isInstanceOf(OutputLimitException.class);
    }

    private static InputStream cappedAt(long bytes) throws IOException {
        return new EntropioCompressorStreamFactory(true, -1, Options.defaults().withOutputLimit(bytes))
                .createCompressorInputStream(source());
    }

    private static InputStream source() {
        return new ByteArrayInputStream(PACKED);
    }
}

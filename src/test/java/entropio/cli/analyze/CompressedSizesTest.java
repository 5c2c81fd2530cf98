package entropio.cli.analyze;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Entropio;
import entropio.Options;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompressedSizesTest {
    private static final List<Scheme> SCHEMES = CodecChoice.levelsAndCodecs();

    @Test
    void eachSchemeGetsItsOwnSizeAndKeepsItsPlace() throws IOException {
        byte[] data =
                "the rain in Spain stays mainly in the plain. ".repeat(100).getBytes(UTF_8);
        Map<Scheme, Long> sizes = CompressedSizes.of(() -> new ByteArrayInputStream(data), data.length, SCHEMES);
        assertThat(sizes.keySet()).containsExactlyElementsOf(SCHEMES);
        sizes.forEach((scheme, size) -> assertThat(size)
                .isEqualTo(Entropio.compress(data, scheme.codec(), scheme.applyTo(Options.defaults())).length));
    }

    @Test
    void aFailureToReadReachesTheCaller() {
        IOException failure = new IOException("gone");
        CompressedSizes.Input gone = () -> {
            throw failure;
        };
        assertThatThrownBy(() -> CompressedSizes.of(gone, 1, SCHEMES)).isSameAs(failure);
    }
}

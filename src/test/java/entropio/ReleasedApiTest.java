package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against a release keeps compiling and linking. */
class ReleasedApiTest {
    @ParameterizedTest
    @ValueSource(strings = {"1.0", "1.1"})
    void everyPromiseOfAReleaseIsKept(String release) throws Exception {
        List<String> promised = Files.readAllLines(Path.of("src/test/resources/api", release + ".txt"));
        assertThat(promised).hasSizeGreaterThan(500);
        Path classes = Path.of(
                Codec.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        List<String> broken = new ArrayList<>(promised);
        broken.removeAll(ExportedApi.of(classes));
        assertThat(broken).as("promises of release %s that are broken", release).isEmpty();
    }
}

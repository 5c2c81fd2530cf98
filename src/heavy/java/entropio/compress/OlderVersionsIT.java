package entropio.compress;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles and runs a host's program against each version of Commons Compress that the build has copied. */
class OlderVersionsIT {
    static List<String> versions() throws IOException {
        try (Stream<Path> jars = Files.list(HostClassPath.VERSIONS)) {
            return jars.map(jar -> jar.getFileName().toString().replaceAll("commons-compress-|\\.jar", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("versions")
    void writesFinishesReadsDetectsAndRefuses(String version) throws Exception {
        String printed = Jvm.run(new ProcessBuilder(
                Jvm.java(Jvm.HOME),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                HostClassPath.withCommonsCompress(version),
                "src/it/Host.java"));
        assertThat(printed).isEqualTo("passed on " + version);
    }
}

package entropio.fuzz;

import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Puts each target's seeds, and all that fuzzing has found, through it again. */
class ReplayTest {
    static Stream<Arguments> inputs() throws IOException {
        List<Arguments> inputs = new ArrayList<>();
        add("Frame", FrameTarget::fuzzerTestOneInput, inputs);
        add("Block", BlockTarget::fuzzerTestOneInput, inputs);
        add("Transform", TransformTarget::fuzzerTestOneInput, inputs);
        add("Message", MessageTarget::fuzzerTestOneInput, inputs);
        add("Distribution", DistributionTarget::fuzzerTestOneInput, inputs);
        add("Table", TableTarget::fuzzerTestOneInput, inputs);
        return inputs.stream();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("inputs")
    void targetHolds(String name, ThrowingConsumer<byte[]> target, byte[] input) {
        assertThatCode(() -> target.accept(input)).as(name).doesNotThrowAnyException();
    }

    private static void add(String name, ThrowingConsumer<byte[]> target, List<Arguments> inputs) throws IOException {
        int number = 0;
        for (byte[] seed : Seeds.of(name)) {
            inputs.add(Arguments.of(name + " seed " + number++, target, seed));
        }
        Path findings = Path.of("src/test/resources/fuzz", name);
        if (Files.isDirectory(findings)) {
            try (Stream<Path> files = Files.list(findings)) {
                for (Path file : files.sorted().toList()) {
                    inputs.add(Arguments.of(file.toString(), target, Files.readAllBytes(file)));
                }
            }
        }
    }
}

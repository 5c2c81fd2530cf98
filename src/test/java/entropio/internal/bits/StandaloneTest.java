package entropio.internal.bits;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StandaloneTest {
    /** HotSpot's FreqInlineSize. */
    private static final int LONGEST_INLINED = 325;

    @Test
    void markedLoopsAreTooLongToBeInlined() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-p", "-v"));
        try (Stream<Path> files = Files.walk(Path.of(Standalone.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                if (Files.readString(file, ISO_8859_1).contains("/bits/Standalone;")) {
                    arguments.add(file.toString());
                }
            }
        }
        StringWriter listing = new StringWriter();
        PrintWriter out = new PrintWriter(listing);
        ToolProvider.findFirst("javap").orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertThat(Pattern.compile("\\R\\R")
                        .splitAsStream(listing.toString().replace("\r", ""))
                        .filter(member -> member.contains(Standalone.class.getName())))
                .isNotEmpty()
                .allSatisfy(method -> assertThat(lastInstruction(method))
                        .as(method.lines().findFirst().orElseThrow())
                        .isGreaterThanOrEqualTo(LONGEST_INLINED));
    }

    private static int lastInstruction(String method) {
        return Pattern.compile("(?m)^ +(\\d+): [a-z]")
                .matcher(method)
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow();
    }
}

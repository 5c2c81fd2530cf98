package entropio;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.testing.Jvm;
import entropio.testing.Samples;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each {@code java} block of the docs is the body of a method, and may open with imports. It is compiled, and unless it
 * is marked {@code no-run} it is run with assertions on, in a folder that holds only {@code notes.txt}.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```java( no-run)?\\R((?:import [^\\n]*\\R)*)(.*?)^```");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");
    private static final String IMPORTS = Stream.of(
                    "java.io",
                    "java.nio.channels",
                    "java.nio.file",
                    "java.util",
                    "entropio",
                    "entropio.coding",
                    "entropio.compress",
                    "entropio.error",
                    "entropio.theory",
                    "org.apache.commons.compress.compressors",
                    "org.apache.commons.numbers.fraction")
            .map(name -> "import " + name + ".*;")
            .reduce("", String::concat);

    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

    /** Shared, so that the class path's jars are indexed once. */
    private static StandardJavaFileManager files;

    @BeforeAll
    static void openClassPath() {
        files = JAVAC.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    }

    @AfterAll
    static void closeClassPath() throws IOException {
        files.close();
    }

    record Example(String place, boolean runs, String imports, String body) {
        @Override
        public String toString() {
            return place;
        }
    }

    static List<Example> examples() throws IOException {
        List<Example> examples = new ArrayList<>();
        for (Path page : pages()) {
            Matcher block = BLOCK.matcher(Files.readString(page));
            for (int number = 1; block.find(); number++) {
                examples.add(new Example(page + " #" + number, block.group(1) == null, block.group(2), block.group(3)));
            }
        }
        return examples;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void exampleCompilesAndRuns(Example example, @TempDir Path classes, @TempDir Path folder) throws Exception {
        Path source = Files.writeString(
                classes.resolve("Example.java"),
                IMPORTS + example.imports()
                        + "public class Example { public static void main(String[] args) throws Exception {\n"
                        + example.body() + "}}");
        String classPath = System.getProperty("java.class.path");
        var errors = new StringWriter();
        List<String> options = List.of("-proc:none");
        boolean compiled = JAVAC.getTask(errors, files, null, options, null, files.getJavaFileObjects(source))
                .call();
        assertThat(compiled).as(errors.toString()).isTrue();
        if (example.runs()) {
            Files.write(folder.resolve("notes.txt"), Samples.text(300_000, 1));
            Jvm.run(new ProcessBuilder(
                            Jvm.java(Jvm.HOME),
                            "-ea",
                            "-XX:TieredStopAtLevel=1",
                            "-XX:+UseSerialGC",
                            "-cp",
                            classes + File.pathSeparator + classPath,
                            "Example")
                    .directory(folder.toFile()));
        }
    }

    @Test
    void linksLeadToFilesThatExist() throws IOException {
        for (Path page : pages()) {
            Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""));
            while (link.find()) {
                assertThat(page.resolveSibling(link.group(1)))
                        .as("linked from " + page)
                        .exists();
            }
        }
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")).sorted())
                    .toList();
        }
    }
}

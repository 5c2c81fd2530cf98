package entropio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs bash in an empty folder, where {@code entropio} starts the command line as a process of its own. */
final class Shell {
    /** How a script ended. */
    record Outcome(int status, String out, String err) {
        /** {@return standard output, once it is asserted that the script succeeded without a remark} */
        String quietly() {
            assertThat(err).isEmpty();
            assertThat(status).isZero();
            return out;
        }

        /** {@return the message, once it is asserted that the script failed with just one line} */
        String oneError() {
            assertThat(err).hasLineCount(1).startsWith("entropio: ");
            assertThat(status).isOne();
            return err;
        }
    }

    private final Path root;
    private final Path work;

    Shell(Path root) throws IOException {
        assumeTrue(File.separatorChar == '/', "needs a POSIX shell");
        this.root = root;
        work = Files.createDirectory(root.resolve("work"));
        tool("entropio", """
                exec "$TEST_JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData $TEST_OPTIONS \\
                    -cp "$TEST_CLASS_PATH" entropio.cli.Main "$@"
                """);
    }

    /** {@return seeded prose that every codec can shrink} */
    static byte[] prose(int length) {
        String[] words = "the of and to in entropy source code symbol bit word tree model block stream".split(" ", -1);
        Random random = new Random(length);
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            text.append(words[random.nextInt(words.length)]).append(random.nextInt(10) == 0 ? '\n' : ' ');
        }
        return text.substring(0, length).getBytes(UTF_8);
    }

    /** {@return two tones with a little noise, as 16-bit stereo} */
    static byte[] sound(int length) {
        ByteBuffer samples = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(length);
        for (int i = 0; samples.remaining() >= Short.BYTES; i++) {
            samples.putShort((short) (9000 * Math.sin(i / (i % 2 == 0 ? 61.7 : 23.3)) + random.nextInt(8)));
        }
        return samples.array();
    }

    /** Puts a shell script on the path. */
    void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(root.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script);
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    Path file(String name) {
        return work.resolve(name);
    }

    Path write(String name, byte[] content) throws IOException {
        Files.createDirectories(file(name).getParent());
        return Files.write(file(name), content);
    }

    /** {@return the names of all files at any depth, hidden ones too} */
    List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(work)) {
            return files.filter(file -> !Files.isDirectory(file))
                    .map(file -> work.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }

    /** Starts a script, which stops at its first failure. The caller feeds its standard input. */
    Process start(String script) throws IOException {
        // In a file, the script's letters do not depend on this JVM's locale.
        Path file = Files.writeString(root.resolve("script"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", "-e", "-o", "pipefail", file.toString())
                .directory(work.toFile())
                .redirectOutput(root.resolve("out").toFile())
                .redirectError(root.resolve("err").toFile());
        builder.environment()
                .keySet()
                .removeAll(List.of("ENTROPIO_CORPUS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("LC_ALL", "C.UTF-8");
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("TEST_JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("TEST_CLASS_PATH", System.getProperty("java.class.path"));
        return builder.start();
    }

    Outcome run(String script) throws IOException, InterruptedException {
        Process process = start(script);
        process.getOutputStream().close();
        return finish(process);
    }

    Outcome finish(Process process) throws IOException, InterruptedException {
        if (!process.waitFor(2, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            throw new AssertionError("the script did not end");
        }
        return new Outcome(process.exitValue(), read("out"), read("err"));
    }

    private String read(String name) throws IOException {
        return new String(Files.readAllBytes(root.resolve(name)), UTF_8);
    }
}

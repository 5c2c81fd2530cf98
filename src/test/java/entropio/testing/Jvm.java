package entropio.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a test's class in a JVM of its own, for what depends on the heap, the Java version or the JVM's exit. */
public final class Jvm {
    public static final Path HOME = Path.of(System.getProperty("java.home"));

    private Jvm() {}

    public static String java(Path javaHome) {
        return javaHome.resolve("bin/java").toString();
    }

    public static String run(String heap, Class<?> main, String... arguments) throws IOException, InterruptedException {
        return run(HOME, heap, main, arguments);
    }

    public static String run(Path javaHome, String heap, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of(java(javaHome), "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return run(new ProcessBuilder(command));
    }

    /** Returns what it printed, once it has exited with status 0. */
    public static String run(ProcessBuilder command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("entropio", ".log");
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("exited").isTrue();
            String printed = new String(Files.readAllBytes(log), UTF_8);
            assertThat(process.exitValue()).as(printed).isZero();
            return printed.strip();
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}

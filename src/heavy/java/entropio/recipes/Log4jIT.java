package entropio.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Entropio;
import entropio.testing.Jvm;
import entropio.testing.Recipe;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Log4jIT {
    /** Enough for five files, so that the oldest are deleted and the others renumbered. */
    private static final int LINES = 45_000;

    @Test
    void rolledFilesAreCompressedAndTheNewestKept(@TempDir Path classes, @TempDir Path folder) throws Exception {
        String processor = "org.apache.logging.log4j.core.config.plugins.processor.PluginProcessor";
        Recipe.compile("Log4j 2", classes, "-processor", processor).close();
        Path configuration = Files.writeString(classes.resolve("log4j2.xml"), Recipe.text("Log4j 2", "xml"));
        String printed = Jvm.run(new ProcessBuilder(
                        Jvm.java(Jvm.HOME),
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        "-Dlog4j2.configurationFile=" + configuration,
                        Application.class.getName())
                .directory(folder.toFile()));
        assertThat(printed).isEmpty();

        Path logs = folder.resolve("logs");
        List<String> rolled = List.of("app-1.log.eio", "app-2.log.eio", "app-3.log.eio");
        assertThat(logs.toFile().list()).hasSize(4).containsAll(rolled);
        var kept = new StringBuilder();
        for (String name : rolled) {
            kept.append(new String(Entropio.decompress(Files.readAllBytes(logs.resolve(name))), UTF_8));
        }
        kept.append(Files.readString(logs.resolve("app.log")));
        List<String> messages = kept.toString()
                .lines()
                .map(line -> line.substring(line.indexOf("INFO ") + "INFO ".length()))
                .toList();
        assertThat(messages).hasSizeBetween(LINES / 2, LINES - 1);
        assertThat(messages)
                .isEqualTo(IntStream.range(LINES - messages.size(), LINES)
                        .mapToObj(Application::message)
                        .toList());
    }

    static final class Application {
        public static void main(String[] args) {
            Logger logger = LogManager.getLogger("application");
            for (int number = 0; number < LINES; number++) {
                logger.info(message(number));
            }
            LogManager.shutdown();
        }

        static String message(int number) {
            return "request " + number + " was served" + " and then some".repeat(5);
        }
    }
}

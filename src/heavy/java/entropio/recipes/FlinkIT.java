package entropio.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.Codec;
import entropio.Entropio;
import entropio.compress.HostClassPath;
import entropio.testing.Jvm;
import entropio.testing.Recipe;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.configuration.JobManagerOptions;
import org.apache.flink.configuration.RestOptions;
import org.apache.flink.configuration.TaskManagerOptions;
import org.apache.flink.connector.file.src.FileSource;
import org.apache.flink.connector.file.src.reader.StreamFormat;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Flink on loopback, in a JVM of its own, with the Commons Compress that it ships. */
class FlinkIT {
    private static final int LINES = 20_000;

    @Test
    void jobReadsEachLineOnceAndFailsOnACutFile(@TempDir Path classes, @TempDir Path folder) throws Exception {
        Recipe.compile("Flink", classes).close();
        List<String> lines =
                IntStream.range(0, LINES).mapToObj(number -> "café " + number).toList();
        byte[] first = pack(lines.subList(0, LINES / 2), Codec.HUFFMAN);
        Path whole = Files.createDirectory(folder.resolve("whole"));
        Files.write(whole.resolve("first.txt.eio"), first);
        Files.write(whole.resolve("second.txt.eio"), pack(lines.subList(LINES / 2, LINES), Codec.PPM));
        Path cut = Files.write(folder.resolve("cut.txt.eio"), Arrays.copyOf(first, first.length / 2));

        // Spark's copy of Kryo is older than Flink's, under the same names.
        String classPath = HostClassPath.withCommonsCompress("1.26.0", "kryo-shaded");
        Jvm.run(new ProcessBuilder(
                Jvm.java(Jvm.HOME),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + classes,
                "-cp",
                classes + File.pathSeparator + classPath,
                Jobs.class.getName(),
                whole.toString(),
                cut.toString()));
        assertThat(Files.readAllLines(Path.of(whole + ".out")).stream().sorted().toList())
                .isEqualTo(lines.stream().sorted().toList());
        assertThat(Path.of(cut + ".error")).content().contains("cut short");
    }

    private static byte[] pack(List<String> lines, Codec codec) {
        return Entropio.compress(String.join("\n", lines).getBytes(UTF_8), codec);
    }

    /** Runs a job on each input, and leaves its lines or its failure beside that. */
    static final class Jobs {
        public static void main(String[] inputs) throws Exception {
            for (String input : inputs) {
                try {
                    Files.write(Path.of(input + ".out"), read(input));
                } catch (RuntimeException failure) {
                    Files.writeString(Path.of(input + ".error"), ExceptionUtils.getStackTrace(failure));
                }
            }
            System.exit(0);
        }

        private static List<String> read(String input) throws Exception {
            @SuppressWarnings("unchecked")
            StreamFormat<String> format =
                    Recipe.create(Jobs.class.getClassLoader(), "EntropioLines", StreamFormat.class);
            var loopback = new Configuration();
            for (var key : List.of(
                    RestOptions.ADDRESS,
                    RestOptions.BIND_ADDRESS,
                    JobManagerOptions.BIND_HOST,
                    TaskManagerOptions.HOST,
                    TaskManagerOptions.BIND_HOST)) {
                loopback.set(key, "127.0.0.1");
            }
            var source = FileSource.forRecordStreamFormat(format, new org.apache.flink.core.fs.Path(input));
            return StreamExecutionEnvironment.createLocalEnvironment(2, loopback)
                    .fromSource(source.build(), WatermarkStrategy.noWatermarks(), "lines")
                    .executeAndCollect(2 * LINES);
        }
    }
}

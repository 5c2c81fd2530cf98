package entropio.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Entropio;
import entropio.Member;
import entropio.Scheme;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real Spark, in this process and on loopback, with two tasks at a time. */
class SparkIT {
    private static final int ROWS = 20_000;

    private static SparkSession spark;

    @TempDir
    private Path folder;

    @BeforeAll
    static void start(@TempDir Path scratch) {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.local.dir", scratch.toString())
                .config("spark.sql.warehouse.dir", scratch.resolve("warehouse").toString())
                .config("spark.hadoop." + EntropioCodec.BLOCK_SIZE_KEY, "16k")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @ParameterizedTest
    @CsvSource({"text, ppm", "csv, entropio-2", "json, entropio-3"})
    void rowsComeBackOnceEachFromSeveralPartitions(String format, String scheme) throws IOException {
        Dataset<Row> rows = format.equals("text") ? rows().select("value") : rows();
        List<Path> parts = write(rows, format, scheme);
        for (Path part : parts) {
            try (InputStream in = Files.newInputStream(part)) {
                Member member = Entropio.list(in).get(0);
                assertThat(member.codec()).isEqualTo(Scheme.forName(scheme).codec());
                assertThat(member.blocks()).isGreaterThan(10);
            }
        }

        spark.conf().set("spark.sql.files.maxPartitionBytes", Files.size(parts.get(0)) / 4);
        Dataset<Row> read = spark.read()
                .format(format)
                .option("header", true)
                .schema(rows.schema())
                .load(table());
        assertThat(read.javaRDD().glom().collect())
                .filteredOn(partition -> !partition.isEmpty())
                .hasSizeGreaterThan(5);
        assertThat(sorted(read)).hasSize(ROWS).isEqualTo(sorted(rows));
    }

    /** These go through Hadoop's older {@code mapred} line reader. */
    @Test
    void rddLinesComeBackInOrderFromSeveralPartitions() {
        var context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        List<String> lines = new ArrayList<>();
        for (int number = 0; number < ROWS; number++) {
            lines.add("line " + number);
        }
        context.parallelize(lines, 1).saveAsTextFile(table(), EntropioCodec.class);

        JavaRDD<String> read = context.textFile(table(), 6);
        assertThat(read.getNumPartitions()).isGreaterThan(5);
        assertThat(read.collect()).isEqualTo(lines);
    }

    @Test
    void partOfNoBytesAddsNoRows() throws IOException {
        write(rows().select("value"), "text", "entropio-3");
        Files.createFile(Path.of(table(), "part-empty.txt.eio"));
        assertThat(spark.read().text(table()).count()).isEqualTo(ROWS);
        assertThat(spark.sparkContext().textFile(table(), 4).count()).isEqualTo(ROWS);
    }

    @Test
    void cutFileFailsTheJob() throws IOException {
        byte[] part = Files.readAllBytes(
                write(rows().select("value"), "text", "huffman").get(0));
        Path cut = Files.write(folder.resolve("cut.txt.eio"), Arrays.copyOf(part, part.length / 2));
        spark.conf().set("spark.sql.files.maxPartitionBytes", part.length / 8);
        assertThatThrownBy(() -> spark.read().text(cut.toString()).count())
                .rootCause()
                .hasMessageContaining("cut short");
    }

    private static Dataset<Row> rows() {
        return spark.range(0, ROWS, 1, 2)
                .selectExpr("id", "concat('café, \"', id, '\" ', repeat('x', int(id % 40)), hash(id)) as value");
    }

    private static List<String> sorted(Dataset<Row> rows) {
        return rows.collectAsList().stream().map(Row::toString).sorted().toList();
    }

    /** Returns the two part files. */
    private List<Path> write(Dataset<Row> rows, String format, String scheme) throws IOException {
        rows.write()
                .format(format)
                .option("header", true)
                .option("compression", EntropioCodec.class.getName())
                .option(EntropioCodec.CODEC_KEY, scheme)
                .save(table());
        try (Stream<Path> files = Files.list(Path.of(table()))) {
            List<Path> parts =
                    files.filter(file -> file.toString().endsWith(".eio")).toList();
            assertThat(parts).hasSize(2);
            return parts;
        }
    }

    private String table() {
        return folder.resolve("table").toString();
    }
}

package entropio.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.cli.io.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A reader's threads work ahead on what is available: too little idles them, and too much blocks on decoded data. */
class CountedInputTest {
    @TempDir
    private Path folder;

    @Test
    void aFileHasAllItsRestAvailable() throws IOException {
        try (InputStream in = open(Files.write(folder.resolve("file"), new byte[100]))) {
            assertAvailableFalls(in);
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aPipeHasJustWhatWasWrittenAvailable() throws Exception {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        // Opened both ways, it does not wait for a reader.
        try (RandomAccessFile feed = new RandomAccessFile(pipe.toFile(), "rw");
                InputStream in = open(pipe)) {
            assertThat(in.available()).isZero();
            feed.write(new byte[100]);
            assertAvailableFalls(in);
        }
    }

    private static void assertAvailableFalls(InputStream in) throws IOException {
        assertThat(in.available()).isEqualTo(100);
        assertThat(in.skip(30)).isEqualTo(30);
        assertThat(in.available()).isEqualTo(70);
        assertThat(in.read(new byte[200])).isEqualTo(70);
        assertThat(in.available()).isZero();
    }

    private static InputStream open(Path path) throws IOException {
        return CountedInput.compressed(InputFile.of(path), FlagParser.parse(List.of("-tq"), FileCommand.flags(false)));
    }
}

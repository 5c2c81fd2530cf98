package entropio.cli.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheOwnerCanReadAnUnfinishedFile(@TempDir Path elsewhere) throws IOException {
        Path source = Files.writeString(elsewhere.resolve("source"), "secret");
        Files.setPosixFilePermissions(source, PosixFilePermissions.fromString("rw-r-----"));
        try (OutputFile file = OutputFile.open(folder.resolve("target"), false, FileMetadata.read(source))) {
            assertThat(mode(Folders.entries(folder).get(0))).isEqualTo("rw-------");
            file.commit();
        }
        assertThat(mode(folder.resolve("target"))).isEqualTo("rw-r-----");
    }

    @Test
    void aTargetThatAppearsMeanwhileIsNotReplaced() throws IOException {
        Path target = folder.resolve("target");
        try (OutputFile file = OutputFile.open(target, false, null)) {
            Files.writeString(target, "another's");
            assertThatThrownBy(file::commit).hasMessageContaining("already exists");
        }
        assertThat(Folders.entries(folder)).containsExactly(target);
        assertThat(target).hasContent("another's");
    }

    @Test
    void aChosenLinkIsFollowedAndItsFileStaysPrivate() throws IOException {
        Path real = Files.writeString(folder.resolve("real"), "old");
        Files.setPosixFilePermissions(real, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        try (OutputFile file = OutputFile.replacing(link)) {
            file.stream().write('x');
            file.commit();
        }
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("x");
        assertThat(mode(real)).isEqualTo("rw-------");
    }

    @Test
    void aSparseFileHoldsTheSameBytesHoweverTheyAreWritten() throws IOException {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            byte[] data = new byte[random.nextInt(60_000)];
            for (int marks = random.nextInt(6); marks > 0 && data.length > 0; marks--) {
                data[random.nextInt(data.length)] = 1;
            }
            try (OutputFile file = OutputFile.open(folder.resolve("target" + round), false, null)) {
                OutputStream out = file.sparseStream();
                for (int from = 0, length; from < data.length; from += length) {
                    length = Math.min(data.length - from, random.nextInt(20_000));
                    out.write(data, from, length);
                }
                file.commit();
            }
            assertThat(folder.resolve("target" + round)).hasBinaryContent(data);
        }
    }

    private static String mode(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}

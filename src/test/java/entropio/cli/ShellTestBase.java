package entropio.cli;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a shell in a folder that holds one file, {@code notes}. */
abstract class ShellTestBase {
    static final byte[] NOTES = Shell.prose(20_000);

    Shell shell;

    @BeforeEach
    void openShell(@TempDir Path root) throws IOException {
        shell = new Shell(root);
        shell.write("notes", NOTES);
    }

    /** Writes a compressed file without the cost of a process. */
    Path pack(String name, byte[] content, Options options) throws IOException {
        try (OutputStream out =
                new EntropioOutputStream(Files.newOutputStream(shell.file(name)), Codec.HUFFMAN, options)) {
            out.write(content);
        }
        return shell.file(name);
    }

    static void damageMiddle(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        bytes[bytes.length / 2] ^= 0x10;
        Files.write(file, bytes);
    }
}

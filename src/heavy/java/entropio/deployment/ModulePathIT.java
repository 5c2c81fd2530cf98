package entropio.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Codec;
import entropio.Entropio;
import entropio.testing.Jvm;
import entropio.testing.Samples;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.vfs2.VFS;
import org.apache.tika.Tika;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library jar as a named module, beside Tika and Commons VFS. */
class ModulePathIT {
    private static final String LIBRARY = System.getProperty("entropio.library.jar")
            + File.pathSeparator
            + jars("commons-(compress|codec|io|lang3|numbers-[a-z]+)");
    private static final String HOSTS =
            jars("tika-core|tika-parser-text-module|juniversalchardet|commons-csv|slf4j-api")
                    + File.pathSeparator
                    + jars("commons-vfs2|commons-logging|httpcore");
    private static final String PROGRAM =
            Program.class.getProtectionDomain().getCodeSource().getLocation().getPath();

    @TempDir
    private Path folder;

    @Test
    void hostsOnTheModulePathNeedNothing() throws Exception {
        assertBothRead("-p", LIBRARY + File.pathSeparator + HOSTS, "-cp", PROGRAM);
    }

    @Test
    void hostsOnTheClassPathNeedToBeRead() throws Exception {
        assertBothRead("-p", LIBRARY, "-cp", PROGRAM + File.pathSeparator + HOSTS, "--add-reads=entropio=ALL-UNNAMED");
    }

    private void assertBothRead(String... options) throws Exception {
        byte[] text = Samples.text(3000, 1);
        Path packed = Files.write(folder.resolve("notes.txt.eio"), Entropio.compress(text, Codec.HUFFMAN));
        List<String> command = new ArrayList<>(List.of(Jvm.java(Jvm.HOME), "--add-modules=ALL-MODULE-PATH,java.se"));
        command.addAll(List.of(options));
        command.addAll(List.of(Program.class.getName(), packed.toString()));
        assertThat(Jvm.run(new ProcessBuilder(command))).endsWith("module entropio");
        assertThat(folder.resolve("from-vfs")).hasBinaryContent(text);
        assertThat(folder.resolve("from-tika")).content().contains(Files.readString(folder.resolve("from-vfs")));
    }

    private static String jars(String names) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> new File(entry).getName().matches("(" + names + ")-\\d.*"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    static final class Program {
        public static void main(String[] args) throws Exception {
            Path packed = Path.of(args[0]);
            Files.writeString(packed.resolveSibling("from-tika"), new Tika().parseToString(packed));
            try (var inner = VFS.getManager().resolveFile("eio:" + packed.toUri() + "!/notes.txt")) {
                Files.write(
                        packed.resolveSibling("from-vfs"), inner.getContent().getByteArray());
            }
            System.out.println(Codec.class.getModule());
        }
    }
}

package entropio.vfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import entropio.Codec;
import entropio.Entropio;
import entropio.Level;
import entropio.Member;
import entropio.Options;
import entropio.Transform;
import entropio.error.CorruptDataException;
import entropio.error.MemoryLimitException;
import entropio.testing.Samples;
import entropio.testing.Tars;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.vfs2.FileObject;
import org.apache.commons.vfs2.FileSystemOptions;
import org.apache.commons.vfs2.Selectors;
import org.apache.commons.vfs2.impl.StandardFileSystemManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** VFS as it sets itself up, with our jar on the class path. */
class VfsTest {
    private static final byte[] TEXT = Samples.text(20_000, 1);
    private static final EntropioConfigBuilder CONFIG = EntropioConfigBuilder.getInstance();

    private final StandardFileSystemManager manager = new StandardFileSystemManager();
    private final FileSystemOptions settings = new FileSystemOptions();

    @TempDir
    private Path folder;

    private Path packed;

    @BeforeEach
    void start() throws IOException {
        manager.init();
        packed = folder.resolve("my notes.txt.eio");
    }

    @AfterEach
    void stop() {
        manager.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "eio"})
    void writesListsReadsAndCopiesAsGzipDoes(String scheme) throws IOException {
        Path file = folder.resolve("new/notes.txt." + scheme);
        FileObject inner = manager.resolveFile(scheme + ":" + file.toUri() + "!/notes.txt");
        write(inner, Samples.text(50_000, 2), false);
        write(inner, TEXT, false);
        assertThat(Files.size(file)).isLessThan(TEXT.length / 2);

        FileObject root = manager.createFileSystem(manager.toFileObject(file.toFile()));
        assertThat(root.getChildren()).extracting(FileObject::getName).containsExactly(inner.getName());
        assertThat(inner.getContent().getLastModifiedTime())
                .isEqualTo(Files.getLastModifiedTime(file).toMillis());
        manager.toFileObject(folder.resolve("copy").toFile()).copyFrom(inner, Selectors.SELECT_SELF);
        assertThat(folder.resolve("copy")).hasBinaryContent(TEXT);
    }

    @Test
    void writesLevelThreeHoweverOftenItIsFlushed() throws IOException {
        try (OutputStream out = notes().getContent().getOutputStream()) {
            for (int offset = 0; offset < TEXT.length; offset += 100) {
                out.write(TEXT, offset, 100);
                out.flush();
            }
        }
        assertThat(packed).hasBinaryContent(Entropio.compress(TEXT, Level.LEVEL_3));
    }

    @Test
    void appendingAddsAMember() throws IOException {
        write(notes(), TEXT, false);
        write(notes(), TEXT, true);
        assertThat(members()).hasSize(2);
        assertThat(read(notes())).isEqualTo(Samples.join(TEXT, TEXT));
    }

    @Test
    void readsTheFilesOfATar() throws IOException {
        byte[] noise = Samples.noise(70_000, 1);
        Path archive = Files.write(
                folder.resolve("all.tar.eio"),
                Entropio.compress(Tars.of(Map.of("docs/a.txt", TEXT, "docs/b.bin", noise)), Codec.HUFFMAN));
        FileObject docs = manager.resolveFile("tar:eio:" + archive.toUri() + "!/all.tar!/docs");
        assertThat(docs.getChildren()).hasSize(2);
        assertThat(read(docs.getChild("b.bin"))).isEqualTo(noise);
        assertThat(read(docs.getChild("a.txt"))).isEqualTo(TEXT);
    }

    @Test
    void liesOnAnyOtherFileSystem() throws IOException {
        write(manager.resolveFile("eio:ram:///a.eio!/a"), TEXT, false);
        assertThat(Entropio.decompress(read(manager.resolveFile("ram:///a.eio"))))
                .isEqualTo(TEXT);
    }

    @Test
    void damageAndACutAreErrors() throws IOException {
        byte[] data = Entropio.compress(TEXT, Codec.HUFFMAN);
        Files.write(packed, Arrays.copyOf(data, data.length - 1));
        assertThatThrownBy(() -> read(notes())).isInstanceOf(EOFException.class);
        data[data.length / 2] ^= 1;
        Files.write(packed, data);
        assertThatThrownBy(() -> read(notes())).isInstanceOf(CorruptDataException.class);
    }

    @Test
    void settingsChooseTheCodecAndTheOptions() throws IOException {
        CONFIG.setCodec(settings, "LZ+Fano");
        CONFIG.setOptions(
                settings, Options.defaults().withIndependentBlocks(true).withMemoryLimit(1024));
        write(notes(), TEXT, false);
        assertThat(members())
                .extracting(Member::codec, Member::transform, Member::isIndependent)
                .containsExactly(tuple(Codec.FANO, Transform.Kind.LZ, true));
        assertThatThrownBy(() -> read(notes())).isInstanceOf(MemoryLimitException.class);
    }

    @Test
    void badSettingsLeaveTheFileAsItWas() throws IOException {
        assertThatIllegalArgumentException().isThrownBy(() -> CONFIG.setCodec(settings, "lzw"));
        Files.write(packed, TEXT);
        CONFIG.setCodec(settings, "ppm");
        CONFIG.setOptions(settings, Options.defaults().withOrder(200));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> write(notes(), TEXT, false))
                .withMessageContaining("order");
        assertThat(packed).hasBinaryContent(TEXT);
    }

    private FileObject notes() throws IOException {
        return manager.resolveFile("eio:" + packed.toUri() + "!/my notes.txt", settings);
    }

    private List<Member> members() throws IOException {
        return Entropio.list(new ByteArrayInputStream(Files.readAllBytes(packed)));
    }

    private static void write(FileObject file, byte[] data, boolean append) throws IOException {
        try (OutputStream out = file.getContent().getOutputStream(append)) {
            out.write(data);
        }
    }

    private static byte[] read(FileObject file) throws IOException {
        try (InputStream in = file.getContent().getInputStream()) {
            return in.readAllBytes();
        }
    }
}

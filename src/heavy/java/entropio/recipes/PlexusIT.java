package entropio.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Entropio;
import entropio.testing.Recipe;
import entropio.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.codehaus.plexus.archiver.tar.TarArchiver;
import org.codehaus.plexus.archiver.tar.TarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlexusIT {
    @Test
    void tarIsWrittenAndReadBack(@TempDir Path classes, @TempDir Path inputs, @TempDir Path outputs) throws Exception {
        Map<String, byte[]> files = Map.of("notes.txt", Samples.text(200_000, 1), "noise.bin", Samples.noise(9000, 2));
        var archiver = new TarArchiver();
        for (var file : files.entrySet()) {
            archiver.addFile(
                    Files.write(inputs.resolve(file.getKey()), file.getValue()).toFile(), file.getKey());
        }
        Path packed = outputs.resolve("all.tar.eio");
        Map<String, byte[]> found = new HashMap<>();
        try (var recipe = Recipe.compile("Plexus Archiver", classes)) {
            recipe.loadClass("EntropioTarFile")
                    .getMethod("pack", TarArchiver.class, Path.class)
                    .invoke(null, archiver, packed);
            TarFile tar = Recipe.create(recipe, "EntropioTarFile", TarFile.class, packed.toFile());
            for (var entries = tar.getEntries(); entries.hasMoreElements(); ) {
                ArchiveEntry entry = entries.nextElement();
                found.put(entry.getName(), tar.getInputStream(entry).readAllBytes());
            }
            tar.close();
        }
        assertThat(found).containsExactlyInAnyOrderEntriesOf(files);
        assertThat(Entropio.matches(Files.readAllBytes(packed), 4)).isTrue();
        assertThat(outputs.toFile().list()).containsExactly("all.tar.eio");
    }
}

package entropio.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import entropio.Codec;
import entropio.internal.format.Frames;
import entropio.testing.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class GoldenTest {
    /** Prints what this JVM reads from each golden file, and what it writes for the same input. */
    public static final class Fingerprints {
        private Fingerprints() {}

        public static void main(String[] arguments) throws IOException {
            take().forEach(System.out::println);
        }

        static List<String> take() throws IOException {
            List<String> lines = new ArrayList<>(GoldenMessages.fingerprints());
            for (Golden golden : Golden.all()) {
                lines.add(golden + " " + Arrays.hashCode(golden.read()) + " "
                        + Arrays.hashCode(golden.write(golden.options())));
            }
            for (GoldenVersionTwo golden : GoldenVersionTwo.all()) {
                lines.add(golden + " " + Arrays.hashCode(golden.read()) + " " + Arrays.hashCode(golden.write()));
            }
            return lines;
        }
    }

    @ParameterizedTest
    @MethodSource("entropio.format.Golden#all")
    void opensWhole(Golden golden) throws IOException {
        assertArrayEquals(golden.original(), golden.read());
        assertThat(Frames.kinds(Files.readAllBytes(golden.path()))).contains("CODED");
    }

    @ParameterizedTest
    @MethodSource("entropio.format.GoldenVersionTwo#all")
    void versionTwoOpensWhole(GoldenVersionTwo golden) throws IOException {
        assertArrayEquals(golden.original(), golden.read());
        byte[] file = Files.readAllBytes(golden.path());
        assertThat(file[4]).as("the version").isEqualTo((byte) 2);
        assertThat(Frames.kinds(file)).contains("CODED");
    }

    @Test
    void decoderFromTheDocsOpensVersionTwoAndMeetsEveryMethod() throws IOException {
        Set<Codec> known = Set.of(Codec.HUFFMAN, Codec.ARITHMETIC, Codec.ADAPTIVE_ARITHMETIC);
        Set<Integer> methods = new HashSet<>();
        Set<Integer> kinds = new HashSet<>();
        for (GoldenVersionTwo golden : GoldenVersionTwo.all()) {
            if (known.contains(golden.scheme().codec()) && golden.content() != GoldenVersionTwo.Content.MODELLED) {
                var decoder = new ReferenceDecoder(Files.readAllBytes(golden.path()), GoldenVersionTwo.DICTIONARY);
                assertArrayEquals(golden.original(), decoder.decode(), golden.toString());
                methods.addAll(decoder.methodsSeen);
                kinds.addAll(decoder.kindsSeen);
            }
        }
        assertThat(methods).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
        assertThat(kinds).containsExactlyInAnyOrder(1, 2, 3);
    }

    /** Each list is what {@code sha256sum} printed when its format was released. */
    @ParameterizedTest
    @CsvSource({"v1, 35", "v2, 39", "messages, 7"})
    void releasedFilesAreNeverRewritten(String folder, int count) throws Exception {
        List<String> hashes = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/golden", folder))) {
            for (Path file : files.toList()) {
                byte[] hash = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
                hashes.add(HexFormat.of().formatHex(hash) + "  " + file.getFileName());
            }
        }
        assertThat(Files.readAllLines(Path.of("src/test/resources/golden", folder + ".sha256")))
                .hasSize(count)
                .isSubsetOf(hashes);
    }

    @ParameterizedTest
    @EnumSource(names = {"PPM", "CONTEXT_MIXING"})
    void ordinaryFileFillsItsModelAndHasEveryKindOfBlock(Codec codec) throws IOException {
        Golden golden = new Golden(codec, Golden.Mode.ORDINARY);
        byte[] file = Files.readAllBytes(golden.path());
        assertThat(file).hasSizeGreaterThan(golden.write(golden.options().withModelMemory(32 << 20)).length + 100);
        assertThat(Frames.kinds(file)).contains("CODED", "LEARNED", "UNSEEN");
    }

    @Test
    void dictionaryFillsTheTableOfMarkovTwo() {
        BitSet triples = new BitSet();
        int recent = 0;
        for (byte value : Golden.DICTIONARY) {
            recent = (recent << 8 | (value & 0xFF)) & 0xFFFFFF;
            triples.set(recent);
        }
        assertThat(triples.cardinality()).isGreaterThan(1 << 20);
    }

    @Test
    @Tag("heavy")
    void otherJavaVersionsReadAndWriteTheSameBytes() throws Exception {
        List<Path> others = otherJavaHomes();
        assumeFalse(
                others.isEmpty(), "no other Java version is installed beside this one, or named in OTHER_JAVA_HOME");
        List<String> ours = Fingerprints.take();
        for (Path home : others) {
            assertThat(Jvm.run(home, "512m", Fingerprints.class).lines())
                    .as(home.toString())
                    .containsSubsequence(ours);
        }
    }

    private static List<Path> otherJavaHomes() throws IOException {
        String named = System.getenv("OTHER_JAVA_HOME");
        if (named != null) {
            return List.of(Path.of(named));
        }
        List<Path> others = new ArrayList<>();
        try (Stream<Path> neighbours = Files.list(Jvm.HOME.getParent())) {
            for (Path home : neighbours.toList()) {
                int version = Files.isSymbolicLink(home) ? 0 : versionOf(home);
                if (version >= 17 && version != Runtime.version().feature()) {
                    others.add(home);
                }
            }
        }
        return others;
    }

    /** 0 for a folder that holds no Java. */
    private static int versionOf(Path home) throws IOException {
        Path release = home.resolve("release");
        if (!Files.isRegularFile(release) || !Files.isExecutable(Path.of(Jvm.java(home)))) {
            return 0;
        }
        return Files.readAllLines(release).stream()
                .filter(line -> line.matches("JAVA_VERSION=\"\\d+.*"))
                .mapToInt(line -> Integer.parseInt(line.replaceAll("\\D*(\\d+).*", "$1")))
                .findFirst()
                .orElse(0);
    }
}

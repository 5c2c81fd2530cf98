package entropio.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Entropio;
import entropio.Level;
import entropio.Member;
import entropio.Options;
import entropio.SampleLayout;
import entropio.Transform;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The levels, and each flag that shapes writing beside them. */
class LevelFlagsTest {
    private static final byte[] TEXT = Samples.text(6000, 1);

    @ParameterizedTest
    @EnumSource(Level.class)
    void aDigitIsTheLibrarysLevel(Level level) throws IOException {
        assertThat(write("-" + level.number())).isEqualTo(Entropio.compress(TEXT, level));
    }

    @ParameterizedTest
    @EnumSource(Level.class)
    void everyFlagWorksAtEveryLevel(Level level) throws IOException {
        for (String flags : List.of(
                "-D pom.xml",
                "-T2",
                "--independent --block-size 1K",
                "--memory 64M",
                "--memory 20M -D pom.xml -T2",
                "--layout u8x3")) {
            String arguments = "-" + level.number() + " " + flags;
            assertThat(Entropio.decompress(write(arguments), LibraryOptions.forReading(parse(arguments))))
                    .as(arguments)
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void orderAndDictionaryTakeEffect() throws IOException {
        assertThat(write("-7 --order 1"))
                .isEqualTo(Entropio.compress(
                        TEXT, Level.LEVEL_7, Options.defaults().withOrder(1)))
                .isNotEqualTo(write("-7"));
        assertThat(member("-3 -D pom.xml").dictionaryId()).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "-1 --memory 32M, true, huffman, false",
        "-2 --memory 4M, true, huffman, true",
        "-1 --memory 512K, false, huffman, false",
        "-3 --memory 512K -D pom.xml, false, adaptive-arithmetic, false",
        "-4 --memory 1100K, false, adaptive-arithmetic, false",
        "--memory 2M, false, ppm, false",
        "--memory 256M, true, ppm, false"
    })
    void aLevelGivesWayToTheMemoryLimit(String arguments, boolean transformed, String codec, boolean independent)
            throws IOException {
        Member member = member(arguments);
        assertThat(member.transform() != Transform.Kind.NONE).isEqualTo(transformed);
        assertThat(member.codec()).hasToString(codec);
        assertThat(member.isIndependent()).isEqualTo(independent);
        assertThat(Entropio.decompress(write(arguments), LibraryOptions.forReading(parse(arguments))))
                .isEqualTo(TEXT);
    }

    @ParameterizedTest
    @CsvSource({"-6, 16", "-6 -T2, 16", "-9, 16", "-9 --block-size 2M, 16", "-7, 300", "--codec lz+ppm, 50"})
    void theModelFillsTheMemoryThatTheSameFlagAllowsAReader(String arguments, long mebibytes) throws IOException {
        assertThat(member(arguments + " --memory " + mebibytes + "M").memoryNeeded())
                .isBetween((mebibytes << 20) / 8 * 7, mebibytes << 20);
    }

    @Test
    void aLayoutIsStatedAtTheLevelsEffort() throws IOException {
        Transform stated = Transform.delta(SampleLayout.parse("s16be x 2")).withEffort(5);
        assertThat(write("-5 --layout s16bex2"))
                .isEqualTo(Entropio.compress(
                        TEXT, Level.LEVEL_5, Options.defaults().withTransform(stated)));
    }

    private static Member member(String arguments) throws IOException {
        return Entropio.list(new ByteArrayInputStream(write(arguments))).get(0);
    }

    private static byte[] write(String arguments) throws IOException {
        Writing writing = LibraryOptions.forWriting(parse(arguments));
        return Entropio.compress(TEXT, writing.codec(), writing.options());
    }

    private static Invocation parse(String arguments) {
        return FlagParser.parse(List.of(arguments.split(" ")), FileCommand.flags(false));
    }
}

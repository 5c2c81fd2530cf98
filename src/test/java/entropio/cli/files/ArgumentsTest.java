package entropio.cli.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.cli.report.UserException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @Test
    void shortFlagsCombineAndFilesComeAnywhere() {
        Invocation invocation = parse("a -dfT4 --out=x - -D dict -- -v");
        assertThat(invocation.has(Flag.DECOMPRESS) && invocation.has(Flag.FORCE))
                .isTrue();
        assertThat(invocation.value(Flag.THREADS)).isEqualTo("4");
        assertThat(invocation.value(Flag.OUTPUT)).isEqualTo("x");
        assertThat(invocation.value(Flag.DICTIONARY)).isEqualTo("dict");
        assertThat(invocation.files()).containsExactly("a", "-", "-v");
    }

    @ParameterizedTest
    @CsvSource({
        "file, entropio-6",
        "--fast, entropio-1",
        "--best, entropio-9",
        "-9v, entropio-9",
        "--best -c3, entropio-3",
        "-1 --codec Markov_2, markov-2",
        "--codec LZ+huffman, lz+huffman"
    })
    void theLastChoiceOfCodecWins(String arguments, String codec) {
        assertThat(parse(arguments).scheme()).hasToString(codec);
    }

    @ParameterizedTest
    @CsvSource({
        "--c x, CODEC",
        "--l, LIST",
        "--s, STDOUT",
        "--to, STDOUT",
        "--unc, DECOMPRESS",
        "--rs, RSYNCABLE",
        "-H, HELP"
    })
    void shortFormsAndOtherNamesAreKnown(String arguments, Flag flag) {
        assertThat(parse(arguments).has(flag)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"-d", "-f", "notes", "-o out", "--nonsense"})
    void theEnvironmentChoosesNoModeAndNoFile(String variable) {
        assertThatThrownBy(() -> FlagParser.parse(variable, List.of(), FileCommand.flags(false)))
                .hasMessageStartingWith("ENTROPIO_OPT: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a/b"})
    void aSuffixIsPartOfAName(String suffix) {
        assertThatThrownBy(() -> new Suffix(suffix)).isInstanceOf(UserException.class);
    }

    @Test
    void keepOverrulesAnEarlierRemove() {
        assertThat(parse("--rm -k").has(Flag.REMOVE)).isFalse();
        assertThat(parse("-k --rm").has(Flag.REMOVE)).isTrue();
    }

    @Test
    void everyFlagIsFoundByItsWholeNameAndIsInTheManual() throws IOException {
        String manual = Files.readString(Path.of("docs/cli.md"));
        for (Flag flag : Flag.values()) {
            Invocation invocation = parse(flag.longName() + " 1");
            assertThat(invocation.has(flag)).as(flag.longName()).isTrue();
            assertThat(manual).contains(flag.longName());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-dx | unknown option -x",
                "--m 1 | --memory or --max-output",
                "--force=yes | takes no value",
                "-o | needs a value",
                "-19 | -1 to -9",
                "--codec zip | choose from huffman",
                "-T many | --threads many: not a whole number",
                "--memory 1,5G | decimals or thousands",
                "--memory 64 | --memory 64: 64 bytes is too little; give a unit",
                "--codec markov-2 --memory 100K | too little for the model and blocks of markov-2",
                "-9 -T2 --memory 2M | lower --block-size",
                "--block-size 5G | --block-size 5G: ",
                "--order 0 | from 1 to 32",
                "--order 33 | from 1 to 32",
                "--order 1000 | --order 1000: ",
                "-Z | LZW",
                "--no | --no-sparse or --no-name",
                "-1 --order 4 | ppm",
                "--codec huffman -D pom.xml | dictionary",
                "--codec lz+huffman --memory 1M | too little",
                "--layout s17 | --layout s17: ",
                "--codec lz+ppm --layout u8 | use a level, or delta+ppm"
            })
    void aMistakeIsNamed(String arguments, String message) {
        assertThatThrownBy(() -> {
                    Invocation invocation = parse(arguments);
                    LibraryOptions.forWriting(invocation);
                })
                .isInstanceOf(UserException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "4096, 4096",
        "4k, 4096",
        "4 KiB, 4096",
        "4KB, 4096",
        "\uFEFF4\u00A0KiB, 4096",
        "1.5M, 1572864",
        "8g, 8589934592",
        "7B, 7"
    })
    void sizesAreReadAsPeopleTypeThem(String text, long bytes) {
        assertThat(TypedAmounts.size(text)).isEqualTo(bytes);
    }

    @ParameterizedTest
    @CsvSource({"''", "-1", "1.5", "M", "4X", "99999999999T"})
    void whatIsNoSizeIsRefused(String text) {
        assertThatThrownBy(() -> TypedAmounts.size(text)).isInstanceOf(UserException.class);
    }

    private static Invocation parse(String arguments) {
        return FlagParser.parse(List.of(arguments.split(" ")), FileCommand.flags(false));
    }
}

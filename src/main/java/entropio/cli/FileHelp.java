package entropio.cli;

import entropio.Codec;
import entropio.cli.files.CodecChoice;
import entropio.cli.files.FileCommand;
import entropio.cli.files.Flag;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes the file commands to picocli, which lays out their help and writes their shell completion. */
final class FileHelp {
    private static final String LEVELS = """

            Levels, from the fastest to the smallest:
              -1 -2     matches and Huffman codes
              -3        matches or predicted numbers, and Huffman codes, in place of gzip
              -4 -5     matches or predicted numbers, and arithmetic coding
              -6 -7     ppm, which reads as slowly as it writes; -6 is the default
              -8 -9     context mixing, which is slower still
            """;
    private static final String EXAMPLES = """

            Examples:
              entropio notes.txt                  write notes.txt.eio
              entropio -d notes.txt.eio           restore notes.txt
              entropio -dc log.eio | less         read without restoring
              entropio -T0 --rm big.csv           use all cores, then delete big.csv
              tar -I entropio -cf src.tar.eio src
              entropio analyze data.bin           find the level that suits a file
              entropio code huffman .4,.3,.2,.1   build a code and measure it

            A file named like a command is reached as ./bench, or after --.""";

    private FileHelp() {}

    static CommandSpec main() {
        CommandSpec spec = describe(false, "Files to work on. With none, or -, it filters stdin to stdout.")
                .name("entropio");
        spec.usageMessage()
                .customSynopsis("entropio [OPTION...] [FILE...]", "   or: entropio COMMAND [ARGUMENT...]")
                .description("Compress each FILE to FILE.eio, or restore it. The source is kept.", "")
                .commandListHeading("%nCommands (see entropio COMMAND --help):%n")
                .footer(
                        LEVELS.replace("\n", "%n"),
                        "Names for --codec: entropio-1 to entropio-9, which are the levels; or one of these, alone or after"
                                + " lz+, delta+ or auto+: "
                                + Arrays.stream(Codec.values())
                                        .map(Codec::codecName)
                                        .collect(Collectors.joining(", ")) + ".",
                        EXAMPLES.replace("\n", "%n"));
        return spec;
    }

    static CommandSpec recover() {
        CommandSpec spec = describe(true, "Damaged files. They are not changed.");
        spec.usageMessage()
                .customSynopsis("entropio recover [OPTION...] FILE...")
                .description(
                        "Save what is intact in a damaged file, and list what is lost.",
                        "NAME.eio is written to NAME.recovered. A file written with --independent loses only its "
                                + "damaged blocks; any other is saved up to the damage. The status is 1 if there "
                                + "is any damage.",
                        "");
        return spec;
    }

    private static CommandSpec describe(boolean recovering, String files) {
        CommandSpec spec = CommandSpec.create();
        spec.usageMessage().sortOptions(false);
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE")
                .type(Path[].class)
                .arity(recovering ? "1..*" : "0..*")
                .description(files)
                .build());
        FileCommand.flags(recovering)
                .forEach(flag -> spec.addOption(option(flag, recovering ? forRecovery(flag) : flag.description())));
        return spec;
    }

    private static String forRecovery(Flag flag) {
        return switch (flag) {
            case FORCE -> "Replace an existing file.";
            case DICTIONARY -> "The dictionary that the file was written with.";
            case MEMORY -> "The most memory that reading may take, such as 256M.";
            default -> flag.description();
        };
    }

    private static OptionSpec option(Flag flag, String description) {
        OptionSpec.Builder option = OptionSpec.builder(Stream.of(flag.shortName(), flag.longName())
                        .filter(name -> !name.isEmpty())
                        .toArray(String[]::new))
                .description(description);
        if (!flag.valueLabel().isEmpty()) {
            option.paramLabel(flag.valueLabel()).type(flag.valueLabel().equals("FILE") ? Path.class : String.class);
        }
        if (flag == Flag.CODEC) {
            option.completionCandidates(CodecChoice.names());
        }
        return option.build();
    }
}

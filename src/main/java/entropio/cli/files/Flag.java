package entropio.cli.files;

/** The options of the file commands: the one table behind parsing, help and shell completion. */
public enum Flag {
    DECOMPRESS("-d", "--decompress", "", "Restore FILE from FILE.eio."),
    TEST("-t", "--test", "", "Decode and verify, and write nothing."),
    LIST("-l", "--list", "", "List each file's codec, sizes and ratio."),
    STDOUT("-c", "--stdout", "", "Write to standard output."),
    OUTPUT("-o", "--output", "FILE", "Write to this file."),
    FORCE("-f", "--force", "", "Replace an existing file; write compressed data to a terminal."),
    KEEP("-k", "--keep", "", "Keep the source (the default)."),
    REMOVE("", "--rm", "", "Delete the source once the output is safely on disk."),
    RECURSIVE("-r", "--recursive", "", "Take the files in directories, at any depth."),
    CODEC("", "--codec", "NAME", "The codec to compress with; the default is ppm."),
    FAST("", "--fast", "", "The same as -1: huffman."),
    BEST("", "--best", "", "The same as -9: context-mixing."),
    DICTIONARY("-D", "--dictionary", "FILE", "Prime an adaptive codec with this file; reading needs it too."),
    ORDER("", "--order", "N", "The longest context of ppm, in bytes."),
    MEMORY(
            "",
            "--memory",
            "SIZE",
            "The most memory that reading may take, such as 256M. Writing sizes the model to fit."),
    MAX_OUTPUT("", "--max-output", "SIZE", "Refuse a file that decodes to more than this."),
    INDEPENDENT("", "--independent", "", "Code each block on its own, for threads, seeking and recovery."),
    THREADS("-T", "--threads", "N", "Use N threads, or all cores for 0. Implies --independent."),
    BLOCK_SIZE("", "--block-size", "SIZE", "The bytes in a block, such as 1M."),
    QUIET("-q", "--quiet", "", "Print only errors."),
    VERBOSE("-v", "--verbose", "", "Print each file's sizes."),
    HELP("-h", "--help", "", "Show this help."),
    VERSION("-V", "--version", "", "Show the version.");

    private final String shortName;
    private final String longName;
    private final String valueLabel;
    private final String description;

    Flag(String shortName, String longName, String valueLabel, String description) {
        this.shortName = shortName;
        this.longName = longName;
        this.valueLabel = valueLabel;
        this.description = description;
    }

    /** {@return the name with one dash, or the empty string} */
    public String shortName() {
        return shortName;
    }

    /** {@return the name with two dashes} */
    public String longName() {
        return longName;
    }

    /** {@return what help calls the value, or the empty string if the flag takes none} */
    public String valueLabel() {
        return valueLabel;
    }

    /** {@return the line of help} */
    public String description() {
        return description;
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }
}

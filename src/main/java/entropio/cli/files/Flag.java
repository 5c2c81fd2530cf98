package entropio.cli.files;

import java.util.List;

/** The options of the file commands: the one table behind parsing, help and shell completion. */
public enum Flag {
    COMPRESS("-z", "--compress", "", "Compress (the default), whatever -d, -t or -l came before."),
    DECOMPRESS("-d", "--decompress", "", "Restore FILE from FILE.eio."),
    TEST("-t", "--test", "", "Decode and verify, and write nothing."),
    LIST("-l", "--list", "", "List each file's codec, sizes and ratio."),
    STDOUT("-c", "--stdout", "", "Write to standard output."),
    OUTPUT("-o", "--output", "FILE", "Write to this file."),
    FORCE(
            "-f",
            "--force",
            "",
            "Replace an existing file; write compressed data to a terminal; with -dc, copy plain data."),
    KEEP("-k", "--keep", "", "Keep the source (the default)."),
    REMOVE("", "--rm", "", "Delete the source once the output is safely on disk."),
    RECURSIVE("-r", "--recursive", "", "Take the files in directories, at any depth."),
    SUFFIX("-S", "--suffix", "SUFFIX", "End compressed files' names in this, in place of .eio."),
    SYNCHRONOUS("", "--synchronous", "", "Wait until each output is on the disk."),
    NO_SPARSE("", "--no-sparse", "", "Write a restored file's zeros, rather than leaving holes."),
    CODEC("", "--codec", "NAME", "A level, a codec, or a codec behind a transform; see below."),
    FAST("", "--fast", "", "The same as -1."),
    BEST("", "--best", "", "The same as -9."),
    LAYOUT("", "--layout", "FIELDS", "The file is numbers that lie like this, such as 's16le x 2'."),
    DICTIONARY("-D", "--dictionary", "FILE", "Start from this sample of like data; reading needs it too."),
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
    RSYNCABLE("", "--rsyncable", "", "Keep a change in the input from spreading through the output."),
    NO_NAME("-n", "--no-name", "", "Ignored: no name or time is ever stored."),
    NAME("-N", "--name", "", "Ignored: the name and time are the compressed file's own."),
    ASCII("-a", "--ascii", "", "Ignored, with a warning: line ends are never converted."),
    QUIET("-q", "--quiet", "", "Print only errors."),
    VERBOSE("-v", "--verbose", "", "Print each file's sizes."),
    HELP("-h", "--help", "", "Show this help."),
    LICENSE("-L", "--license", "", "Show the licence."),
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

    /** {@return the long name, and those that gzip and xz also give the flag} */
    List<String> longNames() {
        return switch (this) {
            case DECOMPRESS -> List.of(longName, "--uncompress");
            case STDOUT -> List.of(longName, "--to-stdout");
            case QUIET -> List.of(longName, "--silent");
            default -> List.of(longName);
        };
    }

    /** {@return whether the flag may be set for every run: it chooses no mode, no file, and replaces nothing} */
    boolean suitsEnvironment() {
        return switch (this) {
            case COMPRESS, DECOMPRESS, TEST, LIST, STDOUT, OUTPUT, FORCE, RECURSIVE, HELP, LICENSE, VERSION -> false;
            default -> true;
        };
    }

    boolean takesValue() {
        return !valueLabel.isEmpty();
    }
}

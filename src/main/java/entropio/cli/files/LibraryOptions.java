package entropio.cli.files;

import entropio.Codec;
import entropio.Entropio;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns flags into the library's options. A value that the library refuses is blamed on its flag, before any work. */
final class LibraryOptions {
    private static final int LONGEST_DICTIONARY = 16 << 20;
    private static final int LEAST_MODEL = 1 << 10;

    private LibraryOptions() {}

    static Options forWriting(Invocation invocation, Codec codec) throws IOException {
        if (invocation.has(Flag.ORDER) && codec != Codec.PPM) {
            throw new UserException("--order is a setting of ppm, and the codec is " + codec);
        }
        // Writing, the limit only caps the threads, and the user has said how many to use.
        Options options = Options.defaults()
                .withIndependentBlocks(invocation.has(Flag.INDEPENDENT))
                .withMemoryLimit(Runtime.getRuntime().maxMemory() / 4 * 3);
        return apply(
                invocation,
                List.of(Flag.THREADS, Flag.BLOCK_SIZE, Flag.ORDER, Flag.MEMORY, Flag.DICTIONARY),
                options,
                codec);
    }

    static Options forReading(Invocation invocation) throws IOException {
        return apply(
                invocation,
                List.of(Flag.THREADS, Flag.MEMORY, Flag.MAX_OUTPUT, Flag.DICTIONARY),
                Options.defaults(),
                null);
    }

    private static Options apply(Invocation invocation, List<Flag> flags, Options start, @Nullable Codec writing)
            throws IOException {
        Options options = start;
        for (Flag flag : flags) {
            String value = invocation.value(flag);
            if (value == null) {
                continue;
            }
            try {
                options = with(options, flag, value, writing);
                if (writing != null) {
                    // Each codec has its own ranges, which only its writer knows.
                    new EntropioOutputStream(OutputStream.nullOutputStream(), writing, options).close();
                }
            } catch (IllegalArgumentException | UserException refused) {
                throw new UserException(flag.longName() + " " + value + ": " + refused.getMessage());
            }
        }
        return options;
    }

    private static Options with(Options options, Flag flag, String value, @Nullable Codec writing) throws IOException {
        return switch (flag) {
            case THREADS -> options.withThreads(TypedAmounts.count(value));
            case BLOCK_SIZE -> options.withBlockSize(TypedAmounts.smallSize(value));
            case ORDER -> options.withOrder(TypedAmounts.count(value));
            case MEMORY ->
                writing == null
                        ? options.withMemoryLimit(memory(value))
                        : readableWithin(memory(value), writing, options);
            case MAX_OUTPUT -> options.withOutputLimit(TypedAmounts.size(value));
            case DICTIONARY -> options.withDictionary(dictionary(value));
            default -> throw new AssertionError(flag + " is no option of the library");
        };
    }

    private static long memory(String value) {
        long bytes = TypedAmounts.size(value);
        if (bytes < LEAST_MODEL) {
            throw new UserException(Figures.size(bytes) + " is too little; give a unit, as in 64M");
        }
        return bytes;
    }

    /** Gives the model what a reader's buffers leave of the limit, so that the same flag serves both directions. */
    private static Options readableWithin(long limit, Codec codec, Options options) throws IOException {
        long excess = memoryToRead(codec, options.withModelMemory(limit)) - limit;
        try {
            Options fitted = options.withModelMemory(limit - Math.max(excess, 0));
            if (memoryToRead(codec, fitted) <= limit) {
                return fitted;
            }
        } catch (IllegalArgumentException ignored) {
            // What is left is less than the codec's smallest model.
        }
        throw new UserException(
                "too little for the model and blocks of " + codec + "; raise it, or lower --block-size");
    }

    private static long memoryToRead(Codec codec, Options options) throws IOException {
        byte[] empty = Entropio.compress(new byte[0], codec, options);
        return Entropio.list(new ByteArrayInputStream(empty)).get(0).memoryNeeded();
    }

    private static PresetDictionary dictionary(String name) throws IOException {
        if (name.equals("-")) {
            throw new UserException("the dictionary must be a file");
        }
        try (InputStream in = InputFile.of(name).open()) {
            byte[] content = in.readNBytes(LONGEST_DICTIONARY);
            if (in.read() >= 0) {
                throw new UserException("a dictionary holds at most 16 MiB");
            }
            return PresetDictionary.of(content);
        } catch (IOException failure) {
            throw FileException.of(name, failure);
        }
    }
}

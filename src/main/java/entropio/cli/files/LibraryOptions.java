package entropio.cli.files;

import entropio.Codec;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.SampleLayout;
import entropio.Scheme;
import entropio.Transform;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns flags into the library's options. A value that the library refuses is blamed on its flag, before any work. */
final class LibraryOptions {
    private static final int LONGEST_DICTIONARY = 16 << 20;
    private static final int LEAST_MODEL = 1 << 10;
    private static final int LONGEST_ORDER = 32;
    private static final long MEBIBYTE = 1 << 20;

    /** What a reader allows unless it is told otherwise. */
    private static final long DEFAULT_READING_LIMIT = 1L << 30;

    private LibraryOptions() {}

    static Writing forWriting(Invocation invocation) throws IOException {
        Scheme scheme = invocation.scheme();
        Codec codec = scheme.codec();
        if (invocation.has(Flag.ORDER) && codec != Codec.PPM) {
            throw new UserException("--order is a setting of ppm, which -6 and -7 use, and the codec is " + codec);
        }
        // Writing, the limit only caps the threads, and the user has said how many to use.
        Options start = scheme.applyTo(Options.defaults())
                .withIndependentBlocks(invocation.has(Flag.INDEPENDENT))
                .withMemoryLimit(usableHeap());
        List<Flag> flags = List.of(Flag.LAYOUT, Flag.THREADS, Flag.BLOCK_SIZE, Flag.ORDER, Flag.DICTIONARY);
        Writing asked = new Writing(codec, apply(invocation, flags, start, codec));
        String memory = invocation.value(Flag.MEMORY);
        if (memory == null) {
            return asked;
        }
        try {
            MemoryFit fit = new MemoryFit(memory(memory));
            return CodecChoice.levelOf(scheme).isPresent() && !invocation.has(Flag.LAYOUT)
                    ? fit.nearest(asked, !invocation.has(Flag.BLOCK_SIZE), invocation.has(Flag.DICTIONARY))
                    : fit.exactly(asked);
        } catch (IllegalArgumentException | UserException refused) {
            throw blame(Flag.MEMORY, memory, refused);
        }
    }

    static Options forReading(Invocation invocation) throws IOException {
        return apply(
                invocation,
                List.of(Flag.THREADS, Flag.MEMORY, Flag.MAX_OUTPUT, Flag.DICTIONARY),
                Options.defaults(),
                null);
    }

    /** Says which flag a reader will need, if it will need one. */
    static void warnIfReadersWouldRefuse(Invocation invocation, Writing writing) throws IOException {
        long needed = invocation.has(Flag.MEMORY) ? writing.memoryToRead() : 0;
        if (needed > DEFAULT_READING_LIMIT) {
            invocation.warn("reading this will need " + memoryFlag(needed) + ", since the default limit is "
                    + Figures.size(DEFAULT_READING_LIMIT));
        }
    }

    /** {@return the flag that allows so many bytes} */
    static String memoryFlag(long bytes) {
        long mebibytes = (bytes + MEBIBYTE - 1) / MEBIBYTE;
        return "--memory " + (mebibytes % 1024 == 0 ? mebibytes / 1024 + "G" : mebibytes + "M");
    }

    /** {@return the most data in a member under --rsyncable} */
    static int longestPiece(Invocation invocation) {
        String size = invocation.value(Flag.BLOCK_SIZE);
        return size == null ? ContentCutter.LONGEST_PIECE : TypedAmounts.smallSize(size);
    }

    /** {@return how many members may be written at once: as many as were asked for and fit in the heap} */
    static int memberThreads(Invocation invocation, Writing writing) throws IOException {
        String value = invocation.value(Flag.THREADS);
        if (value == null) {
            return 1;
        }
        int asked = TypedAmounts.count(value);
        long fitting = Math.max(1, usableHeap() / writing.memoryToRead());
        return (int) Math.min(asked == 0 ? Runtime.getRuntime().availableProcessors() : asked, fitting);
    }

    private static long usableHeap() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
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
                options = with(options, flag, value, invocation);
                if (writing != null) {
                    // Each codec has its own ranges, which only its writer knows.
                    new EntropioOutputStream(OutputStream.nullOutputStream(), writing, options).close();
                }
            } catch (IllegalArgumentException | UserException refused) {
                throw blame(flag, value, refused);
            }
        }
        return options;
    }

    private static UserException blame(Flag flag, String value, RuntimeException refused) {
        return new UserException(flag.longName() + " " + value + ": " + refused.getMessage());
    }

    private static Options with(Options options, Flag flag, String value, Invocation invocation) throws IOException {
        return switch (flag) {
            case THREADS -> options.withThreads(TypedAmounts.count(value));
            case BLOCK_SIZE -> options.withBlockSize(TypedAmounts.smallSize(value));
            case ORDER -> options.withOrder(order(value));
            case LAYOUT -> options.withTransform(delta(SampleLayout.parse(value), invocation.scheme()));
            case MEMORY -> options.withMemoryLimit(memory(value));
            case MAX_OUTPUT -> options.withOutputLimit(TypedAmounts.size(value));
            case DICTIONARY -> options.withDictionary(dictionary(value));
            default -> throw new AssertionError(flag + " is no option of the library");
        };
    }

    private static int order(String value) {
        int order = value.strip().matches("[0-9]{1,9}") ? TypedAmounts.count(value) : 0;
        if (order < 1 || order > LONGEST_ORDER) {
            throw new UserException("the order must be a whole number from 1 to " + LONGEST_ORDER);
        }
        return order;
    }

    private static long memory(String value) {
        long bytes = TypedAmounts.size(value);
        if (bytes < LEAST_MODEL) {
            throw new UserException(Figures.size(bytes) + " is too little; give a unit, as in 64M");
        }
        return bytes;
    }

    /** A level's number is the effort. */
    private static Transform delta(SampleLayout layout, Scheme scheme) {
        if (scheme.toString().startsWith(Transform.Kind.LZ + "+")) {
            throw new UserException(scheme + " predicts no numbers; use a level, or delta+" + scheme.codec());
        }
        Transform delta = Transform.delta(layout);
        return CodecChoice.levelOf(scheme)
                .map(level -> delta.withEffort(level.number()))
                .orElse(delta);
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

package entropio.hadoop;

import entropio.Codec;
import entropio.Options;
import entropio.Scheme;
import entropio.error.MemoryLimitException;
import entropio.internal.block.MemoryLimits;
import org.apache.hadoop.conf.Configuration;

/** Reads our keys of a Hadoop configuration. A blank value counts as unset, and a bad one is refused by its key. */
final class Settings {
    private static final long UNSET = 0;

    private Settings() {}

    static Codec codec(Configuration configuration) {
        return scheme(configuration).codec();
    }

    private static Scheme scheme(Configuration configuration) {
        String name = configuration.getTrimmed(EntropioCodec.CODEC_KEY, "");
        try {
            return name.isEmpty() ? Scheme.of(Codec.PPM) : Scheme.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw refusal(EntropioCodec.CODEC_KEY, unknown);
        }
    }

    static Options forWriting(Configuration configuration) {
        Options options = scheme(configuration).applyTo(Options.defaults().withIndependentBlocks(true));
        long blockSize = size(configuration, EntropioCodec.BLOCK_SIZE_KEY, Integer.MAX_VALUE);
        try {
            return blockSize == UNSET ? options : options.withBlockSize((int) blockSize);
        } catch (IllegalArgumentException outOfRange) {
            throw refusal(EntropioCodec.BLOCK_SIZE_KEY, outOfRange);
        }
    }

    static Options forReading(Configuration configuration) {
        return limitsMemory(configuration)
                ? Options.defaults().withMemoryLimit(memoryLimit(configuration).stated())
                : Options.defaults();
    }

    static boolean limitsMemory(Configuration configuration) {
        return !configuration.getTrimmed(EntropioCodec.MEMORY_LIMIT_KEY, "").isEmpty();
    }

    static MemoryLimits memoryLimit(Configuration configuration) {
        long limit = size(configuration, EntropioCodec.MEMORY_LIMIT_KEY, Long.MAX_VALUE);
        return limit == UNSET ? MemoryLimits.defaults() : MemoryLimits.of(limit);
    }

    /** The same refusal, with advice that a job's author can follow. */
    static MemoryLimitException namingTheKey(MemoryLimitException refusal) {
        String message =
                String.valueOf(refusal.getMessage()).replace("Options.withMemoryLimit", EntropioCodec.MEMORY_LIMIT_KEY);
        var reworded = new MemoryLimitException(message, refusal.needed(), refusal.limit());
        reworded.initCause(refusal);
        return reworded;
    }

    private static long size(Configuration configuration, String key, long most) {
        String text = configuration.getTrimmed(key, "");
        if (text.isEmpty()) {
            return UNSET;
        }
        try {
            long size = configuration.getLongBytes(key, UNSET);
            if (size < 1 || size > most) {
                throw new IllegalArgumentException("it is too " + (size < 1 ? "small" : "large"));
            }
            return size;
        } catch (IllegalArgumentException invalid) {
            throw refusal(key + " is '" + text + "', but takes a size such as 65536, 512k or 4m", invalid);
        }
    }

    private static IllegalArgumentException refusal(String subject, IllegalArgumentException cause) {
        return new IllegalArgumentException(subject + ": " + cause.getMessage(), cause);
    }
}

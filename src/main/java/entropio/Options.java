package entropio;

import entropio.internal.block.DictionaryModels;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;
import entropio.internal.engine.ReadSettings;
import entropio.internal.engine.Resources;
import entropio.internal.engine.WriteSettings;
import entropio.internal.format.MemberGate;
import java.util.Objects;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Settings for writing and reading. An instance is immutable: each {@code with} method returns a changed copy. One
 * instance can serve both directions, since each ignores the settings of the other. A reader takes the codec, mode,
 * block size, order and model memory from the data.
 */
public final class Options {
    private static final int MAX_THREADS = 4096;
    private static final Options DEFAULTS = new Options(new Values());

    /** Changed only before it is wrapped. Where 0 is no valid setting, it stands for the default. */
    private static final class Values {
        @Nullable
        Boolean syncFlush;

        boolean independent;
        int blockSize;
        ModelParameters model = ModelParameters.DEFAULTS;

        @Nullable
        DictionaryModels dictionary;

        int threads = 1;

        @Nullable
        Executor executor;

        long memoryLimit = Resources.defaultMemoryLimit();
        long outputLimit = Long.MAX_VALUE;
        boolean singleMember;

        Values copy() {
            Values copy = new Values();
            copy.syncFlush = syncFlush;
            copy.independent = independent;
            copy.blockSize = blockSize;
            copy.model = model;
            copy.dictionary = dictionary;
            copy.threads = threads;
            copy.executor = executor;
            copy.memoryLimit = memoryLimit;
            copy.outputLimit = outputLimit;
            copy.singleMember = singleMember;
            return copy;
        }
    }

    private final Values values;

    private Options(Values values) {
        this.values = values;
    }

    /** {@return the options that each {@code with} method gives as the default} */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * Sets whether a writer's {@code flush()} ends the block, so that all that was written can be decoded at once. The
     * default is on, but off with independent blocks, where each flush would start a new model.
     *
     * @param syncFlush false to leave an incomplete block buffered, as the JDK's streams do by default
     * @return the changed options
     */
    public Options withSyncFlush(boolean syncFlush) {
        Values changed = values.copy();
        changed.syncFlush = syncFlush;
        return new Options(changed);
    }

    /**
     * Sets whether each block is written to stand on its own. That costs some size, and allows threads, seeking,
     * splitting, and salvage past damage. The default is off: an adaptive model lives on from block to block.
     *
     * @param independent true for independent mode
     * @return the changed options
     */
    public Options withIndependentBlocks(boolean independent) {
        Values changed = values.copy();
        changed.independent = independent;
        return new Options(changed);
    }

    /**
     * Sets how many bytes a writer puts in a block. The default suits the codec; in independent mode it is 4 MiB for
     * the context models and 1 MiB for the others.
     *
     * @param bytes 1 byte to 64 MiB
     * @return the changed options
     * @throws IllegalArgumentException if it is out of that range
     */
    public Options withBlockSize(int bytes) {
        requireRange("the block size in bytes", bytes, 1, BlockCodec.MAX_BLOCK_SIZE);
        Values changed = values.copy();
        changed.blockSize = bytes;
        return new Options(changed);
    }

    /**
     * Sets the longest context that {@link Codec#PPM} writes with. Other codecs ignore it.
     *
     * @param order in bytes; the writer refuses one that is out of the codec's range
     * @return the changed options
     * @throws IllegalArgumentException if it is not 1 to 255
     */
    public Options withOrder(int order) {
        requireRange("the order", order, 1, 255);
        Values changed = values.copy();
        changed.model = new ModelParameters(order, values.model.memoryKib());
        return new Options(changed);
    }

    /**
     * Sets how large the model of {@link Codec#PPM} or {@link Codec#CONTEXT_MIXING} may grow. The reader will need as
     * much. Other codecs ignore it.
     *
     * @param bytes rounded down to whole KiB; the writer refuses a size that is out of the codec's range
     * @return the changed options
     * @throws IllegalArgumentException if it is not 1 KiB to 1 TiB
     */
    public Options withModelMemory(long bytes) {
        requireRange("the model memory in bytes", bytes, 1 << 10, 1L << 40);
        Values changed = values.copy();
        changed.model = new ModelParameters(values.model.order(), (int) (bytes >> 10));
        return new Options(changed);
    }

    /**
     * Sets a dictionary. A writer's codec must be {@linkplain Codec#isAdaptive adaptive}. A reader uses it for the
     * members that ask for one.
     *
     * @param dictionary what primes the model
     * @return the changed options
     */
    public Options withDictionary(PresetDictionary dictionary) {
        Values changed = values.copy();
        changed.dictionary = dictionary.primer();
        return new Options(changed);
    }

    /**
     * Sets how many independent blocks are coded at once, and turns independent mode on whatever the count, so that
     * the output never depends on it. The default is 1, which codes on the calling thread.
     *
     * <p>Fewer threads are used if the {@linkplain #withMemoryLimit memory limit} has no room for them all. They only
     * compute, and end when they run out of blocks; the calling thread does all the I/O. A reader works ahead only on
     * bytes that its source reports as {@linkplain java.io.InputStream#available available}.
     *
     * @param threads 1 to 4,096, or 0 for one for each processor
     * @return the changed options
     * @throws IllegalArgumentException if it is out of that range
     */
    public Options withThreads(int threads) {
        requireRange("the thread count", threads, 0, MAX_THREADS);
        Values changed = values.copy();
        changed.threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
        changed.independent = true;
        return new Options(changed);
    }

    /**
     * Has independent blocks coded on an executor, as many at once as {@link #withThreads} says, instead of on threads
     * of the stream's own. A block that the executor is too busy to start is coded by the calling thread.
     *
     * @param executor which is never shut down by a stream; if it rejects a task, the stream fails
     * @return the changed options
     */
    public Options withExecutor(Executor executor) {
        Values changed = values.copy();
        changed.executor = Objects.requireNonNull(executor, "executor");
        return new Options(changed);
    }

    /**
     * Sets the most memory that a reader may use for models and buffers, all threads together. A member that needs more
     * on one thread is refused from its header, with a {@link entropio.error.MemoryLimitException}. For a writer it
     * only caps the threads. The default is the lesser of 1 GiB and three quarters of the JVM's heap.
     *
     * @param bytes the limit
     * @return the changed options
     * @throws IllegalArgumentException if it is not positive
     */
    public Options withMemoryLimit(long bytes) {
        requireRange("the memory limit in bytes", bytes, 1, Long.MAX_VALUE);
        Values changed = values.copy();
        changed.memoryLimit = bytes;
        return new Options(changed);
    }

    /**
     * Caps a reader's output, all members together. A block that would pass the cap is refused before it is decoded,
     * with an {@link entropio.error.OutputLimitException}. By default there is none. Set one for untrusted input: a
     * few bytes can decode to a whole block.
     *
     * @param bytes the most that may be decoded
     * @return the changed options
     * @throws IllegalArgumentException if it is negative
     */
    public Options withOutputLimit(long bytes) {
        requireRange("the output limit in bytes", bytes, 0, Long.MAX_VALUE);
        Values changed = values.copy();
        changed.outputLimit = bytes;
        return new Options(changed);
    }

    /**
     * Sets whether a reader ends with the first member, and leaves all that follows in its source. By default joined
     * members read as one stream.
     *
     * @param singleMember true to stop after one member
     * @return the changed options
     */
    public Options withSingleMember(boolean singleMember) {
        Values changed = values.copy();
        changed.singleMember = singleMember;
        return new Options(changed);
    }

    WriteSettings forWriting(Codec codec) {
        boolean syncFlush = values.syncFlush != null ? values.syncFlush : !values.independent;
        return new WriteSettings(
                codec.id(),
                values.model,
                values.independent,
                values.blockSize,
                syncFlush,
                values.dictionary,
                resources());
    }

    ReadSettings forReading(MemberGate filter) {
        return new ReadSettings(values.singleMember, values.outputLimit, values.dictionary, resources(), filter);
    }

    private Resources resources() {
        return new Resources(values.threads, values.executor, values.memoryLimit);
    }

    private static void requireRange(String setting, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(setting + " must be "
                    + (most == Long.MAX_VALUE ? "at least " + least : least + " to " + most) + ", not " + value);
        }
    }
}

package entropio;

import entropio.coding.Model;
import entropio.internal.block.MemoryLimits;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;
import entropio.internal.engine.ReadSettings;
import entropio.internal.engine.WriteSettings;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.usermodel.UserModel;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Supplier;

/**
 * Settings for writing and reading. An instance is immutable: each {@code with} method returns a changed copy. One
 * instance can serve both directions, since each ignores the settings of the other. A reader takes the codec, transform,
 * mode, block size, order and model memory from the data.
 */
public final class Options {
    private static final int MAX_THREADS = 4096;

    /** No codec takes a longer context. The setter lets more pass, for the codecs that ignore it. */
    private static final int MAX_USEFUL_ORDER = 32;

    private static final int MAX_ORDER = 255;

    private static final Options DEFAULTS = new Options(new OptionValues());

    private final OptionValues values;

    private Options(OptionValues values) {
        this.values = values;
    }

    /** {@return the options that each {@code with} method gives as the default} */
    public static Options defaults() {
        return DEFAULTS;
    }

    /**
     * Sets whether a writer's {@code flush()} ends the block, so that all that was written can be decoded at once. The
     * default is on. It is off with independent blocks, where each flush would start a new model, and for a stream that is
     * made with a {@link Level} or with no codec, which flushes as {@link java.util.zip.GZIPOutputStream} does.
     *
     * @param syncFlush false to leave an incomplete block buffered, as the JDK's streams do by default
     * @return the changed options
     */
    public Options withSyncFlush(boolean syncFlush) {
        OptionValues changed = values.copy();
        changed.syncFlush = syncFlush;
        return new Options(changed);
    }

    /**
     * Sets what a writer puts in front of its codec. The default is a {@link Level}'s own, and otherwise none. Release
     * 1.0 cannot read what is written with one.
     *
     * @param transform such as {@code Transform.lz(3)}
     * @return the changed options
     */
    public Options withTransform(Transform transform) {
        OptionValues changed = values.copy();
        changed.transform = Objects.requireNonNull(transform, "transform");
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
        OptionValues changed = values.copy();
        changed.independent = independent;
        return new Options(changed);
    }

    /**
     * Sets the most bytes that a writer puts in a block. The default suits the codec; in independent mode it is 4 MiB for
     * the context models and 1 MiB for the others. A transform that finds matches, as every level has, goes up to 16 MiB
     * only, so that what it writes can be read under the default {@linkplain #withMemoryLimit memory limit}.
     *
     * @param bytes 1 byte to 64 MiB
     * @return the changed options
     * @throws IllegalArgumentException if it is out of that range
     */
    public Options withBlockSize(int bytes) {
        requireRange("the block size in bytes", bytes, 1, BlockCodec.MAX_BLOCK_SIZE);
        OptionValues changed = values.copy();
        changed.blockSize = bytes;
        return new Options(changed);
    }

    /**
     * Sets the longest context that {@link Codec#PPM} writes with. Other codecs ignore it.
     *
     * @param order 1 to 32 bytes; a writer of that codec refuses more
     * @return the changed options
     * @throws IllegalArgumentException if it is not 1 to 255
     */
    public Options withOrder(int order) {
        if (order < 1 || order > MAX_ORDER) {
            requireRange("the order", order, 1, MAX_USEFUL_ORDER);
        }
        OptionValues changed = values.copy();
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
        OptionValues changed = values.copy();
        changed.model = new ModelParameters(values.model.order(), (int) (bytes >> 10));
        return new Options(changed);
    }

    /**
     * Sets a dictionary. A writer needs an {@linkplain Codec#isAdaptive adaptive} codec for it, or a transform that
     * finds matches, as every level has. A reader uses it for the members that ask for one.
     *
     * @param dictionary what primes the model and the window
     * @return the changed options
     */
    public Options withDictionary(PresetDictionary dictionary) {
        OptionValues changed = values.copy();
        changed.presets = values.presets.withDictionary(dictionary.models());
        return new Options(changed);
    }

    /**
     * Sets a model of the user's own, which codes the bytes, as symbols 0 to 255, in place of that of {@link
     * Codec#ADAPTIVE_ARITHMETIC}. The header carries the name alone, so a reader must be given a model of that name too.
     * A reader can be given several; a writer uses the last. Behind a {@linkplain #withTransform transform} it gets only
     * bytes of the data, and the built-in model codes lengths, distances and residuals.
     *
     * <p>A writer decodes each block again with a second model, so it never writes what cannot be read: a model that
     * breaks its contract fails the call with an {@link IllegalStateException}. What a model holds does not count against
     * the memory limit.
     *
     * @param name 1 to 64 printable ASCII characters; give a changed model a new name
     * @param model gives a new model in its first state at each call, perhaps on several threads at once
     * @return the changed options
     * @throws IllegalArgumentException if the name is not of that form
     */
    public Options withModel(String name, Supplier<? extends Model> model) {
        if (!Descriptor.isModelName(name)) {
            throw new IllegalArgumentException("a model's name must be 1 to " + Descriptor.MAX_MODEL_NAME
                    + " printable ASCII characters, and '" + name + "' is not");
        }
        OptionValues changed = values.copy();
        changed.modelName = name;
        changed.presets =
                values.presets.withUserModel(name, new UserModel(name, Objects.requireNonNull(model, "model")));
        return new Options(changed);
    }

    /**
     * Sets how many independent blocks are coded at once, and turns independent mode on whatever the count, so that
     * the output never depends on it. The default is 1, which codes on the calling thread.
     *
     * <p>Fewer threads are used if the {@linkplain #withMemoryLimit memory limit} has no room for them all. They only
     * compute, and end with the stream or after half a second without a block; the calling thread does all the I/O. A
     * reader works ahead only on bytes that its source reports as {@linkplain java.io.InputStream#available available}.
     *
     * @param threads 1 to 4,096, or 0 for one for each processor
     * @return the changed options
     * @throws IllegalArgumentException if it is out of that range
     */
    public Options withThreads(int threads) {
        requireRange("the thread count", threads, 0, MAX_THREADS);
        OptionValues changed = values.copy();
        changed.threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
        changed.independent = true;
        return new Options(changed);
    }

    /**
     * Has independent blocks coded on an executor, instead of on threads of the stream's own. As many run at once as
     * {@link #withThreads} says, or else one for each processor. It turns independent mode on, unless that was turned
     * off. A block that the executor is too busy to start is coded by the calling thread.
     *
     * @param executor which is never shut down by a stream; if it rejects a task, the stream fails
     * @return the changed options
     */
    public Options withExecutor(Executor executor) {
        OptionValues changed = values.copy();
        changed.executor = Objects.requireNonNull(executor, "executor");
        return new Options(changed);
    }

    /**
     * Sets the most memory that a reader may use for models and buffers, all threads together. A member that needs more
     * on one thread is refused from its header, with a {@link entropio.error.MemoryLimitException}. For a writer it
     * only caps the threads.
     *
     * <p>The default is 1 GiB. What is really allocated is then also held to three quarters of the JVM's heap, so a short
     * member reads in a small heap, and a long one is refused, with the same exception, once its model outgrows that.
     *
     * @param bytes the limit
     * @return the changed options
     * @throws IllegalArgumentException if it is not positive
     */
    public Options withMemoryLimit(long bytes) {
        requireRange("the memory limit in bytes", bytes, 1, Long.MAX_VALUE);
        OptionValues changed = values.copy();
        changed.memory = MemoryLimits.of(bytes);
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
        OptionValues changed = values.copy();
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
        OptionValues changed = values.copy();
        changed.singleMember = singleMember;
        return new Options(changed);
    }

    /** Fills in what was not set. */
    Options orElse(Transform transform, ModelParameters model) {
        OptionValues changed = values.copy();
        changed.transform = values.transform != null ? values.transform : transform;
        changed.model = new ModelParameters(
                values.model.order() != 0 ? values.model.order() : model.order(),
                values.model.memoryKib() != 0 ? values.model.memoryKib() : model.memoryKib());
        return new Options(changed);
    }

    /** Turns sync flush off, unless it was asked for. */
    Options flushingAsGzip() {
        return values.syncFlush != null ? this : withSyncFlush(false);
    }

    WriteSettings forWriting(Codec codec) {
        return values.forWriting(codec);
    }

    ReadSettings forReading(MemberGate filter) {
        return values.forReading(filter);
    }

    /** For the constructors that mirror GZIP's. */
    static void requireBufferSize(int bytes) {
        requireRange("the buffer size in bytes", bytes, 1, Long.MAX_VALUE);
    }

    private static void requireRange(String setting, long value, long least, long most) {
        if (value < least || value > most) {
            throw new IllegalArgumentException(setting + " must be "
                    + (most == Long.MAX_VALUE ? "at least " + least : least + " to " + most) + ", not " + value);
        }
    }
}

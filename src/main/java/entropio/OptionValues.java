package entropio;

import entropio.internal.block.DictionaryModels;
import entropio.internal.block.MemoryLimits;
import entropio.internal.block.Presets;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.engine.ReadSettings;
import entropio.internal.engine.Resources;
import entropio.internal.engine.WriteSettings;
import entropio.internal.format.Descriptor;
import entropio.internal.format.MemberGate;
import entropio.internal.transform.TransformSettings;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link Options} was told, and the settings that follow from that. An instance is changed only before it is
 * wrapped. Null, and 0 where that is no valid setting, stand for the default.
 */
final class OptionValues {
    /** A model of contexts takes long to warm up, so it gets longer blocks when each starts afresh. */
    private static final int INDEPENDENT_CONTEXT_BLOCK = 4 << 20;

    private static final int INDEPENDENT_BLOCK = 1 << 20;

    /** Reading matches may take twenty times a block, and with longer ones that can pass the default memory limit. */
    private static final int MAX_MATCHED_BLOCK = 16 << 20;

    @Nullable
    Boolean syncFlush;

    @Nullable
    Boolean independent;

    @Nullable
    Transform transform;

    int blockSize;
    ModelParameters model = ModelParameters.DEFAULTS;
    Presets presets = Presets.NONE;

    /** Which of the user's models to write with. */
    @Nullable
    String modelName;

    int threads;

    @Nullable
    Executor executor;

    MemoryLimits memory = MemoryLimits.defaults();
    long outputLimit = Long.MAX_VALUE;
    boolean singleMember;

    OptionValues copy() {
        OptionValues copy = new OptionValues();
        copy.syncFlush = syncFlush;
        copy.independent = independent;
        copy.transform = transform;
        copy.blockSize = blockSize;
        copy.model = model;
        copy.presets = presets;
        copy.modelName = modelName;
        copy.threads = threads;
        copy.executor = executor;
        copy.memory = memory;
        copy.outputLimit = outputLimit;
        copy.singleMember = singleMember;
        return copy;
    }

    ReadSettings forReading(MemberGate filter) {
        return new ReadSettings(singleMember, outputLimit, presets, resources(), filter);
    }

    /** @throws IllegalArgumentException if the options do not suit the codec */
    WriteSettings forWriting(Codec codec) {
        CodecDescription description = codec.description();
        boolean standAlone = independent != null ? independent : executor != null;
        TransformSettings front = (transform != null ? transform : Transform.none()).settings();
        int blockLength = blockSize != 0 ? blockSize : defaultBlockSize(description, front, standAlone);
        if (front.lz()) {
            blockLength = Math.min(blockLength, MAX_MATCHED_BLOCK);
        }
        Descriptor member = Descriptor.of(codec.id(), description.resolve(model), blockLength);
        if (standAlone) {
            member = member.withIndependentBlocks();
        }
        DictionaryModels dictionary = presets.dictionary();
        member = front.declareIn(member, dictionary == null ? 0 : dictionary.content().length);
        // An executor changes the mode, but not what a flush promises.
        boolean flushEndsBlock = syncFlush != null ? syncFlush : independent == null || !independent;
        return new WriteSettings(withPresets(member, codec), front, blockLength, flushEndsBlock, presets, resources());
    }

    private Descriptor withPresets(Descriptor bare, Codec codec) {
        Descriptor member = bare;
        DictionaryModels dictionary = presets.dictionary();
        if (dictionary != null) {
            if (!member.takesDictionary()) {
                throw new IllegalArgumentException(
                        "a dictionary needs an adaptive codec or a transform that finds matches, and this codec sends a table"
                                + " with each block");
            }
            member = member.withDictionary(dictionary.id());
        }
        if (modelName != null) {
            if (codec != Codec.ADAPTIVE_ARITHMETIC) {
                throw new IllegalArgumentException("the model '" + modelName + "' needs the codec "
                        + Codec.ADAPTIVE_ARITHMETIC + ", not " + codec);
            }
            member = member.withModel(modelName);
        }
        return member;
    }

    private static int defaultBlockSize(CodecDescription codec, TransformSettings front, boolean standAlone) {
        if (!standAlone) {
            return front.isNone() ? codec.preferredBlockSize() : TransformSettings.preferredBlockSize(codec);
        }
        return codec.learning() == Learning.CONTEXTS ? INDEPENDENT_CONTEXT_BLOCK : INDEPENDENT_BLOCK;
    }

    private Resources resources() {
        int byDefault = executor == null ? 1 : Runtime.getRuntime().availableProcessors();
        return new Resources(threads != 0 ? threads : byDefault, executor, memory);
    }
}

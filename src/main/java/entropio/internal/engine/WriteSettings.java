package entropio.internal.engine;

import entropio.internal.block.DictionaryModels;
import entropio.internal.codec.ModelParameters;
import org.jspecify.annotations.Nullable;

/**
 * How to write a member.
 *
 * @param blockSize 0 for the default of the codec and mode
 * @param syncFlush whether a flush ends the block
 */
public record WriteSettings(
        int codecId,
        ModelParameters parameters,
        boolean independent,
        int blockSize,
        boolean syncFlush,
        @Nullable DictionaryModels dictionary,
        Resources resources) {}

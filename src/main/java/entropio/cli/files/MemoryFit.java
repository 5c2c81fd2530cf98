package entropio.cli.files;

import entropio.Codec;
import entropio.Transform;
import entropio.cli.report.UserException;
import java.io.IOException;

/** Makes a way of writing fit the memory that a reader may take, so that one flag serves both directions. */
final class MemoryFit {
    /** In shorter blocks, matches no longer pay for the tables that each block then needs. */
    private static final int SHORTEST_BLOCK = 32 << 10;

    private static final int LONGEST_BLOCK = 512 << 10;
    private static final long KIB = 1 << 10;

    private final long limit;

    MemoryFit(long limit) {
        this.limit = limit;
    }

    /** {@return what was asked for, with the largest model that fits} */
    Writing exactly(Writing asked) throws IOException {
        long model = largestModel(asked);
        if (model == 0) {
            throw new UserException(
                    "too little for the model and blocks of " + asked.codec() + "; raise it, or lower --block-size");
        }
        return asked.with(asked.options().withModelMemory(model));
    }

    /**
     * {@return as much of a level as fits} A level promises no particular transform, so that gives way: its window
     * shrinks, and then it goes.
     */
    Writing nearest(Writing level, boolean blocksAreFree, boolean hasDictionary) throws IOException {
        boolean sizesItsModel = level.codec() == Codec.PPM || level.codec() == Codec.CONTEXT_MIXING;
        // A context model makes better use of the memory than a transform that would take most of it.
        if (largestModel(level) > (sizesItsModel ? limit / 2 : 0)) {
            return exactly(level);
        }
        if (!sizesItsModel && blocksAreFree) {
            // The window of independent blocks is no longer than they are.
            for (int block = LONGEST_BLOCK; block >= SHORTEST_BLOCK; block /= 2) {
                Writing narrow =
                        level.with(level.options().withIndependentBlocks(true).withBlockSize(block));
                if (narrow.memoryToRead() <= limit) {
                    return narrow;
                }
            }
        }
        Codec bare = hasDictionary && !level.codec().isAdaptive() ? Codec.ADAPTIVE_ARITHMETIC : level.codec();
        return exactly(new Writing(bare, level.options().withTransform(Transform.none())));
    }

    /** {@return the most model memory that fits, or 0} Windows and the parts' models grow with it, in steps. */
    private long largestModel(Writing writing) throws IOException {
        if (need(writing, limit) <= limit) {
            return limit;
        }
        long best = 0;
        for (long low = 1, high = limit / KIB; low < high; ) {
            long middle = (low + high) / 2;
            try {
                if (need(writing, middle * KIB) > limit) {
                    high = middle;
                    continue;
                }
                best = middle * KIB;
            } catch (IllegalArgumentException ignored) {
                // It is less than the codec's smallest model.
            }
            low = middle + 1;
        }
        return best;
    }

    private static long need(Writing writing, long modelMemory) throws IOException {
        return writing.with(writing.options().withModelMemory(modelMemory)).memoryToRead();
    }
}

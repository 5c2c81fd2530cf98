/**
 * The classic code constructions on integer weights. Each exists once, and serves the stream codecs through {@link
 * entropio.internal.construction.LongWeights} and the exact toolkit through {@link
 * entropio.internal.construction.BigWeights}.
 *
 * <p>A symbol of weight zero gets no codeword, shown by length 0. A lone symbol gets length 1. The objects keep their
 * arrays for the next call, and serve one thread at a time.
 */
@NullMarked
package entropio.internal.construction;

import org.jspecify.annotations.NullMarked;

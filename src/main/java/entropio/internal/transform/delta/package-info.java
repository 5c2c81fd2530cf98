/** Predicts each number of a block from earlier ones, and cuts what is left into parts: docs/format/delta.md. */
@NullMarked
package entropio.internal.transform.delta;

import org.jspecify.annotations.NullMarked;

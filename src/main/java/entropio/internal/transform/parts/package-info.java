/** The parts that a transform cuts a block into: a codec for each, and their place in a payload. */
@NullMarked
package entropio.internal.transform.parts;

import org.jspecify.annotations.NullMarked;

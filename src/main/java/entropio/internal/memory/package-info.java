/** Counts what a coder allocates, and refuses an allocation that would pass a bound. */
@NullMarked
package entropio.internal.memory;

import org.jspecify.annotations.NullMarked;

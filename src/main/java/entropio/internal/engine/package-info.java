/** Members from a stream of bytes and back, in place or on workers. */
@NullMarked
package entropio.internal.engine;

import org.jspecify.annotations.NullMarked;

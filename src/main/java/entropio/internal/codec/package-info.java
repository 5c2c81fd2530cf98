/** Turns one block of bytes into a payload and back. Knows nothing of framing or streams. */
@NullMarked
package entropio.internal.codec;

import org.jspecify.annotations.NullMarked;

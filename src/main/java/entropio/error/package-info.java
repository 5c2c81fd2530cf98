/** The ways in which reading can fail, other than truncation, which is an {@link java.io.EOFException}. */
@NullMarked
package entropio.error;

import org.jspecify.annotations.NullMarked;

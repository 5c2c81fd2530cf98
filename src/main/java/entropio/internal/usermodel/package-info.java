/** A user's own model as a codec. */
@NullMarked
package entropio.internal.usermodel;

import org.jspecify.annotations.NullMarked;

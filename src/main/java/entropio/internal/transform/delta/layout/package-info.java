/** How numbers lie in bytes, and how that is found from the bytes alone. */
@NullMarked
package entropio.internal.transform.delta.layout;

import org.jspecify.annotations.NullMarked;

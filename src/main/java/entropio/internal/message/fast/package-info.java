/** The payload of a fast message: matches against the dictionary, in prefix codes fitted to it once. */
@NullMarked
package entropio.internal.message.fast;

import org.jspecify.annotations.NullMarked;

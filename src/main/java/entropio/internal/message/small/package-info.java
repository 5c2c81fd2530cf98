/** The payload of a small message: a context model that has learned the dictionary, and is only read. */
@NullMarked
package entropio.internal.message.small;

import org.jspecify.annotations.NullMarked;

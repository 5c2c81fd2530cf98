/** Makes a dictionary from samples. Nothing here is part of a format. */
@NullMarked
package entropio.internal.training;

import org.jspecify.annotations.NullMarked;

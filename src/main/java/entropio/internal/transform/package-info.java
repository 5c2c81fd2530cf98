/** Picks a method for each block of a transformed member, and runs the transform that it names. */
@NullMarked
package entropio.internal.transform;

import org.jspecify.annotations.NullMarked;

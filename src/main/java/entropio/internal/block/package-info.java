/** A block to a payload and back: coded or stored, and from which model. */
@NullMarked
package entropio.internal.block;

import org.jspecify.annotations.NullMarked;

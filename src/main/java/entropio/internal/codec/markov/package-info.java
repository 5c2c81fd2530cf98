/** The zooming coder with counts learned for each preceding one or two bytes. */
@NullMarked
package entropio.internal.codec.markov;

import org.jspecify.annotations.NullMarked;

/** {@code entropio train}: a dictionary from sample files. */
@NullMarked
package entropio.cli.train;

import org.jspecify.annotations.NullMarked;

/** A message sent through a code: its digits, their decoding, and what a wrong digit does. */
@NullMarked
package entropio.cli.message;

import org.jspecify.annotations.NullMarked;

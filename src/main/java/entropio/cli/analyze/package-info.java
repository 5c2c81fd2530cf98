/** The {@code analyze} command: a file's entropy, and what each codec would make of it. */
@NullMarked
package entropio.cli.analyze;

import org.jspecify.annotations.NullMarked;

/** The commands that show how codes work: {@code code}, {@code check} and {@code trace}. */
@NullMarked
package entropio.cli.teach;

import org.jspecify.annotations.NullMarked;

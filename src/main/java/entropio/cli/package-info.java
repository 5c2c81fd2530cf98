/** The command line: its entry point, its help, and how it ends. */
@NullMarked
package entropio.cli;

import org.jspecify.annotations.NullMarked;

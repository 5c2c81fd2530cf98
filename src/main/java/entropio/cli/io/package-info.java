/** The command line's files and pipes: outputs that appear whole or not at all, and failures in words. */
@NullMarked
package entropio.cli.io;

import org.jspecify.annotations.NullMarked;

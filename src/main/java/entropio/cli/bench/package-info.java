/** The {@code bench} command: every codec's size and speed on the user's files, beside its peers. */
@NullMarked
package entropio.cli.bench;

import org.jspecify.annotations.NullMarked;

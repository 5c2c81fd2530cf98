/** The standard corpora: where they are kept, and fetching them against their hashes. */
@NullMarked
package entropio.cli.corpus;

import org.jspecify.annotations.NullMarked;

/** Sources in tables, as spreadsheets save them and as people write or paste them. */
@NullMarked
package entropio.cli.table;

import org.jspecify.annotations.NullMarked;

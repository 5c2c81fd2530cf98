/** Results as tables, CSV, JSON and HTML pages, in which file names and symbols stay text. */
@NullMarked
package entropio.cli.report;

import org.jspecify.annotations.NullMarked;

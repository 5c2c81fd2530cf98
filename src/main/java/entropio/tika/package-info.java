/** Lets Apache Tika 3 detect and parse {@code .eio} files. It needs Tika's classes, which the host provides. */
@NullMarked
package entropio.tika;

import org.jspecify.annotations.NullMarked;

/** Compressing, decompressing, testing, listing and salvaging files, with the habits of gzip. */
@NullMarked
package entropio.cli.files;

import org.jspecify.annotations.NullMarked;

/** The {@code .eio} container: members, blocks, checksums, limits and the worker pipeline. */
@NullMarked
package entropio.internal.frame;

import org.jspecify.annotations.NullMarked;

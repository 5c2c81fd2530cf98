/** The {@code eio:} scheme for Apache Commons VFS 2. It needs VFS's classes, which the host provides. */
@NullMarked
package entropio.vfs;

import org.jspecify.annotations.NullMarked;

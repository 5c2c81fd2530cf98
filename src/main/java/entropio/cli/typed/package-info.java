/** Numbers, lists and symbols as people type them. */
@NullMarked
package entropio.cli.typed;

import org.jspecify.annotations.NullMarked;

/** Walks over a file that need not read it in order: seeking, splits, listing and salvage. */
@NullMarked
package entropio.internal.scan;

import org.jspecify.annotations.NullMarked;

/** Unaligned loads and stores, bit packing, byte counts and comparisons: the plumbing that the block codecs share. */
@NullMarked
package entropio.internal.bits;

import org.jspecify.annotations.NullMarked;

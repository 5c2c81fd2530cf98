/** Unaligned loads and stores, bit packing and byte counts: the plumbing that the block codecs share. */
@NullMarked
package entropio.internal.bits;

import org.jspecify.annotations.NullMarked;

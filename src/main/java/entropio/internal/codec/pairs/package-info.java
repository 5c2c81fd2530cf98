/** The Huffman codec on pairs of bytes. */
@NullMarked
package entropio.internal.codec.pairs;

import org.jspecify.annotations.NullMarked;

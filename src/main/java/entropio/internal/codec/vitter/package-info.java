/** The adaptive Huffman codec, on Vitter's tree. */
@NullMarked
package entropio.internal.codec.vitter;

import org.jspecify.annotations.NullMarked;

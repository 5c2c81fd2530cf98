/** Vitter's adaptive Huffman tree. Knows nothing of how its codewords are stored. */
@NullMarked
package entropio.internal.vitter;

import org.jspecify.annotations.NullMarked;

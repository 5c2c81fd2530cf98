/** The Huffman codecs that send no table: Vitter's tree, and a code that is rebuilt at intervals. */
@NullMarked
package entropio.internal.codec.adaptivehuffman;

import org.jspecify.annotations.NullMarked;

/**
 * Codes your own symbols with your own model, with no framing.
 *
 * <p>Symbols are the numbers from 0 to one less than the size of an alphabet of at most 65,536, or, for the prefix
 * coders, those of a code from {@link entropio.theory}. Every encoder writes to a {@link entropio.coding.BitWriter} and
 * every decoder reads from a {@link entropio.coding.BitReader}, so one stream can mix coders and plain fields. Those
 * two own the streams; coders close nothing, and what they write is buffered until the writer is flushed or closed. While
 * an arithmetic message is unfinished, any other read or write there throws {@link java.lang.IllegalStateException}.
 *
 * <p>No length, table or checksum is written. The reading side must know how many symbols to ask for, and start from
 * the same code or model. Input that ends too soon gives an {@link java.io.EOFException}, never an invented symbol.
 * Other damage may give wrong symbols.
 *
 * <p>A coder, and a model that learns, serves one thread at a time.
 */
@NullMarked
package entropio.coding;

import org.jspecify.annotations.NullMarked;

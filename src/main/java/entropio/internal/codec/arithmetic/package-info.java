/** The order-0 arithmetic codecs: one table of shares for all bytes, sent or learned, over interleaved coders. */
@NullMarked
package entropio.internal.codec.arithmetic;

import org.jspecify.annotations.NullMarked;

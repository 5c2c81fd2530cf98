/** Prefix codes on single bytes: a code sent for each segment, and the tables and lanes that apply it. */
@NullMarked
package entropio.internal.codec.prefix;

import org.jspecify.annotations.NullMarked;

/**
 * Sources, codes and their measures, exactly.
 *
 * <p>Start from a {@link entropio.theory.Distribution} or a {@link entropio.theory.MarkovSource}. Build a code for it
 * with {@link entropio.theory.PrefixCodes}, {@link entropio.theory.TunstallCode} or {@link
 * entropio.theory.ArithmeticCode}, or examine one of your own as a {@link entropio.theory.Code}.
 *
 * <p>Every value is immutable and safe to share between threads. A symbol is any non-null object with a stable {@code
 * equals} and {@code hashCode}. Whatever is rational is a {@code BigFraction}, and no rounding decides a codeword; only
 * measures that take a logarithm are {@code double}s. An argument that is invalid, or past a stated limit, is refused
 * with an {@link java.lang.IllegalArgumentException} that names it.
 */
@NullMarked
package entropio.theory;

import org.jspecify.annotations.NullMarked;

/**
 * Entropy coders as streams. Wrap a sink in an {@link entropio.EntropioOutputStream} with a {@link entropio.Codec}, or
 * in one of the named streams such as {@link entropio.AdaptiveArithmeticOutputStream}, and read any of it back with an
 * {@link entropio.EntropioInputStream}. {@link entropio.Entropio} has the one-shot calls, and {@link
 * entropio.EntropioChannel} seeks.
 *
 * <p>A null argument is a {@link NullPointerException}.
 */
@NullMarked
package entropio;

import org.jspecify.annotations.NullMarked;

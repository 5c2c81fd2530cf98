/** What both kinds of message share: the envelope, and the layout of a dictionary. */
@NullMarked
package entropio.internal.message;

import org.jspecify.annotations.NullMarked;

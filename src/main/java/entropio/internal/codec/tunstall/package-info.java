/** The variable-to-fixed codec, on Tunstall's parse tree. */
@NullMarked
package entropio.internal.codec.tunstall;

import org.jspecify.annotations.NullMarked;

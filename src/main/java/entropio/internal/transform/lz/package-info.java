/** The match stage: a block to literals and copies of earlier bytes (Ziv and Lempel 1977), and back. */
@NullMarked
package entropio.internal.transform.lz;

import org.jspecify.annotations.NullMarked;

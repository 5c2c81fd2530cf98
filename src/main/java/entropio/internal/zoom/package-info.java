/** The one arithmetic coder, on which every arithmetic codec and the public coders run. */
@NullMarked
package entropio.internal.zoom;

import org.jspecify.annotations.NullMarked;

/**
 * Entropio's codecs for Apache Commons Compress. Its own factory finds them by name through {@link
 * entropio.compress.EntropioCompressorStreamProvider}; {@link entropio.compress.EntropioCompressorStreamFactory} also
 * detects the format and passes limits on.
 */
@NullMarked
package entropio.compress;

import org.jspecify.annotations.NullMarked;

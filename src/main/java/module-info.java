/**
 * Entropy coders as streams, and the source-coding toolkit that they are built on.
 *
 * <p>Hadoop is no module, so the Hadoop codec is registered in {@code META-INF/services} alone and is used from the
 * class path.
 */
module entropio {
    requires static org.jspecify;
    requires transitive org.apache.commons.compress;
    requires transitive org.apache.commons.numbers.fraction;

    exports entropio.error;
}

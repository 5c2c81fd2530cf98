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

    exports entropio;
    exports entropio.coding;
    exports entropio.compress;
    exports entropio.error;
    exports entropio.hadoop;
    exports entropio.theory;

    provides org.apache.commons.compress.compressors.CompressorStreamProvider with
            entropio.compress.EntropioCompressorStreamProvider;
}

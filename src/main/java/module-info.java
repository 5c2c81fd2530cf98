/**
 * Entropy coders as streams, and the source-coding toolkit that they are built on.
 *
 * <p>Hadoop is no module, so the Hadoop codec is registered in {@code META-INF/services} alone and is used from the
 * class path. Tika and Commons VFS are optional, and find their plug-ins by the files in this jar: a {@code provides}
 * clause for a module that is absent would stop this one from resolving.
 */
@SuppressWarnings("requires-automatic") // Tika has a module name, but no descriptor.
module entropio {
    requires static java.xml;
    requires static org.apache.commons.vfs2;
    requires static org.apache.tika.core;
    requires static org.jspecify;
    requires transitive org.apache.commons.compress;
    requires transitive org.apache.commons.numbers.fraction;

    exports entropio;
    exports entropio.coding;
    exports entropio.compress;
    exports entropio.error;
    exports entropio.hadoop;
    exports entropio.theory;
    exports entropio.tika;
    exports entropio.vfs;

    provides org.apache.commons.compress.compressors.CompressorStreamProvider with
            entropio.compress.EntropioCompressorStreamProvider;
}

package consumer;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;

/** Runs {@link Provider} as a plug-in host would: in a child class loader, of the jars given as arguments. */
public final class Plugin {
    private Plugin() {}

    public static void main(String[] jars) throws Exception {
        URL[] urls = new URL[jars.length];
        for (int i = 0; i < jars.length; i++) {
            urls[i] = Path.of(jars[i]).toUri().toURL();
        }
        try (var child = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())) {
            child.loadClass("consumer.Provider").getMethod("useDropInFactory").invoke(null);
        }
    }
}

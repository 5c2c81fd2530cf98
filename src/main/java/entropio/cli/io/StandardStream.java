package entropio.cli.io;

import java.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The three standard streams, and whether a person is at the other end of each. */
public enum StandardStream {
    INPUT("0"),
    OUTPUT("1"),
    ERROR("2");

    private final String descriptor;

    StandardStream(String descriptor) {
        this.descriptor = descriptor;
    }

    /** Java cannot ask this of one stream. The launcher can, and Linux shows it; the console is the last resort. */
    public boolean isAttached() {
        String fromLauncher = System.getProperty("entropio.terminals");
        if (fromLauncher != null) {
            return fromLauncher.contains(descriptor);
        }
        try {
            String device =
                    Files.readSymbolicLink(Path.of("/proc/self/fd", descriptor)).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
        } catch (IOException notLinux) {
            return hasConsole();
        }
    }

    /** {@return a path to whatever the stream is connected to, on systems that have one} */
    public Path path() {
        return Path.of("/dev/fd", descriptor);
    }

    @SuppressWarnings("SystemConsoleNull") // It asks isTerminal where that exists.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            // Until then, there was a console only on a terminal.
            return true;
        }
    }
}

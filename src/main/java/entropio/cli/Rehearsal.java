package entropio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Runs the everyday commands once, so that the launcher can have the JVM save the classes that they load. */
final class Rehearsal {
    private static final int LINES = 2000;

    private Rehearsal() {}

    /** Works in a temporary folder, and prints what the commands print. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("entropio");
        Path plain = folder.resolve("numbers");
        Path packed = folder.resolve("packed.eio");
        try {
            Files.write(
                    plain,
                    IntStream.range(0, LINES)
                            .mapToObj(line -> "line " + line + "," + line * line)
                            .toList());
            for (String flags : List.of("-1", "-3", "-4", "-6", "-8", "-3T2", "-6vT2")) {
                run(flags, "-fo", packed.toString(), plain.toString());
                run(flags, "-dfo", plain.toString(), packed.toString());
            }
            run("-c", plain.toString());
            run("-dc", packed.toString());
            run("-t", packed.toString());
            run("-l", packed.toString());
            run("analyze", plain.toString());
            run("code", "all", "--steps", "a,4\nb,2\nc,1\nsum,7");
            run("check", "0", "01", "11", "--encode", "abc", "--json");
            run("trace", "arithmetic", "abracadabra");
            run("--help");
        } finally {
            Files.deleteIfExists(plain);
            Files.deleteIfExists(packed);
            Files.delete(folder);
        }
    }

    private static void run(String... arguments) {
        Main.run(List.of(arguments));
    }
}

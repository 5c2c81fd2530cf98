package entropio.cli.files;

import java.net.URI;
import java.nio.file.Path;

/** Adds and removes {@code .eio}. It goes through the URI, which keeps the bytes of a name that is not valid text. */
final class Suffix {
    static final String EIO = ".eio";

    private Suffix() {}

    /** {@return whether the name ends in the suffix, in any case, with something before it} */
    static boolean isOn(Path file) {
        String name = String.valueOf(file.getFileName());
        int stem = name.length() - EIO.length();
        return stem > 0 && name.regionMatches(true, stem, EIO, 0, EIO.length());
    }

    static Path add(Path file, String suffix) {
        return change(file, 0, suffix);
    }

    /** {@return the path with another ending, which may be empty, in place of the suffix} */
    static Path replace(Path file, String ending) {
        return change(file, EIO.length(), ending);
    }

    private static Path change(Path file, int dropped, String added) {
        String uri = file.toUri().toString();
        Path renamed =
                Path.of(URI.create(uri.substring(0, uri.length() - dropped).concat(added)));
        return file.resolveSibling(renamed.getName(renamed.getNameCount() - 1));
    }
}

package entropio.cli.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.UserException;
import java.io.File;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The ending of compressed files' names. As in gzip, the standard one is still known when another is chosen.
 * Names are changed through their URI, which keeps the bytes of one that is not valid text.
 */
final class Suffix {
    private static final String EIO = ".eio";
    static final Suffix STANDARD = new Suffix(EIO);

    private final String ending;

    Suffix(String ending) {
        if (ending.isEmpty() || ending.contains("/") || ending.contains(File.separator)) {
            throw new UserException("--suffix '" + ending + "': a suffix is the end of a file's name, such as .eio");
        }
        try {
            InputFile.parsePath(ending);
        } catch (FileException invalid) {
            throw new UserException("--suffix " + invalid.getMessage());
        }
        this.ending = ending;
    }

    /** {@return whether the name ends in a known suffix, in any case, with something before it} */
    boolean isOn(Path file) {
        return !foundOn(file).isEmpty();
    }

    /** {@return the known suffix that the name ends in, or the empty string} */
    String foundOn(Path file) {
        String name = String.valueOf(file.getFileName());
        for (String known : List.of(ending, EIO)) {
            int stem = name.length() - known.length();
            if (stem > 0 && name.regionMatches(true, stem, known, 0, known.length())) {
                return name.substring(stem);
            }
        }
        return "";
    }

    Path addTo(Path file) {
        return change(file, "", ending);
    }

    /** {@return the path without its suffix, if it has one, and with another ending, which may be empty} */
    Path replace(Path file, String replacement) {
        return change(file, foundOn(file), replacement);
    }

    /** {@return the file, or where there is none, a compressed file of its name: {@code -d notes} finds notes.eio} */
    Path complete(Path file) {
        if (Files.notExists(file, NOFOLLOW_LINKS)) {
            for (Path compressed : List.of(addTo(file), STANDARD.addTo(file))) {
                if (Files.isRegularFile(compressed)) {
                    return compressed;
                }
            }
        }
        return file;
    }

    @Override
    public String toString() {
        return ending;
    }

    private static Path change(Path file, String dropped, String added) {
        String uri = file.toUri().toString();
        String stem = uri.substring(0, uri.length() - inUri(file, dropped).length());
        Path renamed = Path.of(URI.create(stem.concat(inUri(file, added))));
        return file.resolveSibling(renamed.getName(renamed.getNameCount() - 1));
    }

    /** {@return an ending with the escapes that it has in a file's URI} */
    private static String inUri(Path beside, String ending) {
        // The stem keeps an ending such as .. from being a name of its own. A folder's URI would end in a slash.
        String uri = beside.resolveSibling("x".concat(ending)).toUri().toString();
        int end = uri.endsWith("/") ? uri.length() - 1 : uri.length();
        return uri.substring(uri.lastIndexOf('/', end - 1) + "/x".length(), end);
    }
}

package entropio.cli.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/** Something to read that the user named: a file, a pipe, a device, or standard input as {@code -}. */
public final class InputFile {
    private static final InputFile STANDARD = new InputFile(null, null);

    private final @Nullable Path path;

    /** As they were before reading; null unless this is a regular file. */
    private final @Nullable BasicFileAttributes attributes;

    private InputFile(@Nullable Path path, @Nullable BasicFileAttributes attributes) {
        this.path = path;
        this.attributes = attributes;
    }

    /** {@return the input that an argument names} */
    public static InputFile of(String argument) throws IOException {
        return argument.equals("-") ? STANDARD : of(parsePath(argument));
    }

    /** {@return the input at a path, which must exist and not be a directory} */
    public static InputFile of(Path path) throws IOException {
        BasicFileAttributes attributes = FileMetadata.read(path);
        if (attributes.isDirectory()) {
            throw new FileException(path, "Is a directory");
        }
        return new InputFile(path, attributes.isRegularFile() ? attributes : null);
    }

    /** {@return the path that an argument names} */
    public static Path parsePath(String argument) throws FileException {
        if (argument.isEmpty()) {
            // To Java this is the working directory. It is more often a shell variable that was not set.
            throw new FileException("''", "the file name is empty");
        }
        try {
            Path path = Path.of(argument);
            if (!isGarbled(argument) || Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                return path;
            }
        } catch (InvalidPathException invalid) {
            if (!isGarbled(argument)) {
                throw new FileException(argument, invalid.getReason());
            }
        }
        throw new FileException(argument, "the name " + notText());
    }

    /** {@return whether the JVM could not decode an argument, and so has lost some of its bytes} */
    public static boolean isGarbled(String argument) {
        return argument.indexOf('\uFFFD') >= 0;
    }

    /** {@return what is wrong with a garbled argument, as the end of a sentence} */
    public static String notText() {
        String encoding = System.getProperty("native.encoding");
        return "is not valid " + encoding + ", the locale's encoding; "
                + ("UTF-8".equals(encoding) ? "convert it, or change LC_ALL" : "try LC_ALL=C.UTF-8");
    }

    /** {@return the path, or null for standard input} */
    public @Nullable Path path() {
        return path;
    }

    /** {@return a regular file's attributes from before it was read, or null for anything else} */
    public @Nullable BasicFileAttributes attributes() {
        return attributes;
    }

    /** {@return the length in bytes, or -1 if only reading can tell} */
    public long size() throws IOException {
        if (path == null && Files.isRegularFile(StandardStream.INPUT.path())) {
            return Files.size(StandardStream.INPUT.path());
        }
        return attributes == null ? -1 : attributes.size();
    }

    /** {@return the bytes; closing the stream leaves standard input open} */
    public InputStream open() throws IOException {
        if (path == null) {
            return new Sequential(new FileInputStream(FileDescriptor.in), false);
        }
        return attributes == null
                ? new Sequential(new FileInputStream(path.toFile()), true)
                : Files.newInputStream(path);
    }

    /** {@return whether a path leads to this very file, under whatever name} */
    public boolean isAt(Path other) throws IOException {
        Path own = path == null ? StandardStream.INPUT.path() : path;
        return Files.isRegularFile(other) && Files.exists(own) && Files.isSameFile(own, other);
    }

    /** {@return the name for messages} */
    @Override
    public String toString() {
        return path == null ? "stdin" : path.toString();
    }

    /** Only reads. The JDK's file streams seek in {@code skip} and the bulk methods, which fails on a pipe. */
    private static final class Sequential extends InputStream {
        private final FileInputStream source;
        private final boolean owned;

        Sequential(FileInputStream source, boolean owned) {
            this.source = source;
            this.owned = owned;
        }

        @Override
        public int read() throws IOException {
            return source.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return source.read(bytes, offset, length);
        }

        /** A reader's threads work ahead only on these bytes, and so never sit on decoded data while a pipe pauses. */
        @Override
        public int available() {
            try {
                return source.available();
            } catch (IOException cannotTell) {
                return 0; // Some devices do not say. If the fault is real, the next read meets it.
            }
        }

        @Override
        public void close() throws IOException {
            if (owned) {
                source.close();
            }
        }
    }
}

package entropio.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A descriptor that a name such as {@code /dev/stdout}, {@code /dev/fd/3} or a link to one stands for. The file behind
 * it belongs to whoever opened it, so it is added to, and is never replaced or truncated.
 */
public final class OpenDescriptor {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** The descriptor's entry in /dev/fd, or in a process's or thread's fd folder under /proc. */
    private final Path entry;

    private OpenDescriptor(Path entry) {
        this.entry = entry;
    }

    /** {@return the descriptor that a path leads to, through any links} */
    public static Optional<OpenDescriptor> at(Path path) {
        try {
            Path step = path.toAbsolutePath();
            for (int links = 0; links <= MOST_LINKS && step.getParent() != null; links++) {
                Path folder = step.getParent().toRealPath();
                step = folder.resolve(step.getFileName());
                if (folder.endsWith("fd") && (folder.startsWith("/proc") || folder.startsWith("/dev/fd"))) {
                    return Optional.of(new OpenDescriptor(step));
                } else if (!Files.isSymbolicLink(step)) {
                    break;
                }
                step = folder.resolve(Files.readSymbolicLink(step));
            }
        } catch (IOException leadsNowhere) {
            // Opening the path will say why.
        }
        return Optional.empty();
    }

    /** {@return whether an argument is {@code -}, or any name for this process's standard output} */
    public static boolean isStandardOutput(String argument) {
        try {
            Optional<OpenDescriptor> descriptor = at(Path.of(argument));
            return argument.equals("-")
                    || (descriptor.isPresent() && descriptor.get().isOwn("1"));
        } catch (InvalidPathException noName) {
            return false;
        }
    }

    /** {@return a stream that writes where the descriptor does; closing it leaves the descriptor open} */
    OutputStream open() throws IOException {
        // Only Linux has links here, whose mode is the descriptor's. It would open even the JVM's own files anew.
        if (!Files.exists(entry, NOFOLLOW_LINKS)
                || (Files.isSymbolicLink(entry)
                        && !Files.getPosixFilePermissions(entry, NOFOLLOW_LINKS)
                                .contains(PosixFilePermission.OWNER_WRITE))) {
            throw new IOException("the descriptor is not open for writing");
        }
        if (isOwn("1")) {
            return StandardOutput.OF_PROCESS;
        }
        FileDescriptor shared = isOwn("2") ? FileDescriptor.err : isOwn(number()) ? inherited(number()) : null;
        if (shared == null) {
            return Files.newOutputStream(entry, StandardOpenOption.APPEND);
        }
        return new FileOutputStream(shared) {
            @Override
            public void close() {}
        };
    }

    private String number() {
        return String.valueOf(entry.getFileName());
    }

    private boolean isOwn(String number) {
        return number().equals(number)
                && (entry.startsWith("/dev/fd")
                        || entry.startsWith("/proc/" + ProcessHandle.current().pid()));
    }

    /**
     * Opening the entry anew gives a second offset, so after {@code 3>log} the shell's next write would land on ours.
     * Java has no public way to an inherited descriptor; the jar's manifest opens this one.
     */
    private static @Nullable FileDescriptor inherited(String number) {
        try {
            Constructor<FileDescriptor> wrap = FileDescriptor.class.getDeclaredConstructor(int.class);
            return wrap.trySetAccessible() ? wrap.newInstance(Integer.parseInt(number)) : null;
        } catch (ReflectiveOperationException anotherJvm) {
            return null;
        }
    }
}

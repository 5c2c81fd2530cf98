package entropio.cli.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that appears whole or not at all. It is written beside its target under a temporary name, and renamed by
 * {@link #commit}. Closing it without that, or a signal, deletes it and leaves an older target as it was.
 *
 * <p>A device, a named pipe or an {@linkplain OpenDescriptor open descriptor} cannot be replaced, so it is written in place.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final boolean replace;
    private OutputStream content;

    /** Null when the target is written in place. */
    private final @Nullable FileChannel channel;

    private final @Nullable Path temporary;

    /** Whose time and access the file takes on; without one, it takes the access of the file that it replaces. */
    private final @Nullable BasicFileAttributes source;

    private final @Nullable BasicFileAttributes replaced;

    private OutputFile(Path name, OutputStream descriptor) {
        target = name;
        replace = false;
        content = descriptor;
        channel = null;
        temporary = null;
        source = null;
        replaced = null;
    }

    private OutputFile(Path target, boolean replace, @Nullable BasicFileAttributes source) throws IOException {
        this.target = target;
        this.replace = replace;
        this.source = source;
        replaced = Files.exists(target) ? FileMetadata.read(target) : null;
        if (replaced != null && replaced.isDirectory()) {
            throw new FileException(target, "Is a directory");
        }
        refuseUnwantedReplacement();
        if (replaced != null && replaced.isOther()) {
            temporary = null;
            channel = null;
            content = Files.newOutputStream(target, StandardOpenOption.WRITE);
            return;
        }
        // The name does not grow from the target's, which may already be as long as a name can be.
        String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
        temporary = target.resolveSibling(".entropio-".concat(unique).concat(".tmp"));
        channel = (source != null || replaced != null) && FileMetadata.hasModes(target)
                ? Temporaries.OF_PROCESS.create(temporary, ownerOnly())
                : Temporaries.OF_PROCESS.create(temporary);
        content = Channels.newOutputStream(channel);
    }

    /** Starts a file that may replace an older one. */
    public static OutputFile replacing(Path target) throws IOException {
        return chosen(target, true, null);
    }

    /** Fails now, rather than after long work, if {@link #replacing} would. */
    public static void check(Path target) throws IOException {
        if (!FileMetadata.holdsNoData(target)) {
            replacing(target).close();
        }
    }

    /**
     * As {@link #open}, for a name that the user chose. Like the shell, it writes through a link and into a pipe. It
     * adds to an open descriptor, and to standard output for {@code -}.
     */
    public static OutputFile chosen(Path target, boolean replace, @Nullable BasicFileAttributes source)
            throws IOException {
        if (target.toString().equals("-")) {
            return new OutputFile(target, StandardOutput.OF_PROCESS);
        }
        Optional<OpenDescriptor> descriptor = OpenDescriptor.at(target);
        if (descriptor.isPresent()) {
            try {
                return new OutputFile(target, descriptor.get().open());
            } catch (IOException failure) {
                throw FileException.of(target, failure);
            }
        }
        boolean linked = Files.isSymbolicLink(target) && Files.isRegularFile(target);
        return open(linked ? target.toRealPath() : target, replace || FileMetadata.holdsNoData(target), source);
    }

    /**
     * Starts a file.
     *
     * @param replace whether an existing target may be replaced
     * @param source the attributes to carry over, if any; until then only the owner can read the file
     */
    public static OutputFile open(Path target, boolean replace, @Nullable BasicFileAttributes source)
            throws IOException {
        try {
            return new OutputFile(target, replace, source);
        } catch (IOException failure) {
            throw FileException.of(target, failure);
        }
    }

    /** {@return the file's content, unbuffered; closing it does nothing} */
    public OutputStream stream() {
        return new NamedOutput(content, target);
    }

    /** As {@link #stream}, to be used in its place: where the file is new, it leaves holes for runs of zeros. */
    public OutputStream sparseStream() {
        if (channel != null) {
            content = new SparseOutput(channel);
        }
        return stream();
    }

    /** {@return whether the bytes end up in a file of their own} */
    public boolean isKept() {
        return temporary != null;
    }

    /** Puts the file in place. */
    public void commit() throws IOException {
        commit(false);
    }

    /** Puts the file in place. If {@code durably}, both it and its name are on the disk when this returns. */
    public void commit(boolean durably) throws IOException {
        try {
            if (temporary == null || channel == null) {
                content.close();
                return;
            }
            content.flush();
            if (source != null) {
                FileMetadata.copyTime(source, temporary);
                FileMetadata.copyAccess(source, temporary);
            } else if (replaced != null) {
                FileMetadata.copyAccess(replaced, temporary);
            }
            // After a power cut a rename can be there without its data, which matters if it replaced something.
            if (durably || replaced != null) {
                channel.force(true);
            }
            channel.close();
            refuseUnwantedReplacement();
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
            if (durably) {
                forceDirectory();
            }
        } catch (IOException failure) {
            throw FileException.of(target, failure);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            (channel == null ? content : channel).close();
        } finally {
            if (temporary != null) {
                Temporaries.OF_PROCESS.discard(temporary);
            }
        }
    }

    private void refuseUnwantedReplacement() throws FileException {
        if (!replace && Files.exists(target, NOFOLLOW_LINKS)) {
            throw new FileException(target, "already exists; use -f to replace it");
        }
    }

    /** Only POSIX systems can open a directory, and only they need to. */
    private void forceDirectory() throws IOException {
        if (FileMetadata.hasModes(target)) {
            try (FileChannel directory =
                    FileChannel.open(target.toAbsolutePath().resolveSibling("."))) {
                directory.force(true);
            }
        }
    }

    private static FileAttribute<?> ownerOnly() {
        return PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    }
}

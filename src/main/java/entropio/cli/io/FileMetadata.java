package entropio.cli.io;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HashSet;
import java.util.Set;

/** Reads a file's time, mode and ownership, and gives them to another. */
public final class FileMetadata {
    private static final int TYPE_BITS = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int CHARACTER_DEVICE = 0x2000;

    private FileMetadata() {}

    /** {@return the attributes of the file that the path leads to, with its mode where there is one} */
    public static BasicFileAttributes read(Path file) throws IOException {
        return hasModes(file)
                ? Files.readAttributes(file, PosixFileAttributes.class)
                : Files.readAttributes(file, BasicFileAttributes.class);
    }

    /** {@return whether the path is a pipe or a device such as /dev/null, where writing destroys nothing} */
    static boolean holdsNoData(Path file) throws IOException {
        return isPipe(file) || type(file) == CHARACTER_DEVICE;
    }

    /** {@return whether the path leads to a pipe, named or not} */
    public static boolean isPipe(Path file) throws IOException {
        return type(file) == PIPE;
    }

    /** {@return the type bits of the file's mode, or 0 if there is no such file or no such thing} */
    private static int type(Path file) throws IOException {
        return Files.exists(file)
                        && file.getFileSystem().supportedFileAttributeViews().contains("unix")
                ? (Integer) Files.getAttribute(file, "unix:mode") & TYPE_BITS
                : 0;
    }

    static boolean hasModes(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    static void copyTime(BasicFileAttributes from, Path file) throws IOException {
        try {
            Files.setLastModifiedTime(file, from.lastModifiedTime());
        } catch (FileSystemException ignored) {
            // Some mounts refuse this to all but their owner. The data matters more.
        }
    }

    /** Gives a private file the ownership and then the mode of another, as far as the system allows. */
    static void copyAccess(BasicFileAttributes from, Path file) throws IOException {
        if (!(from instanceof PosixFileAttributes source)) {
            return;
        }
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        Set<PosixFilePermission> mode = new HashSet<>(source.permissions());
        try {
            view.setGroup(source.group());
        } catch (FileSystemException notAMember) {
            // The group's rights would go to another group, which may have no more than everyone has.
            keepOnlyWith(mode, GROUP_READ, OTHERS_READ);
            keepOnlyWith(mode, GROUP_WRITE, OTHERS_WRITE);
            keepOnlyWith(mode, GROUP_EXECUTE, OTHERS_EXECUTE);
        }
        try {
            view.setPermissions(mode);
            view.setOwner(source.owner());
        } catch (FileSystemException ignored) {
            // Only root gives files away, and some file systems have no modes. The data matters more.
        }
    }

    private static void keepOnlyWith(
            Set<PosixFilePermission> mode, PosixFilePermission right, PosixFilePermission needed) {
        if (!mode.contains(needed)) {
            mode.remove(right);
        }
    }
}

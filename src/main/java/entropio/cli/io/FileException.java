package entropio.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** A failure whose message is ready to print: the file as the user knows it, then the cause in words. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Blames a file, given by its name or path. */
    public FileException(Object file, String cause) {
        super(file + ": " + cause);
    }

    /** {@return the failure, blamed on a file unless it is already blamed on one} */
    public static FileException of(Object file, IOException failure) {
        if (failure instanceof FileException blamed) {
            return blamed;
        }
        FileException blamed = new FileException(file, cause(failure));
        blamed.initCause(failure);
        return blamed;
    }

    /** {@return one line for any failure, with its file if it names one} */
    public static String describe(IOException failure) {
        return failure instanceof FileSystemException system && system.getFile() != null
                ? system.getFile() + ": " + cause(failure)
                : cause(failure);
    }

    /** The JDK gives the commonest causes by the exception's type alone, with the path as the message. */
    private static String cause(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "No such file or directory";
        } else if (failure instanceof AccessDeniedException) {
            return "Permission denied";
        } else if (failure instanceof NotDirectoryException) {
            return "Not a directory";
        } else if (failure instanceof FileAlreadyExistsException) {
            return "File exists";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason != null ? reason : failure.getClass().getSimpleName();
    }
}

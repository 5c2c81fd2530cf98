package entropio.cli.io;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.HashSet;
import java.util.Set;

/** The unfinished files of this process, which are deleted if a signal ends it. */
final class Temporaries implements Runnable {
    static final Temporaries OF_PROCESS = new Temporaries();

    private final Set<Path> unfinished = new HashSet<>();

    /** The main thread runs on during shutdown, and must start no file that nothing would delete. */
    private boolean stopping;

    private Temporaries() {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this, "entropio-cleanup"));
        } catch (IllegalStateException alreadyStopping) {
            stopping = true;
        }
    }

    synchronized FileChannel create(Path path, FileAttribute<?>... attributes) throws IOException {
        if (stopping) {
            throw new InterruptedIOException("interrupted");
        }
        FileChannel channel = FileChannel.open(path, Set.of(CREATE_NEW, WRITE), attributes);
        unfinished.add(path);
        return channel;
    }

    /** Deletes the file, unless it has been renamed. */
    synchronized void discard(Path path) throws IOException {
        unfinished.remove(path);
        Files.deleteIfExists(path);
    }

    @Override
    public synchronized void run() {
        stopping = true;
        for (Path path : unfinished) {
            try {
                Files.deleteIfExists(path);
            } catch (IOException failure) {
                System.err.println("entropio: an unfinished .entropio-*.tmp file could not be deleted");
            }
        }
    }
}

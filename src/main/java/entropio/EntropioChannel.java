package entropio;

import entropio.internal.format.MemberGate;
import entropio.internal.scan.BlockIndex;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.ReentrantLock;

/**
 * The data of an {@linkplain Options#withIndependentBlocks independent-mode} file, as a read-only channel that seeks.
 *
 * <p>Opening reads each block's header, a few dozen bytes, and keeps 16 bytes for it. A read then decodes and verifies
 * only the blocks that it touches, and the last is kept. A damaged block fails the reads that touch it, and no others.
 * Calls block as the file does. Several threads may use a channel, and take turns.
 */
public final class EntropioChannel implements SeekableByteChannel {
    private final SeekableByteChannel file;
    private final BlockIndex index;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile long position;

    private EntropioChannel(SeekableByteChannel file, BlockIndex index) {
        this.file = file;
        this.index = index;
    }

    /**
     * Opens a file with the default options.
     *
     * @param path the compressed file
     * @return a channel at position 0, for the caller to close
     * @throws IOException as {@link #open(SeekableByteChannel, Options)}
     */
    public static EntropioChannel open(Path path) throws IOException {
        return open(Files.newByteChannel(path), Options.defaults());
    }

    /**
     * Opens a channel's content, from its offset 0.
     *
     * @param file the compressed bytes; closed with the result, or at once if this call fails
     * @param options the dictionary and the limits
     * @return a channel at position 0, for the caller to close
     * @throws entropio.error.UnsupportedFormatException if a member is not in independent mode
     * @throws IOException if the file fails, is foreign or cut short, has a damaged header, or passes a limit
     */
    public static EntropioChannel open(SeekableByteChannel file, Options options) throws IOException {
        try {
            return new EntropioChannel(file, new BlockIndex(file, options.forReading(MemberGate.OPEN)));
        } catch (IOException | RuntimeException failure) {
            try {
                file.close();
            } catch (IOException alsoFailed) {
                if (!alsoFailed.equals(failure)) {
                    failure.addSuppressed(alsoFailed);
                }
            }
            throw failure;
        }
    }

    /**
     * Fills {@code dst}, or reads to the end of the data. If a block fails after others were read, their bytes are
     * returned, and the next call throws.
     */
    @Override
    public int read(ByteBuffer dst) throws IOException {
        lock.lock();
        try {
            requireOpen();
            if (dst.isReadOnly()) {
                throw new IllegalArgumentException("the buffer is read-only");
            }
            return dst.hasRemaining() && position >= index.size() ? -1 : fill(dst);
        } finally {
            lock.unlock();
        }
    }

    @Override
    public long position() throws IOException {
        requireOpen();
        return position;
    }

    @Override
    public EntropioChannel position(long newPosition) throws IOException {
        if (newPosition < 0) {
            throw new IllegalArgumentException("the position cannot be " + newPosition);
        }
        lock.lock();
        try {
            requireOpen();
            position = newPosition;
            return this;
        } finally {
            lock.unlock();
        }
    }

    /** {@return the length of the decoded data} */
    @Override
    public long size() throws IOException {
        requireOpen();
        return index.size();
    }

    /**
     * Is not supported.
     *
     * @throws NonWritableChannelException always
     */
    @Override
    public int write(ByteBuffer src) {
        throw new NonWritableChannelException();
    }

    /**
     * Is not supported.
     *
     * @throws NonWritableChannelException always
     */
    @Override
    public EntropioChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return file.isOpen();
    }

    /** Closes the compressed file. */
    @Override
    public void close() throws IOException {
        file.close();
    }

    private int fill(ByteBuffer dst) throws IOException {
        long start = position;
        int read = 0;
        try {
            while (dst.hasRemaining() && start + read < index.size()) {
                read += index.read(start + read, dst);
            }
        } catch (IOException failure) {
            if (read == 0) {
                throw failure;
            }
        }
        position = start + read;
        return read;
    }

    private void requireOpen() throws ClosedChannelException {
        if (!isOpen()) {
            throw new ClosedChannelException();
        }
    }
}

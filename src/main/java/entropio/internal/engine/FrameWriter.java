package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.format.Descriptor;
import entropio.internal.format.RecordWriter;
import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Cuts written bytes into the blocks of one member, and holds the rules for flushing, finishing and failing. Blocks
 * end at the block size and at flushes, never where a write ends.
 */
public final class FrameWriter {
    private static final int FIRST_BUFFER = 256;

    /** A model of contexts takes long to warm up, so it gets longer blocks when each starts afresh. */
    private static final int INDEPENDENT_CONTEXT_BLOCK = 4 << 20;

    private static final int INDEPENDENT_BLOCK = 1 << 20;

    private final OutputStream sink;
    private final RecordWriter records;
    private final int blockSize;
    private final boolean syncFlush;

    /** Null once the member has ended or failed, which frees the model. */
    private @Nullable BlockSink blocks;

    /** Never longer than a block. Empty once {@code blocks} is null, which keeps single bytes off their fast path. */
    private byte[] buffer = Buffers.EMPTY;

    private int buffered;

    /** The bytes handed to {@code blocks}. */
    private long dataOffset;

    private @Nullable IOException failure;
    private boolean closed;

    /** @throws IllegalArgumentException if the settings do not suit the codec */
    public FrameWriter(OutputStream sink, WriteSettings settings) {
        CodecDescription codec = Objects.requireNonNull(CodecRegistry.withId(settings.codecId()));
        ModelParameters parameters = codec.resolve(settings.parameters());
        if (settings.dictionary() != null && codec.learning() == Learning.NONE) {
            throw new IllegalArgumentException(
                    "a dictionary needs an adaptive codec, and this one sends a table with each block");
        }
        this.sink = sink;
        this.syncFlush = settings.syncFlush();
        this.blockSize = settings.blockSize() != 0 ? settings.blockSize() : defaultBlockSize(codec, settings);
        Descriptor member = Descriptor.of(settings, parameters, blockSize);
        this.records = new RecordWriter(sink, member);
        int workers = settings.resources().workersFor(member);
        this.blocks = workers == 0
                ? new SerialBlockSink(records, new BlockEncoder(member, settings.dictionary()))
                : new ParallelBlockSink(records, member, settings, workers);
    }

    public long compressedBytes() {
        return records.written();
    }

    public long uncompressedBytes() {
        return dataOffset + buffered;
    }

    public void write(int value) throws IOException {
        if (buffered >= buffer.length) {
            makeRoom();
        }
        buffer[buffered++] = (byte) value;
    }

    public void write(byte[] data, int offset, int length) throws IOException {
        BlockSink open = requireOpen();
        try {
            for (int done = 0; done < length; ) {
                int count = Math.min(length - done, blockSize - buffered);
                if (count == blockSize) {
                    emit(open, data, offset + done, count);
                } else {
                    reserve(count);
                    System.arraycopy(data, offset + done, buffer, buffered, count);
                    buffered += count;
                    if (buffered == blockSize) {
                        emitBuffer(open);
                    }
                }
                done += count;
            }
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void flush() throws IOException {
        requireSound();
        if (closed) {
            return;
        }
        try {
            if (blocks != null) {
                if (syncFlush || buffered == blockSize) {
                    emitBuffer(blocks);
                }
                blocks.drain();
            }
            sink.flush();
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void finish() throws IOException {
        requireSound();
        if (blocks == null) {
            return;
        }
        try {
            emitBuffer(blocks);
            blocks.drain();
            records.writeEndMark(dataOffset);
            release();
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    public void close() throws IOException {
        if (closed) {
            return;
        }
        closed = true;
        Throwable first = failure == null ? null : repeat(failure);
        if (first == null) {
            try {
                finish();
                sink.flush();
            } catch (IOException | RuntimeException | Error thrown) {
                first = thrown;
            }
        }
        try {
            sink.close();
        } catch (IOException | RuntimeException | Error thrown) {
            if (first == null) {
                first = thrown;
            } else if (!first.equals(thrown)) {
                first.addSuppressed(thrown);
            }
        }
        if (first != null) {
            fail(first);
            throw Failure.rethrow(first);
        }
    }

    private static int defaultBlockSize(CodecDescription codec, WriteSettings settings) {
        if (!settings.independent()) {
            return codec.preferredBlockSize();
        }
        return codec.learning() == Learning.CONTEXTS ? INDEPENDENT_CONTEXT_BLOCK : INDEPENDENT_BLOCK;
    }

    private void makeRoom() throws IOException {
        BlockSink open = requireOpen();
        try {
            if (buffered == blockSize) {
                emitBuffer(open);
            }
            reserve(Math.min(FIRST_BUFFER, blockSize - buffered));
        } catch (IOException | RuntimeException | Error thrown) {
            fail(thrown);
            throw thrown;
        }
    }

    private void reserve(int count) {
        if (count > buffer.length - buffered) {
            buffer = Arrays.copyOf(buffer, Buffers.grownSize(buffer, buffered + count, blockSize));
        }
    }

    private void emitBuffer(BlockSink open) throws IOException {
        if (buffered > 0) {
            emit(open, buffer, 0, buffered);
            buffered = 0;
        }
    }

    private void emit(BlockSink open, byte[] data, int offset, int length) throws IOException {
        open.accept(data, offset, length, dataOffset);
        dataOffset += length;
    }

    private BlockSink requireOpen() throws IOException {
        requireSound();
        if (blocks == null) {
            throw new IOException(closed ? "the stream is closed" : "the stream is finished");
        }
        return blocks;
    }

    private void requireSound() throws IOException {
        if (failure != null) {
            throw repeat(failure);
        }
    }

    /**
     * A new exception each time: a wrapper such as a {@code Writer} writes again as it closes, and try-with-resources
     * cannot add the first failure to itself.
     */
    private static IOException repeat(IOException failure) {
        return new IOException(failure.getMessage(), failure);
    }

    private void fail(Throwable thrown) {
        release();
        if (failure == null) {
            failure = Failure.toRepeat(thrown);
        }
    }

    private void release() {
        if (blocks != null) {
            blocks.abandon();
        }
        blocks = null;
        buffer = Buffers.EMPTY;
    }
}

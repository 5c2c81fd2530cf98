package entropio.internal.format;

import entropio.internal.memory.Buffers;
import java.nio.ByteBuffer;

/** The buffer that a caller last handed over, as a parser's input. Its position moves as it is read. */
public final class BufferInput implements CompressedInput {
    private ByteBuffer buffer = ByteBuffer.wrap(Buffers.EMPTY);
    private boolean last;

    /** The whole of some input, with nothing to follow. */
    public static BufferInput of(ByteBuffer whole) {
        BufferInput input = new BufferInput();
        input.set(whole);
        input.end();
        return input;
    }

    public void set(ByteBuffer buffer) {
        this.buffer = buffer;
    }

    /** Lets go of the caller's buffer. */
    public void clear() {
        buffer = ByteBuffer.wrap(Buffers.EMPTY);
    }

    /** Says that no buffer follows the present one. */
    public void end() {
        last = true;
    }

    public int remaining() {
        return buffer.remaining();
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int count = Math.min(length, buffer.remaining());
        buffer.get(target, offset, count);
        return count == 0 && last ? END : count;
    }

    @Override
    public int skip(int length) {
        int count = Math.min(length, buffer.remaining());
        buffer.position(buffer.position() + count);
        return count;
    }
}

package entropio.internal.scan;

import entropio.internal.format.CompressedInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;

/** A channel as a parser's input, which skips by seeking. It never closes the channel. */
final class ChannelInput implements CompressedInput {
    private final SeekableByteChannel channel;

    ChannelInput(SeekableByteChannel channel, long position) throws IOException {
        this.channel = channel;
        channel.position(position);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        ByteBuffer room = ByteBuffer.wrap(target, offset, length);
        int read = 0;
        while (read == 0) {
            read = channel.read(room);
        }
        return read;
    }

    @Override
    public int skip(int length) throws IOException {
        long position = channel.position();
        int skipped = (int) Math.max(0, Math.min(length, channel.size() - position));
        channel.position(position + skipped);
        return skipped;
    }
}

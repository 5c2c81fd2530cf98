package entropio.cli.files;

import entropio.cli.io.Futures;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;

/**
 * Writes each piece of an input as a member of its own. Blocks would not do, since their records depend on all that
 * came before them in their member.
 */
final class RsyncableWriter {
    /** Enough that no thread waits while the oldest piece is written. */
    private static final int PIECES_PER_THREAD = 2;

    private final UnaryOperator<byte[]> toMember;
    private final int threads;

    RsyncableWriter(UnaryOperator<byte[]> toMember, int threads) {
        this.toMember = toMember;
        this.threads = threads;
    }

    /** Writes at least one member. If it fails after the first byte, what it wrote reads as cut short. */
    void write(ContentCutter pieces, OutputStream sink) throws IOException {
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            Deque<Future<byte[]>> members = new ArrayDeque<>();
            LastByteHeld out = new LastByteHeld(sink);
            byte[] piece = pieces.next();
            do {
                if (members.size() == threads * PIECES_PER_THREAD) {
                    out.write(Futures.await(members.remove()));
                }
                byte[] data = piece;
                members.add(workers.submit(() -> toMember.apply(data)));
                piece = pieces.next();
            } while (piece.length > 0);
            while (!members.isEmpty()) {
                out.write(Futures.await(members.remove()));
            }
            out.release();
        } finally {
            workers.shutdownNow();
        }
    }

    /** Output that stopped between two members would pass for the whole, so each one's last byte waits for the next. */
    private static final class LastByteHeld {
        private final OutputStream sink;
        private byte[] held = {};

        LastByteHeld(OutputStream sink) {
            this.sink = sink;
        }

        void write(byte[] member) throws IOException {
            byte[] joined = Arrays.copyOf(held, held.length + member.length - 1);
            System.arraycopy(member, 0, joined, held.length, member.length - 1);
            sink.write(joined);
            held = new byte[] {member[member.length - 1]};
        }

        void release() throws IOException {
            sink.write(held);
        }
    }
}

package entropio.internal.engine;

import java.io.IOException;

/** Takes whole blocks, and has them coded and written in order. */
interface BlockSink {
    /** The caller may reuse {@code data} once this returns. */
    void accept(byte[] data, int offset, int length, long dataOffset) throws IOException;

    /** Returns once all that was accepted is written. */
    default void drain() throws IOException {}

    /** Gives up on all that is not yet written. */
    default void abandon() {}
}

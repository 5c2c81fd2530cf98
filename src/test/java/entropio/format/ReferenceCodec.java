package entropio.format;

import java.io.IOException;

/** A payload format, with its model if it has one. */
interface ReferenceCodec {
    byte[] decode(ReferenceInput payload, int length) throws IOException;

    /** Learns a stored block, or a piece of a dictionary. */
    default void learn(byte[] data) throws IOException {}
}

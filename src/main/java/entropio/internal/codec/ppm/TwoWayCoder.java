package entropio.internal.codec.ppm;

import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;

/**
 * Either side of the zooming coder behind one set of steps, so that the model is written once for both directions.
 * Each step is told the answer, which is {@link #UNKNOWN} or meaningless when decoding, and returns the true one.
 */
final class TwoWayCoder {
    /** Differs from every symbol. */
    static final int UNKNOWN = ContextTree.ALPHABET;

    private final ZoomEncoder encoder = new ZoomEncoder();
    private final ZoomDecoder decoder = new ZoomDecoder();
    private boolean decoding;

    /** If neither this nor {@code decoding} is set, the answers are only learned. */
    private boolean encoding;

    void startEncoding(byte[] payload, int capacity) {
        decoding = false;
        encoding = true;
        encoder.start(payload, 0, capacity);
    }

    /** Returns the payload's length, or more than the capacity if it did not fit. */
    int finishEncoding() {
        return encoder.finish();
    }

    void startDecoding(byte[] payload, int length) {
        decoding = true;
        encoding = false;
        decoder.start(payload, 0, length);
    }

    void startLearning() {
        decoding = false;
        encoding = false;
    }

    int bit(int actual, int probabilityOfOne) {
        if (decoding) {
            return decoder.decodeBit(probabilityOfOne);
        }
        if (encoding) {
            encoder.encodeBit(actual, probabilityOfOne);
        }
        return actual;
    }

    /** The count that lies in the coded share. When encoding it lies beyond all, and the known symbol ends the search. */
    int target(int total) {
        return decoding ? decoder.target(total) : total;
    }

    /** Completes the step that {@link #target} began. */
    void share(int cumulative, int frequency, int total) {
        if (decoding) {
            decoder.accept(cumulative, frequency);
        } else if (encoding) {
            encoder.encode(cumulative, frequency, total);
        }
    }
}

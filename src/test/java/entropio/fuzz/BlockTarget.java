package entropio.fuzz;

import entropio.Codec;
import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.Codecs;
import entropio.internal.codec.ModelParameters;
import java.util.Arrays;

/**
 * Any bytes as a payload: a decoder gives bytes or its one exception, and what it gives can be coded and decoded again.
 * An input is a byte for the codec, two for the block's length, and the payload.
 */
public final class BlockTarget {
    private static final int PREFIX = 3;

    /** Holds a run to one codec, by its id, whatever the input's first byte. */
    private static final int ONLY = Integer.getInteger("codec", 0);

    /** Small, so that models fill up. */
    private static final ModelParameters PARAMETERS = new ModelParameters(0, 1024);

    private BlockTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws CorruptDataException {
        if (input.length < PREFIX) {
            return;
        }
        int id = ONLY != 0 ? ONLY : 1 + (input[0] & 0xFF) % Codec.values().length;
        byte[] bytes = Arrays.copyOfRange(input, PREFIX, input.length);
        int length = Math.max(bytes.length + 1, (input[1] & 0xFF) << 8 | (input[2] & 0xFF));
        byte[] data = new byte[length];
        BlockCodec decoder = Codecs.create(id, PARAMETERS);
        try {
            // Twice, since a model that a forged block has taught goes on to the next.
            for (int block = 0; block < 2; block++) {
                decoder.decode(Arrays.copyOf(bytes, bytes.length + BlockCodec.SLACK), bytes.length, data, 0, length);
            }
        } catch (CorruptDataException refused) {
            data = Arrays.copyOf(bytes, bytes.length + 1);
        }
        decoder.reset();
        roundTrip(Codecs.create(id, PARAMETERS), decoder, data);
    }

    private static void roundTrip(BlockCodec encoder, BlockCodec decoder, byte[] data) throws CorruptDataException {
        byte[] payload = new byte[data.length + BlockCodec.SLACK];
        int length = encoder.encode(data, 0, data.length, payload);
        if (length < data.length) {
            byte[] back = new byte[data.length];
            Arrays.fill(payload, length, length + BlockCodec.SLACK, (byte) 0);
            decoder.decode(payload, length, back, 0, back.length);
            if (!Arrays.equals(data, back)) {
                throw new AssertionError("the block did not round-trip");
            }
        }
    }
}

package entropio.fuzz;

import entropio.Codec;
import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.TestCodecs;
import java.util.Arrays;

/**
 * Any bytes as a payload: a decoder gives bytes or its one exception, and what it gives can be coded and decoded again.
 * An input is a byte for the codec, two for the block's length, and the payload.
 */
public final class BlockTarget {
    private static final int PREFIX = 3;

    /** Holds a run to one codec, by its id, whatever the input's first byte. */
    private static final int ONLY = Integer.getInteger("codec", 0);

    /** Context models have no segments to reach, and longer blocks would leave them few runs. */
    private static final int SLOW_CODEC_LENGTH = 2048;

    private static final int PPM = 13;

    private BlockTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws CorruptDataException {
        if (input.length < PREFIX) {
            return;
        }
        int id = ONLY != 0 ? ONLY : 1 + (input[0] & 0xFF) % Codec.values().length;
        byte[] bytes = Arrays.copyOfRange(input, PREFIX, input.length);
        BlockCodec decoder = create(id);
        int stated = (input[1] & 0xFF) << 8 | (input[2] & 0xFF);
        boolean slow = CodecRegistry.withId(id).learning() == Learning.CONTEXTS;
        int length = Math.max(bytes.length + 1, slow ? stated % SLOW_CODEC_LENGTH : stated);
        byte[] data = new byte[length];
        try {
            // Twice, since a model that a forged block has taught goes on to the next.
            for (int block = 0; block < 2; block++) {
                decoder.decode(Arrays.copyOf(bytes, bytes.length + BlockCodec.SLACK), bytes.length, data, 0, length);
            }
        } catch (CorruptDataException refused) {
            data = Arrays.copyOf(bytes, bytes.length + 1);
        }
        decoder.reset();
        roundTrip(create(id), decoder, data);
    }

    /** The smallest models, and for ppm the deepest, so that they fill up. */
    static BlockCodec create(int id) {
        return TestCodecs.create(CodecRegistry.withId(id), 32, id == PPM ? 256 : 1024);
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

package entropio.fuzz;

import entropio.Codec;
import entropio.Entropio;
import entropio.Options;
import entropio.Transform;
import entropio.error.CorruptDataException;
import entropio.internal.block.UncheckedDecoder;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Any bytes as the payload of a transformed block, with no checksum in the way: a decoder gives bytes or its one
 * exception, and what it gives can be coded and decoded again. An input is a byte for the codec and the effort, two for
 * the block's length, and the payload, whose last byte names the method.
 */
public final class TransformTarget {
    private static final int PREFIX = 3;

    /** Holds a run to one method, by its number, whatever the payload's last byte. */
    private static final int ONLY = Integer.getInteger("codec", 0);

    /** Those of levels 1 to 5, and one that learns contexts. */
    private static final List<Codec> CODECS =
            List.of(Codec.HUFFMAN, Codec.ADAPTIVE_ARITHMETIC, Codec.HUFFMAN, Codec.MARKOV_1);

    private static final int MAX_LENGTH = 1 << 13;

    private TransformTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length <= PREFIX) {
            return;
        }
        Codec codec = CODECS.get(input[0] & 3);
        byte[] bytes = Arrays.copyOfRange(input, PREFIX, input.length);
        if (ONLY != 0) {
            bytes[bytes.length - 1] = (byte) ONLY;
        }
        int length = Math.max(bytes.length + 1, ((input[1] & 0xFF) << 8 | (input[2] & 0xFF)) % MAX_LENGTH);
        int id = codec == Codec.HUFFMAN ? 1 : codec == Codec.MARKOV_1 ? 7 : 6;
        UncheckedDecoder decoder = new UncheckedDecoder(Descriptor.of(id, ModelParameters.DEFAULTS, length)
                .withLz(Descriptor.MIN_WINDOW_LOG)
                .withDelta());
        byte[] data = new byte[length];
        try {
            // Twice, since the window and the models go on from a forged block to the next.
            for (int block = 0; block < 2; block++) {
                decoder.decode(
                        (long) block * length,
                        Arrays.copyOf(bytes, bytes.length + BlockCodec.SLACK),
                        bytes.length,
                        data);
            }
        } catch (CorruptDataException refused) {
            data = Samples.join(bytes, input);
        }
        Transform transform = ONLY == 2 ? Transform.delta() : Transform.auto(1);
        Options options = Options.defaults()
                .withTransform(transform.withEffort(1 + (input[0] >> 2 & 63) % 9))
                .withBlockSize(1 + length * 2 / 3);
        if (!Arrays.equals(data, Entropio.decompress(Entropio.compress(data, codec, options)))) {
            throw new AssertionError("the data did not round-trip");
        }
    }

    /** Sound payloads of matches and of numbers. */
    static List<byte[]> seeds() throws IOException {
        List<byte[]> samples = new ArrayList<>(List.of(
                Samples.run(0, 40),
                Samples.text(300, 1),
                Samples.text(8000, 2),
                Samples.join(Samples.logLines(30, 3))));
        for (String layout : List.of("u8", "s16le x 2", "s24be", "f32le x 2", "s64le, f32le x 2, s16le, u8")) {
            samples.add(Signals.tones(layout, 3000, 4));
        }
        samples.add(Signals.picture("u8", 100, 60, 5));
        List<byte[]> inputs = new ArrayList<>();
        for (int choice = 0; choice < CODECS.size(); choice++) {
            for (byte[] data : samples) {
                Options options = Options.defaults().withTransform(Transform.auto(2 + choice));
                byte[] payload = Frames.firstPayload(Entropio.compress(data, CODECS.get(choice), options));
                byte[] prefix = {(byte) choice, (byte) (data.length >> 8), (byte) data.length};
                inputs.add(Samples.join(prefix, payload));
            }
        }
        return inputs;
    }
}

package entropio.fuzz;

import entropio.MessageCodec;
import entropio.PresetDictionary;
import entropio.testing.ForgedMessages;
import entropio.testing.MessageSamples;
import entropio.testing.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Any bytes as a message, as a payload under a right check, and as a dictionary: a decoder gives bytes or an {@code
 * IOException}, and all that is compressed comes back. An input is a byte for the kind and the dictionary, two for the
 * length, and the rest.
 */
public final class MessageTarget {
    private static final int PREFIX = 3;
    private static final int MAX_LENGTH = 512;
    private static final int GUARD = 40;

    /** Holds a run to one kind, whatever the input's first byte. */
    private static final int ONLY = Integer.getInteger("codec", 0);

    // The first byte: the kind in its two low bits, and then these. Building tables is slow, so that takes three bits.
    private static final int PLAIN = 4;
    private static final int OWN_DICTIONARY = 0b111_000;

    private static final List<byte[]> SAMPLES = MessageSamples.JSON.make(100, 1);
    private static final PresetDictionary TRAINED = PresetDictionary.train(SAMPLES, 2048);
    private static final PresetDictionary TINY = PresetDictionary.of(Samples.text(40, 1));

    private MessageTarget() {}

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        if (input.length <= PREFIX) {
            return;
        }
        byte[] bytes = Arrays.copyOfRange(input, PREFIX, input.length);
        PresetDictionary dictionary = (input[0] & OWN_DICTIONARY) == OWN_DICTIONARY
                ? PresetDictionary.of(bytes)
                : (input[0] & PLAIN) != 0 ? TINY : TRAINED;
        int kind = ONLY != 0 ? ONLY : input[0] & 3;
        int length = ((input[1] & 0xFF) << 8 | (input[2] & 0xFF)) % MAX_LENGTH;
        MessageCodec codec = kind == 3 ? MessageCodec.small(dictionary) : MessageCodec.fast(dictionary);
        byte[] data = decode(codec, kind == 0 ? bytes : ForgedMessages.of(kind, length, bytes, dictionary));
        for (byte[] message : List.of(data, bytes, SAMPLES.get(0))) {
            if (!Arrays.equals(message, codec.decompress(codec.compress(message)))) {
                throw new AssertionError("the message did not round-trip");
            }
        }
    }

    private static byte[] decode(MessageCodec codec, byte[] message) {
        byte[] target = Samples.run(1, GUARD + MAX_LENGTH + GUARD);
        int length;
        try {
            length = codec.decompress(message, 0, message.length, target, GUARD);
        } catch (IOException refused) {
            return new byte[0];
        }
        byte[] data = Arrays.copyOfRange(target, GUARD, GUARD + length);
        byte[] guarded = Samples.join(Samples.run(1, GUARD), data, Samples.run(1, target.length - GUARD - length));
        if (!Arrays.equals(target, guarded)) {
            throw new AssertionError("bytes outside the message were changed");
        }
        return data;
    }

    static List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        byte[] original = Samples.join(SAMPLES.get(1), Samples.text(40, 1));
        for (int flags : new int[] {0, PLAIN}) {
            PresetDictionary dictionary = flags == 0 ? TRAINED : TINY;
            for (MessageCodec codec : List.of(MessageCodec.fast(dictionary), MessageCodec.small(dictionary))) {
                byte[] message = codec.compress(original);
                int kind = message[0] >> 5;
                seeds.add(seed(flags, 0, message));
                seeds.add(seed(flags + kind, original.length, Arrays.copyOfRange(message, 2, message.length - 3)));
                seeds.add(seed(OWN_DICTIONARY + kind, 0, dictionary.bytes()));
            }
        }
        return seeds;
    }

    private static byte[] seed(int first, int length, byte[] rest) {
        return Samples.join(new byte[] {(byte) first, 0, (byte) length}, rest);
    }
}

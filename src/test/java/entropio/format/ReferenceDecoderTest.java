package entropio.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import entropio.Codec;
import entropio.Entropio;
import entropio.EntropioOutputStream;
import entropio.Level;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.Scheme;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The format pages describe what the library writes. */
class ReferenceDecoderTest {
    private static final byte[] NONE = {};
    private static final Options INDEPENDENT = Options.defaults().withIndependentBlocks(true);

    static Stream<Arguments> codecsAndModes() {
        return Stream.of(Codec.HUFFMAN, Codec.ARITHMETIC, Codec.ADAPTIVE_ARITHMETIC)
                .flatMap(codec -> Stream.of(Arguments.of(codec, false), Arguments.of(codec, true)));
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void readsBothSidesOfEveryLaneAndSegmentThreshold(Codec codec, boolean independent) throws IOException {
        for (int threshold : new int[] {1, 24, 384, 768, 2048, 4096, 8192, 16_384, 32_768, 65_536}) {
            for (int length = threshold - 1; length <= threshold + 1; length++) {
                assertReads(codec, mode(independent), Samples.text(length, length));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void readsManySegmentsAndBlocks(Codec codec, boolean independent) throws IOException {
        assertReads(codec, mode(independent), Samples.varied(300_001, 1));
        assertReads(codec, mode(independent).withBlockSize(5000), Samples.varied(60_000, 2));
        assertReads(codec, mode(independent), Samples.skewed(70_000, 3));
        assertReads(codec, mode(independent), Samples.run(255, 70_000));
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void readsFlushedMessages(Codec codec, boolean independent) throws IOException {
        assertReads(codec, mode(independent), Samples.logLines(100, 4));
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void keepsTheModelInStepThroughStoredBlocks(Codec codec, boolean independent) throws IOException {
        byte[] text = Samples.text(3000, 5);
        ReferenceDecoder decoder =
                assertReads(codec, mode(independent), text, Samples.noise(40, 6), text, Samples.noise(70_000, 7), text);
        boolean modelLivesOn = codec.isAdaptive() && !independent;
        assertEquals(modelLivesOn ? Set.of(1, 2, 3) : Set.of(1, 3), decoder.kindsSeen);
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void readsStoredDataThatHoldsAnEioFile(Codec codec, boolean independent) throws IOException {
        byte[] inner = Entropio.compress(Samples.noise(40_000, 8), codec, INDEPENDENT.withBlockSize(8192));
        assertEquals(6, assertReads(codec, mode(independent), inner).escapesSeen, "five blocks and an end mark");
    }

    static Stream<Arguments> levelsAndModes() {
        return Stream.of(1, 2, 3, 4, 5)
                .map(Level::of)
                .flatMap(level -> Stream.of(Arguments.of(level, false), Arguments.of(level, true)));
    }

    /** Each kind of block is followed by one that needs what it left in the window and the models. */
    @ParameterizedTest
    @MethodSource("levelsAndModes")
    void readsAllThatTheLevelsWrite(Level level, boolean independent) throws IOException {
        byte[] text = Samples.text(30_000, 15);
        byte[] noise = Samples.noise(5000, 16);
        byte[] dictionary = Samples.join(Samples.logLines(50, 17));
        byte[] sound = Signals.tones("s16le x 2", 20_000, 21);
        byte[][] messages = {
            Arrays.copyOf(sound, 5001),
            Arrays.copyOfRange(sound, 5001, 10_000),
            text,
            Arrays.copyOfRange(sound, 10_000, 15_000),
            noise,
            Arrays.copyOfRange(sound, 15_000, 20_000),
            Samples.noise(9, 18),
            Samples.join(noise, noise),
            Samples.skewed(20_000, 19),
            Samples.join(Samples.logLines(200, 20)),
            Arrays.copyOf(text, 300)
        };
        Scheme scheme = Scheme.of(level);
        for (Options options :
                List.of(mode(independent), mode(independent).withDictionary(PresetDictionary.of(dictionary)))) {
            ReferenceDecoder decoder =
                    new ReferenceDecoder(write(scheme.codec(), scheme.applyTo(options), messages), dictionary);
            assertArrayEquals(Samples.join(messages), decoder.decode());
            assertTrue(
                    decoder.methodsSeen.containsAll(scheme.codec().isAdaptive() ? Set.of(0, 1, 2, 3) : Set.of(0, 1)),
                    decoder.methodsSeen.toString());
        }
    }

    @Test
    void readsLiteralsThatHoldAMarker() throws IOException {
        byte[] inner = Entropio.compress(Samples.noise(5000, 22), Codec.HUFFMAN, mode(true));
        byte[] data = Samples.join(inner, inner);
        ReferenceDecoder decoder =
                new ReferenceDecoder(Entropio.compress(data, Level.LEVEL_3, mode(true)), new byte[0]);
        assertArrayEquals(data, decoder.decode());
        assertEquals(Set.of(1, 4), decoder.methodsSeen);
    }

    @Test
    void readsJoinedMembers() throws IOException {
        byte[] text = Samples.text(5000, 9);
        byte[] file = Samples.join(
                Entropio.compress(text, Codec.ADAPTIVE_ARITHMETIC),
                Entropio.compress(NONE, Codec.HUFFMAN),
                new byte[5],
                Entropio.compress(text, Codec.ARITHMETIC, INDEPENDENT),
                Entropio.compress(text, Codec.ADAPTIVE_ARITHMETIC));
        assertArrayEquals(Samples.join(text, text, text), new ReferenceDecoder(file, NONE).decode());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void primesTheModelWithADictionary(boolean independent) throws IOException {
        byte[] dictionary = Samples.text(70_000, 10);
        byte[][] messages = Samples.logLines(3, 11);
        Options options = mode(independent).withDictionary(PresetDictionary.of(dictionary));
        byte[] file = write(Codec.ADAPTIVE_ARITHMETIC, options, messages);
        assertArrayEquals(Samples.join(messages), new ReferenceDecoder(file, dictionary).decode());
        assertThrows(IOException.class, new ReferenceDecoder(file, NONE)::decode);
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void refusesEveryFlippedBitButPadding(Codec codec, boolean independent) throws IOException {
        byte[][] messages = {Samples.text(150, 12), Samples.noise(10, 13)};
        byte[] file = write(codec, mode(independent), messages);
        int unnoticed = 0;
        for (int bit = 0; bit < 8 * file.length; bit++) {
            byte[] damaged = file.clone();
            damaged[bit / 8] ^= (byte) (1 << (bit % 8));
            byte[] decoded;
            try {
                decoded = new ReferenceDecoder(damaged, NONE).decode();
            } catch (IOException refused) {
                continue;
            }
            assertArrayEquals(Samples.join(messages), decoded, "bit " + bit);
            unnoticed++;
        }
        assertTrue(unnoticed <= 14, unnoticed + " bits are more than pad one table and one message");
    }

    @ParameterizedTest
    @MethodSource("codecsAndModes")
    void refusesEveryTruncation(Codec codec, boolean independent) throws IOException {
        byte[] file = write(codec, mode(independent), Samples.text(150, 14));
        for (int length = 0; length < file.length; length++) {
            assertThrows(EOFException.class, new ReferenceDecoder(Arrays.copyOf(file, length), NONE)::decode);
        }
    }

    private static Options mode(boolean independent) {
        return Options.defaults().withIndependentBlocks(independent).withSyncFlush(true);
    }

    private static ReferenceDecoder assertReads(Codec codec, Options options, byte[]... messages) throws IOException {
        ReferenceDecoder decoder = new ReferenceDecoder(write(codec, options, messages), NONE);
        assertArrayEquals(Samples.join(messages), decoder.decode());
        return decoder;
    }

    /** One member, flushed after each message. */
    private static byte[] write(Codec codec, Options options, byte[]... messages) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var out = new EntropioOutputStream(file, codec, options)) {
            for (byte[] message : messages) {
                out.write(message);
                out.flush();
            }
        }
        return file.toByteArray();
    }
}

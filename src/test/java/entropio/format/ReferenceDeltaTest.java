package entropio.format;

import static entropio.internal.transform.delta.DeltaPair.BLOCK;
import static entropio.internal.transform.delta.DeltaPair.FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.internal.transform.delta.DeltaPair;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The delta stage against the decoder that was written from its page. */
class ReferenceDeltaTest {
    static List<String> layouts() {
        return Signals.LAYOUTS;
    }

    @Test
    void pagesExampleIsRead() throws IOException {
        byte[] bits = HexFormat.of().parseHex("EE5D0F3D20");
        byte[] payload =
                Samples.join(HexFormat.of().parseHex("8004" + "04000002040E"), new byte[] {(byte) bits.length}, bits);
        int[] numbers = {1000, 1001, 1003, 990};
        byte[] data = Signals.of("s16le", 4, (record, channel, field) -> numbers[record]);
        assertThat(byReference(payload, 8)).isEqualTo(data);
        assertThat(new DeltaPair(4, FOUND).decode(payload, 8)).isEqualTo(data);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 9})
    void readsWhatEachEffortWrites(int effort) throws IOException {
        assertReads(new DeltaPair(effort, FOUND), Samples.join(Signals.medley(), Signals.withSilences(16_000, 1)));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsEachLayout(String layout) throws IOException {
        assertReads(new DeltaPair(5, layout), Signals.tones(layout, 25_000, 1));
    }

    /** Most damage goes to the bit stream, which has the layouts and predictors. */
    @ParameterizedTest
    @ValueSource(strings = {"u8", "s16le x 2", "s24be", "f32le x 2", "s64le", "picture", "silences"})
    void bothRefuseTheSameDamageAndReadTheRestAlike(String kind) {
        byte[] data = switch (kind) {
            case "picture" -> Signals.picture("u8", 40, 60, 1);
            case "silences" -> Arrays.copyOfRange(Signals.withSilences(2600, 1), 7600, 10_400);
            default -> Signals.tones(kind, 1200, 1);
        };
        DeltaPair pair = new DeltaPair(5, FOUND, HuffmanCodec.DESCRIPTION, data.length);
        byte[] sound = pair.encode(data);
        int bitStream = bitStreamOf(sound);
        Random random = new Random(1);
        int refused = 0;
        int trials = 400;
        for (int trial = 0; trial < trials; trial++) {
            byte[] payload = trial % 8 == 0 ? Arrays.copyOf(sound, random.nextInt(sound.length + 2)) : sound.clone();
            for (int flip = 0; trial % 8 != 0 && flip <= trial % 2; flip++) {
                int at = trial % 8 < 3
                        ? random.nextInt(payload.length)
                        : bitStream + random.nextInt(Math.min(30, payload.length - bitStream));
                payload[at] ^= (byte) (1 << random.nextInt(8));
            }
            byte[] expected = byReference(payload, data.length);
            assertThat(byProduct(pair, payload, data.length))
                    .as("trial %d", trial)
                    .isEqualTo(expected);
            refused += expected == null ? 1 : 0;
        }
        assertThat(refused).isBetween(trials / 8, trials * 19 / 20);
    }

    private static void assertReads(DeltaPair pair, byte[] data) throws IOException {
        ReferenceDelta reference = new ReferenceDelta();
        IntFunction<ReferenceCodec> models = ReferenceLzTest.adaptiveModels();
        Random random = new Random(data.length);
        for (int at = 0; at < data.length; ) {
            int most = random.nextBoolean() ? 100 : Math.min(BLOCK, data.length / 2);
            byte[] block = Arrays.copyOfRange(data, at, Math.min(data.length, at + 1 + random.nextInt(most)));
            assertThat(reference.decode(new ReferenceInput(pair.encode(block)), block.length, models))
                    .isEqualTo(block);
            at += block.length;
        }
    }

    private static int bitStreamOf(byte[] payload) {
        try {
            ReferenceInput in = new ReferenceInput(payload);
            for (int parts = Long.bitCount(in.varint()); parts > 0; parts--) {
                ReferenceLz.part(in, new ReferenceHuffman(), in.varint());
            }
            return payload.length - (int) in.varint();
        } catch (IOException unsound) {
            throw new AssertionError(unsound);
        }
    }

    /** Null if it is refused. */
    private static byte[] byReference(byte[] payload, int length) {
        try {
            return new ReferenceDelta().decode(new ReferenceInput(payload), length, slot -> new ReferenceHuffman());
        } catch (IOException refused) {
            return null;
        }
    }

    private static byte[] byProduct(DeltaPair pair, byte[] payload, int length) {
        pair.reset();
        try {
            return pair.decode(payload, length);
        } catch (CorruptDataException refused) {
            return null;
        }
    }
}

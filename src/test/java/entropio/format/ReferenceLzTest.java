package entropio.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.codec.prefix.HuffmanCodec;
import entropio.internal.transform.lz.LzPair;
import entropio.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The match stage against the decoder that was written from its page. */
class ReferenceLzTest {
    private static final int WINDOW_LOG = 17;
    private static final int BLOCK = 50_000;

    static IntFunction<ReferenceCodec> adaptiveModels() {
        Map<Integer, ReferenceCodec> models = new HashMap<>();
        return slot -> models.computeIfAbsent(slot, unused -> new ReferenceAdaptiveArithmetic());
    }

    @Test
    void pagesExampleIsWhatIsWritten() throws IOException {
        byte[] payload = HexFormat.of().parseHex("0404" + "0061626364" + "0064" + "0005");
        byte[] data = "abcabcabcd".getBytes(US_ASCII);
        assertThat(new ReferenceLz(WINDOW_LOG, new byte[0]).decode(new ReferenceInput(payload), 10, adaptiveModels()))
                .isEqualTo(data);
        assertThat(new LzPair(5, HuffmanCodec.DESCRIPTION, WINDOW_LOG, BLOCK).encode(data))
                .isEqualTo(payload);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 9})
    void readsWhatEachParserWrites(int effort) throws IOException {
        boolean adaptive = effort > 3;
        LzPair pair = new LzPair(
                effort, adaptive ? AdaptiveArithmeticCodec.DESCRIPTION : HuffmanCodec.DESCRIPTION, WINDOW_LOG, BLOCK);
        IntFunction<ReferenceCodec> models = adaptive ? adaptiveModels() : slot -> new ReferenceHuffman();
        byte[] dictionary = Samples.text(3000, 1);
        pair.encoder.preload(dictionary);
        ReferenceLz reference = new ReferenceLz(WINDOW_LOG, dictionary);
        byte[] data = Samples.join(Samples.text(2 * BLOCK, 1), Samples.varied(2 * BLOCK, 2), Samples.text(BLOCK, 3));
        for (int at = 0; at < data.length; at += BLOCK) {
            byte[] block = Arrays.copyOfRange(data, at, at + BLOCK);
            if (at == BLOCK) {
                pair.encoder.remember(block, 0, BLOCK);
                reference.remember(block);
            } else {
                assertThat(reference.decode(new ReferenceInput(pair.encode(block)), BLOCK, models))
                        .isEqualTo(block);
            }
        }
    }

    /** Parts that are sent as they are let damage reach every field. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void bothRefuseTheSameDamageAndReadTheRestAlike(int flags) {
        Random random = new Random(flags);
        LzPair pair = new LzPair(1, HuffmanCodec.DESCRIPTION, WINDOW_LOG, BLOCK);
        int refused = 0;
        int trials = 1500;
        for (int trial = 0; trial < trials; trial++) {
            RandomLzPayload sound = new RandomLzPayload(random, flags);
            byte[] payload = sound.bytes();
            if (trial % 4 == 1) {
                payload = Arrays.copyOf(payload, random.nextInt(payload.length + 2));
            } else if (trial % 4 > 1) {
                payload[random.nextInt(payload.length)] ^= (byte) (1 << random.nextInt(8));
            }
            byte[] expected = byReference(payload, sound.data().length);
            assertThat(byProduct(pair, payload, sound.data().length)).isEqualTo(expected);
            if (trial % 4 == 0) {
                assertThat(expected).isEqualTo(sound.data());
            }
            refused += expected == null ? 1 : 0;
        }
        assertThat(refused).isBetween(trials / 4, trials * 3 / 4);
    }

    private static byte[] byReference(byte[] payload, int length) {
        try {
            return new ReferenceLz(WINDOW_LOG, new byte[0])
                    .decode(new ReferenceInput(payload), length, slot -> new ReferenceHuffman());
        } catch (IOException refused) {
            return null;
        }
    }

    private static byte[] byProduct(LzPair pair, byte[] payload, int length) {
        try {
            pair.reset();
            return pair.decode(payload, length);
        } catch (CorruptDataException refused) {
            return null;
        }
    }
}

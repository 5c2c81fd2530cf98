package entropio.internal.transform.delta;

import static entropio.internal.transform.delta.DeltaPair.BLOCK;
import static entropio.internal.transform.delta.DeltaPair.FOUND;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.testing.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaEncoderTest {
    static List<CodecDescription> codecs() {
        return CodecRegistry.all();
    }

    static List<String> layouts() {
        return Signals.LAYOUTS;
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void everyCodecCodesTheParts(CodecDescription codec) throws CorruptDataException {
        byte[] sound = Signals.tones("s16le x 2", 40_000, 1);
        assertThat(new DeltaPair(4, FOUND, codec, BLOCK).roundTrip(sound, 30_001))
                .isLessThan(sound.length * 2 / 3);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void foundLayoutDoesAsWellAsTheStatedOne(String layout) throws CorruptDataException {
        byte[] data = Signals.tones(layout, 100_000, 2);
        int stated = new DeltaPair(4, layout).roundTrip(data);
        assertThat(stated).isLessThan(data.length * 7 / 8);
        assertThat(new DeltaPair(4, FOUND).roundTrip(data)).isLessThan(stated + stated / 50);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void anyBytesComeBackUnderAnyLayout(String layout) throws CorruptDataException {
        new DeltaPair(4, layout).roundTrip(Signals.medley());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9})
    void blocksOfAnyLengthComeBack(int effort) throws CorruptDataException {
        Random random = new Random(effort);
        byte[] data = Signals.medley();
        DeltaPair pair = new DeltaPair(effort, FOUND);
        for (int at = 0; at < data.length; ) {
            int end = Math.min(data.length, at + 1 + random.nextInt(1 << random.nextInt(17)));
            pair.roundTrip(Arrays.copyOfRange(data, at, end));
            at = end;
        }
    }

    @Test
    void afterResetTheOutputIsThatOfANewEncoder() throws CorruptDataException {
        byte[] data = Signals.medley();
        DeltaPair used = new DeltaPair(4, FOUND);
        used.roundTrip(data);
        for (int length : new int[] {1, 9, 300, 5000, 50_000}) {
            used.reset();
            DeltaPair fresh = new DeltaPair(4, FOUND);
            for (int at = 0; at < 3 * length; at += length) {
                byte[] block = Arrays.copyOfRange(data, at, at + length);
                assertThat(used.encode(block)).isEqualTo(fresh.encode(block));
            }
        }
    }
}

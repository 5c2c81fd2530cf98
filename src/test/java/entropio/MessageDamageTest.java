package entropio;

import static entropio.MessageMode.LOG_DICTIONARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.error.DictionaryException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.MessageSamples;
import entropio.testing.Samples;
import java.io.EOFException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MessageDamageTest {
    private static final MessageCodec READER = MessageMode.FAST.forLogs();

    static List<byte[]> messages() {
        byte[] line = MessageSamples.LOG.make(1, 2).get(0);
        return List.of(
                READER.compress(line),
                MessageMode.SMALL.forLogs().compress(line),
                READER.compress(Samples.noise(140, 1)),
                READER.compress(new byte[0]));
    }

    @ParameterizedTest
    @MethodSource("messages")
    void everyCutIsCalledACut(byte[] message) {
        for (int length = 0; length < message.length; length++) {
            byte[] cut = Arrays.copyOf(message, length);
            assertThatThrownBy(() -> READER.decompress(cut))
                    .isInstanceOfAny(EOFException.class, CorruptDataException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @ParameterizedTest
    @MethodSource("messages")
    void everyFlippedBitIsCalledDamage(byte[] message) {
        assertThat(READER.recognizes(message)).isTrue();
        for (int bit = 0; bit < Byte.SIZE * message.length; bit++) {
            byte[] damaged = message.clone();
            flip(damaged, bit);
            assertThatThrownBy(() -> READER.decompress(damaged))
                    .isInstanceOf(IOException.class)
                    .isNotInstanceOf(DictionaryException.class)
                    .hasMessageContaining("damaged");
        }
    }

    /** What a flip does to a CRC depends only on its distance from the end, so one message stands for all shorter. */
    @Test
    void noSingleFlipPassesInSixteenKibibytes() {
        byte[] message = READER.compress(Samples.noise(16 << 10, 1));
        for (int bit = 0; bit < Byte.SIZE * message.length; bit++) {
            flip(message, bit);
            assertFalse(READER.recognizes(message));
            flip(message, bit);
        }
    }

    @ParameterizedTest
    @MethodSource("messages")
    void bytesAfterTheEndAreDamage(byte[] message) {
        for (byte[] extra : List.of(new byte[1], new byte[4], message)) {
            assertThrows(CorruptDataException.class, () -> READER.decompress(Samples.join(message, extra)));
        }
    }

    @ParameterizedTest
    @MethodSource("messages")
    void wrongDictionaryIsNamedWithTheRightOne(byte[] message) {
        int wanted = LOG_DICTIONARY.id() & 0xFF_FFFF;
        int ambiguous = 0;
        for (int value = 0; value < 256; value++) {
            MessageCodec wrong = MessageCodec.fast(PresetDictionary.of(new byte[] {(byte) value}));
            assertFalse(wrong.recognizes(message));
            IOException failure = assertThrows(IOException.class, () -> wrong.decompress(message));
            assertThat(failure).hasMessageContainingAll("dictionary", String.format(Locale.ROOT, "%06x", wanted));
            if (failure instanceof DictionaryException named) {
                assertThat(named.wantedId()).isEqualTo(wanted);
            } else {
                ambiguous++;
            }
        }
        assertThat(ambiguous).isEqualTo(256 / 32);
    }

    @Test
    void streamIsNotTakenForAMessage() throws IOException {
        byte[] stream = Entropio.compress(Samples.text(100, 1), Codec.HUFFMAN);
        assertThatThrownBy(() -> READER.decompress(stream))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContaining("not a MessageCodec's");
    }

    private static void flip(byte[] bytes, int bit) {
        bytes[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
    }
}

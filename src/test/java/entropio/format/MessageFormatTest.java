package entropio.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.MessageCodec;
import entropio.PresetDictionary;
import entropio.error.CorruptDataException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.ForgedMessages;
import entropio.testing.Samples;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessageFormatTest {
    private static final List<byte[]> ORIGINALS = GoldenMessages.originals();

    private interface Reader {
        byte[] read(byte[] message) throws IOException;
    }

    @ParameterizedTest
    @EnumSource
    void goldenMessagesOpenWhole(GoldenMessages golden) throws IOException {
        assertOpens(golden, MessageCodec.fast(PresetDictionary.of(golden.dictionary()))::decompress);
    }

    @ParameterizedTest
    @EnumSource(names = "LARGE", mode = EnumSource.Mode.EXCLUDE)
    void decoderFromTheDocsOpensGoldenMessages(GoldenMessages golden) throws IOException {
        assertOpens(golden, new ReferenceMessage(golden.dictionary())::decode);
    }

    @Test
    @Tag("heavy")
    void decoderFromTheDocsOpensThoseOfALargeDictionary() throws IOException {
        byte[] content = GoldenMessages.LARGE.dictionary();
        assertThat(content.length).isGreaterThan(1 << 20);
        assertOpens(GoldenMessages.LARGE, new ReferenceMessage(content)::decode);
    }

    private static void assertOpens(GoldenMessages golden, Reader reader) throws IOException {
        List<byte[]> messages = golden.messages();
        assertThat(messages).hasSize(2 * ORIGINALS.size());
        for (int i = 0; i < messages.size(); i++) {
            assertArrayEquals(ORIGINALS.get(i % ORIGINALS.size()), reader.read(messages.get(i)), "message " + i);
        }
        assertThat(messages.stream().map(message -> message[0] >> 5)).contains(1, 2, 3);
    }

    @Test
    void bothDecodersMakeTheSameOfForgedPayloads() throws IOException {
        Set<String> findings = decodeForgeries(GoldenMessages.TRAINED);
        findings.addAll(decodeForgeries(GoldenMessages.CUT));
        assertThat(String.join("\n", findings))
                .contains(
                        "none in kind 2",
                        "none in kind 3",
                        "literals run past",
                        "match runs past its end",
                        "starts before the message",
                        "starts after the dictionary",
                        "past the dictionary's end",
                        "ends too soon",
                        "goes on after");
    }

    /** The check is made right again, so each payload reaches its decoder. Returns what was found wrong with them. */
    private static Set<String> decodeForgeries(GoldenMessages golden) throws IOException {
        PresetDictionary dictionary = PresetDictionary.of(golden.dictionary());
        MessageCodec codec = MessageCodec.fast(dictionary);
        ReferenceMessage reference = new ReferenceMessage(golden.dictionary());
        Random random = new Random(1);
        Set<String> findings = new HashSet<>();
        for (int round = 0; round < 3000; round++) {
            int kind = round % 30 == 0 ? 3 : 2;
            byte[] original = ORIGINALS.get(random.nextInt(9));
            byte[] sound = codec.compress(original);
            byte[] payload = Arrays.copyOfRange(sound, original.length < 128 ? 2 : 3, sound.length - 3);
            payload[random.nextInt(payload.length)] ^= (byte) (1 << random.nextInt(8));
            byte[] forged = ForgedMessages.of(kind, original.length << random.nextInt(2), payload, dictionary);
            byte[] decoded;
            try {
                decoded = codec.decompress(forged);
            } catch (CorruptDataException refused) {
                findings.add(refused.getMessage());
                assertThatThrownBy(() -> reference.decode(forged)).isInstanceOf(IOException.class);
                continue;
            }
            assertArrayEquals(reference.decode(forged), decoded);
            findings.add("none in kind " + kind);
        }
        return findings;
    }

    @Test
    void damagedDictionaryIsStillADictionaryAndBothDecodersAgreeOnWhich() throws IOException {
        byte[] sound = PresetDictionary.train(ORIGINALS.subList(0, 18), 2048).bytes();
        for (int at : new int[] {0, 4, 5, 6, 7, 50, 200, sound.length - 1}) {
            byte[] content = sound.clone();
            content[at] ^= 4;
            PresetDictionary dictionary = PresetDictionary.of(content);
            ReferenceMessage reference = new ReferenceMessage(content);
            for (MessageCodec codec : List.of(MessageCodec.fast(dictionary), MessageCodec.small(dictionary))) {
                assertArrayEquals(ORIGINALS.get(0), reference.decode(codec.compress(ORIGINALS.get(0))));
            }
        }
    }

    @Test
    void intactEnvelopeIsStillJudged() {
        PresetDictionary dictionary = PresetDictionary.of(Samples.text(100, 1));
        MessageCodec codec = MessageCodec.fast(dictionary).withMaxLength(Integer.MAX_VALUE);
        for (int kind : new int[] {0, 4, 7}) {
            assertThatThrownBy(() -> codec.decompress(ForgedMessages.of(kind, 9, new byte[3], dictionary)))
                    .isInstanceOf(UnsupportedFormatException.class)
                    .hasMessageContaining("kind " + kind);
        }
        assertThatThrownBy(() -> codec.decompress(ForgedMessages.of(3, 1 << 26, new byte[3], dictionary)))
                .hasMessageContaining("impossible length");
        for (int[] kindAndLength : new int[][] {{1, 2}, {1, 4}, {2, 3}, {3, 0}}) {
            byte[] forged = ForgedMessages.of(kindAndLength[0], kindAndLength[1], new byte[3], dictionary);
            assertThatThrownBy(() -> codec.decompress(forged)).hasMessageContaining("does not suit");
        }
    }
}

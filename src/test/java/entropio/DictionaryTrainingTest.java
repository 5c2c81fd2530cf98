package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.testing.MessageSamples;
import entropio.testing.Samples;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class DictionaryTrainingTest {
    private static final List<byte[]> LINES = MessageSamples.LOG.make(400, 1);
    private static final byte[] LINE = LINES.get(0);
    private static final byte[] EMPTY = {};

    static Stream<Named<List<byte[]>>> awkwardSamples() {
        return Stream.of(
                Named.of("one", List.of(LINE)),
                Named.of("six", LINES.subList(0, 6)),
                Named.of("one of one byte", List.of(new byte[1])),
                Named.of(
                        "many of one byte",
                        IntStream.range(0, 999).mapToObj(i -> Samples.run(i, 1)).toList()),
                Named.of("empty ones among them", List.of(EMPTY, LINE, EMPTY, EMPTY, LINES.get(1), EMPTY)),
                Named.of("400 equal", Collections.nCopies(400, LINE)),
                Named.of("noise", List.of(Samples.noise(20_000, 1))),
                Named.of("one long", List.of(Samples.varied(100_000, 1))));
    }

    @ParameterizedTest
    @MethodSource("awkwardSamples")
    void anySamplesGiveADictionaryThatFitsAndCodesAnything(List<byte[]> samples) throws IOException {
        byte[] values = new byte[256];
        IntStream.range(0, 256).forEach(value -> values[value] = (byte) value);
        byte[] twice = Samples.join(values, values);
        for (int size : new int[] {1, 2, 63, 64, 2047, 2048, 32 << 10}) {
            PresetDictionary dictionary = PresetDictionary.train(samples, size);
            assertThat(dictionary.bytes().length).isBetween(1, size);
            for (MessageMode mode : MessageMode.values()) {
                mode.roundTrip(dictionary, List.of(values, EMPTY, LINE));
                // Not stored, so every byte value went through the coder.
                assertThat(mode.roundTrip(dictionary, List.of(Samples.join(twice, twice, twice))))
                        .isLessThan(3L * twice.length);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void oneSampleIsEnoughToShrinkItsLike(MessageMode mode) throws IOException {
        assertThat(mode.roundTrip(PresetDictionary.train(List.of(LINE), 32 << 10), LINES.subList(1, 2)))
                .isLessThan(LINE.length * 2 / 3);
    }

    @Test
    void whatIsLackingIsNamed() {
        assertThatThrownBy(() -> PresetDictionary.train(List.of(), 100))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no samples");
        assertThatThrownBy(() -> PresetDictionary.train(List.of(EMPTY, EMPTY), 100))
                .hasMessageContaining("every sample is empty");
        for (int size : new int[] {0, (16 << 20) + 1}) {
            assertThatThrownBy(() -> PresetDictionary.train(LINES, size))
                    .hasMessageContainingAll("1 byte to 16 MiB", "is " + size);
        }
    }

    @Test
    void sameSamplesGiveTheSameDictionaryAndItsBytesRestoreIt() {
        PresetDictionary dictionary = PresetDictionary.train(LINES, 4096);
        byte[] saved = dictionary.bytes();
        assertArrayEquals(
                saved,
                PresetDictionary.train(MessageSamples.LOG.make(400, 1), 4096).bytes());
        assertThat(PresetDictionary.of(saved).id()).isEqualTo(dictionary.id());
        saved[0]++;
        assertThat(dictionary.bytes()).isNotEqualTo(saved);
    }

    @ParameterizedTest
    @EnumSource
    void trainingCoversEveryKindAmongTheSamples(MessageMode mode) throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (MessageSamples kind : MessageSamples.values()) {
            samples.addAll(kind.make(300, 1));
        }
        PresetDictionary trained = PresetDictionary.train(samples, 8 << 10);
        PresetDictionary unrelated = PresetDictionary.train(List.of(Samples.text(50_000, 9)), 8 << 10);
        for (MessageSamples kind : MessageSamples.values()) {
            List<byte[]> messages = kind.make(50, 2);
            assertThat(mode.roundTrip(trained, messages))
                    .as(kind.name())
                    .isLessThan(mode.roundTrip(unrelated, messages) * 3 / 4);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEVEL_1", "LEVEL_3", "LEVEL_5", "LEVEL_6", "LEVEL_8"})
    void trainedDictionaryServesStreams(Level level) throws IOException {
        Options plain = Options.defaults();
        Options primed = plain.withDictionary(MessageMode.LOG_DICTIONARY);
        byte[] data = Samples.logLines(1, 5)[0];
        byte[] member = Entropio.compress(data, level, primed);
        assertArrayEquals(data, Entropio.decompress(member, primed));
        assertThat(member.length).isLessThan(Entropio.compress(data, level, plain).length * 2 / 3);
    }
}

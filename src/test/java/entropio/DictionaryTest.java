package entropio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.DictionaryException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class DictionaryTest {
    private static final PresetDictionary LOGS = PresetDictionary.of(Samples.join(Samples.logLines(400, 1)));
    private static final byte[] MESSAGE = Samples.logLines(1, 2)[0];

    @EveryCodecAndMode
    void dictionaryPrimesEveryModelAndWindowAndIsOtherwiseRefused(Format format) throws IOException {
        Options options = format.options().withDictionary(LOGS).withBlockSize(120);
        if (!format.takesDictionary()) {
            assertThatThrownBy(() -> Entropio.compress(MESSAGE, format.codec(), options))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("adaptive");
            return;
        }
        byte[] primed = Entropio.compress(MESSAGE, format.codec(), options);
        byte[] plain = format.compress(MESSAGE, 120);
        assertThat(primed.length).isLessThan(plain.length);
        assertArrayEquals(
                Samples.join(MESSAGE, MESSAGE, MESSAGE, MESSAGE),
                Entropio.decompress(Samples.join(primed, primed, plain, primed), options));
    }

    @Test
    void missingOrWrongDictionaryGivesTheIdWanted() {
        byte[] member = Entropio.compress(MESSAGE, Codec.PPM, Options.defaults().withDictionary(LOGS));
        for (Options options :
                List.of(Options.defaults(), Options.defaults().withDictionary(PresetDictionary.of(MESSAGE)))) {
            DictionaryException refusal =
                    assertThrows(DictionaryException.class, () -> Entropio.decompress(member, options));
            assertThat(refusal.wantedId()).isEqualTo(LOGS.id());
            assertThat(refusal).hasMessageContaining(String.format(Locale.ROOT, "%08x", LOGS.id()));
        }
    }

    @Test
    void idIsTheCrc32cOfACopyOfTheContent() throws IOException {
        byte[] content = "123456789".getBytes(US_ASCII);
        Options options = Options.defaults().withDictionary(PresetDictionary.of(content));
        PresetDictionary same = PresetDictionary.of(content.clone());
        Arrays.fill(content, (byte) 'e');
        assertThat(same.id()).isEqualTo(0xE3069283);
        byte[] member = Entropio.compress(MESSAGE, Codec.PPM, options);
        assertArrayEquals(
                MESSAGE, Entropio.decompress(member, Options.defaults().withDictionary(same)));
        assertThrows(IllegalArgumentException.class, () -> PresetDictionary.of(new byte[0]));
        assertThrows(IllegalArgumentException.class, () -> PresetDictionary.of(new byte[(16 << 20) + 1]));
    }

    @Test
    void oneDictionaryServesManyThreadsAndSettingsAtOnce() throws Exception {
        PresetDictionary shared = PresetDictionary.of(Samples.join(Samples.logLines(20, 3)));
        List<Callable<byte[]>> tasks = new ArrayList<>();
        for (int round = 0; round < 24; round++) {
            for (Codec codec : Codec.values()) {
                Options options = Options.defaults().withDictionary(shared).withOrder(2 + round / 6);
                if (codec.isAdaptive()) {
                    tasks.add(() -> Entropio.decompress(Entropio.compress(MESSAGE, codec, options), options));
                }
            }
        }
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Future<byte[]> result : pool.invokeAll(tasks)) {
                assertArrayEquals(MESSAGE, result.get());
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void primedModelsAreFewAndStayWithinTheLimit() throws IOException {
        byte[] content = Samples.text(60_000, 7);
        byte[] message = Samples.text(200, 7);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        Options small = Options.defaults().withModelMemory(4 << 20).withDictionary(PresetDictionary.of(content));
        for (int order = 1; order <= 12; order++) {
            file.writeBytes(Entropio.compress(message, Codec.PPM, small.withOrder(order)));
        }
        long needed = Entropio.list(new ByteArrayInputStream(file.toByteArray()))
                .get(0)
                .memoryNeeded();
        for (long spare : new long[] {0, 3 << 20, 500 << 20}) {
            PresetDictionary dictionary = PresetDictionary.of(content);
            Options limited = Options.defaults().withDictionary(dictionary).withMemoryLimit(needed + spare);
            assertThat(Entropio.decompress(file.toByteArray(), limited)).hasSize(12 * message.length);
            assertThat(dictionary.models().bytesHeld()).isBetween(Math.min(spare, 1), Math.min(spare, 16 << 20));
        }
    }

    @Test
    void membersTooShortToCodePrimeNoModel() throws IOException {
        byte[] content = Samples.text(5000, 8);
        byte[] member = Entropio.compress(
                new byte[] {(byte) 0xF0}, Codec.PPM, Options.defaults().withDictionary(PresetDictionary.of(content)));
        PresetDictionary dictionary = PresetDictionary.of(content);
        assertThat(Entropio.decompress(member, Options.defaults().withDictionary(dictionary)))
                .hasSize(1);
        assertThat(dictionary.models().bytesHeld()).isZero();
    }
}

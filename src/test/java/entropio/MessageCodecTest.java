package entropio;

import static entropio.MessageMode.LOG_DICTIONARY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import entropio.error.OutputLimitException;
import entropio.testing.Allocations;
import entropio.testing.MessageSamples;
import entropio.testing.Samples;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MessageCodecTest {
    private static final List<byte[]> LINES = MessageSamples.LOG.make(40, 2);
    private static final byte[] LINE = LINES.get(0);

    @ParameterizedTest
    @EnumSource
    void everyKindOfMessageShrinksAndSmallBeatsFast(MessageSamples kind) throws IOException {
        PresetDictionary dictionary = PresetDictionary.train(kind.make(1000, 1), 16 << 10);
        List<byte[]> messages = kind.make(200, 2);
        long original = messages.stream().mapToLong(message -> message.length).sum();
        long fast = MessageMode.FAST.roundTrip(dictionary, messages);
        assertThat(fast).isLessThan(original * 3 / 4);
        assertThat(MessageMode.SMALL.roundTrip(dictionary, messages)).isLessThan(fast);
    }

    @ParameterizedTest
    @EnumSource
    void noiseGrowsByTheOverheadAlone(MessageMode mode) throws IOException {
        for (int[] lengthAndGrowth : new int[][] {{0, 5}, {1, 5}, {127, 5}, {128, 6}, {16_383, 6}, {16_384, 7}}) {
            int length = lengthAndGrowth[0];
            assertThat(mode.roundTrip(LOG_DICTIONARY, List.of(Samples.noise(length, 3))))
                    .isEqualTo(length + lengthAndGrowth[1])
                    .isEqualTo(MessageCodec.maxCompressedLength(length));
        }
    }

    @ParameterizedTest
    @EnumSource
    void splicesOfTheDictionaryAndThemselvesComeBack(MessageMode mode) throws IOException {
        Random random = new Random(4);
        for (int round = 0; round < 60; round++) {
            byte[] content = round % 3 == 0
                    ? LOG_DICTIONARY.bytes()
                    : Samples.varied(1 + random.nextInt(1 << random.nextInt(13)), round);
            List<byte[]> messages = new ArrayList<>(List.of(content, Samples.join(content, content)));
            for (int i = 0; i < 20; i++) {
                messages.add(splice(content, random));
            }
            mode.roundTrip(round % 3 == 0 ? LOG_DICTIONARY : PresetDictionary.of(content), messages);
        }
    }

    /** Favours the source's two ends, where a match must stop. */
    private static byte[] splice(byte[] content, Random random) {
        byte[] message = {};
        for (int parts = random.nextInt(8); parts >= 0; parts--) {
            byte[] source = random.nextBoolean() ? content : message;
            int length = Math.min(source.length, random.nextInt(1 << random.nextInt(8)));
            int from = random.nextInt(3) * (source.length - length) / 2;
            message = Samples.join(
                    message,
                    Arrays.copyOfRange(source, from, from + length),
                    Samples.skewed(random.nextInt(3), random.nextLong()));
        }
        return message;
    }

    @ParameterizedTest
    @EnumSource
    @Tag("heavy")
    void tenMegabytesComeBack(MessageMode mode) throws IOException {
        byte[] part = Samples.varied(100_000, 5);
        byte[] message = Samples.join(part, Samples.run(7, 9_800_000), part);
        assertThat(mode.roundTrip(LOG_DICTIONARY, List.of(message))).isLessThan(150_000);
    }

    @ParameterizedTest
    @EnumSource
    void messageStandsAloneAndEitherKindReadsIt(MessageMode mode) throws IOException {
        byte[] first = mode.forLogs().compress(LINE);
        mode.roundTrip(LOG_DICTIONARY, LINES);
        assertArrayEquals(first, mode.forLogs().compress(LINE));
        for (MessageMode reader : MessageMode.values()) {
            assertArrayEquals(
                    LINE,
                    reader.with(PresetDictionary.of(LOG_DICTIONARY.bytes())).decompress(first));
        }
    }

    @ParameterizedTest
    @EnumSource
    void arrayFormsTouchOnlyWhatTheyCountAndMayOverlap(MessageMode mode) throws IOException {
        MessageCodec codec = mode.forLogs();
        for (byte[] message : List.of(LINE, Samples.noise(30, 1), Samples.run('x', 99), new byte[0])) {
            byte[] compressed = codec.compress(message);
            byte[] target = Samples.run(9, compressed.length + 43);
            assertThat(codec.compress(padded(message), 3, message.length, target, 3))
                    .isEqualTo(compressed.length);
            assertArrayEquals(padded(compressed), target);

            target = Samples.run(9, message.length + 43);
            assertThat(codec.decompress(padded(compressed), 3, compressed.length, target, 3))
                    .isEqualTo(message.length);
            assertArrayEquals(padded(message), target);

            codec.decompress(target, 1, codec.compress(target, 3, message.length, target, 1), target, 0);
            assertArrayEquals(message, Arrays.copyOf(target, message.length));
        }
    }

    private static byte[] padded(byte[] bytes) {
        return Samples.join(Samples.run(9, 3), bytes, Samples.run(9, 40));
    }

    @ParameterizedTest
    @EnumSource
    void buffersOfEveryKindGiveTheSameBytesAsArrays(MessageMode mode) throws IOException {
        MessageCodec codec = mode.forLogs();
        byte[] compressed = codec.compress(LINE);
        for (int from = 0; from < 3; from++) {
            for (int to = 0; to < 2; to++) {
                ByteBuffer source = buffers(LINE).get(from);
                ByteBuffer target = buffers(new byte[compressed.length]).get(to);
                assertThat(codec.compress(source, target)).isEqualTo(compressed.length);
                assertThat(source.remaining() + target.remaining()).isZero();
                assertThat(target.reset()).isEqualTo(ByteBuffer.wrap(compressed));

                source = buffers(compressed).get(from);
                target = buffers(new byte[LINE.length]).get(to);
                assertThat(codec.decompress(source, target)).isEqualTo(LINE.length);
                assertThat(source.remaining() + target.remaining()).isZero();
                assertThat(target.reset()).isEqualTo(ByteBuffer.wrap(LINE));
            }
        }
    }

    /** A slice, a direct one and a read-only one, each marked at a position after its start. */
    private static List<ByteBuffer> buffers(byte[] bytes) {
        byte[] padded = padded(bytes);
        return List.of(
                ByteBuffer.wrap(padded, 1, 2 + bytes.length).slice().position(2).mark(),
                ByteBuffer.allocateDirect(padded.length)
                        .put(padded)
                        .limit(3 + bytes.length)
                        .position(3)
                        .mark(),
                ByteBuffer.wrap(padded, 3, bytes.length).asReadOnlyBuffer().mark());
    }

    @ParameterizedTest
    @EnumSource
    void targetThatIsTooSmallIsLeftAsItWas(MessageMode mode) {
        MessageCodec codec = mode.forLogs();
        byte[] compressed = codec.compress(LINE);
        ByteBuffer source = ByteBuffer.wrap(LINE);
        ByteBuffer packed = ByteBuffer.wrap(compressed);
        ByteBuffer target = ByteBuffer.allocate(compressed.length - 1);
        assertThatThrownBy(() -> codec.compress(source, target))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("room for " + target.capacity());
        assertThrows(IllegalArgumentException.class, () -> codec.compress(LINE, 0, LINE.length, target.array(), 0));
        assertThat(assertThrows(OutputLimitException.class, () -> codec.decompress(packed, target))
                        .needed())
                .isEqualTo(LINE.length);
        assertThrows(
                OutputLimitException.class,
                () -> codec.decompress(compressed, 0, compressed.length, target.array(), 0));
        assertThat(source.position() + packed.position() + target.position()).isZero();
        assertThat(target.array()).containsOnly(0);
    }

    @Test
    void badArgumentsAreRefused() {
        MessageCodec codec = MessageMode.FAST.forLogs();
        byte[] room = new byte[999];
        ByteBuffer buffer = ByteBuffer.wrap(room);
        assertThrows(IndexOutOfBoundsException.class, () -> codec.compress(LINE, 1, LINE.length, room, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> codec.compress(LINE, 0, 1, room, -1));
        assertThrows(IndexOutOfBoundsException.class, () -> codec.decompress(LINE, 0, -1, room, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> codec.decompress(LINE, 0, 9, room, 1000));
        assertThrows(IllegalArgumentException.class, () -> codec.compress(buffer, buffer));
        assertThrows(ReadOnlyBufferException.class, () -> codec.decompress(buffer, buffer.asReadOnlyBuffer()));
        assertThatThrownBy(() -> codec.withMaxLength(-1)).hasMessageContaining("negative");
        assertThatThrownBy(() -> MessageCodec.maxCompressedLength(64 << 20)).hasMessageContaining("64 MiB");
    }

    @ParameterizedTest
    @EnumSource
    void lengthOverTheLimitIsRefusedBeforeItIsAllocated(MessageMode mode) throws IOException {
        byte[] message = new byte[1 << 20];
        MessageCodec exact = mode.forLogs().withMaxLength(message.length);
        MessageCodec tight = exact.withMaxLength(message.length - 1);
        byte[] compressed = exact.compress(message);
        assertArrayEquals(message, exact.decompress(compressed));
        Runnable refusals = () -> {
            assertThatThrownBy(() -> tight.decompress(compressed))
                    .isInstanceOf(OutputLimitException.class)
                    .hasMessageContainingAll("1,048,576", "1,048,575", "withMaxLength");
            assertThrows(IllegalArgumentException.class, () -> tight.compress(message));
        };
        refusals.run(); // The first run loads classes.
        assertThat(Allocations.allocatedBy(refusals)).isLessThan(200_000);
    }

    @Test
    void limitIsSixteenMebibytesUntilItIsRaised() throws IOException {
        MessageCodec codec = MessageMode.FAST.forLogs();
        MessageCodec raised = codec.withMaxLength(Integer.MAX_VALUE);
        byte[] message = new byte[(16 << 20) + 1];
        byte[] compressed = raised.compress(message);
        assertArrayEquals(message, raised.decompress(compressed));
        assertThat(assertThrows(OutputLimitException.class, () -> codec.decompress(compressed))
                        .limit())
                .isEqualTo(16 << 20);
        assertThatThrownBy(() -> raised.compress(new byte[64 << 20])).hasMessageContaining("needs a stream");
    }

    @ParameterizedTest
    @EnumSource
    void nothingOfTheDictionarysSizeIsAllocatedForAMessage(MessageMode mode) {
        MessageCodec codec = mode.with(PresetDictionary.of(Samples.text(128 << 10, 1)));
        codec.compress(LINE);
        assertThat(Allocations.allocatedBy(() -> codec.compress(LINE))).isLessThan(24 << 10);
    }

    @Test
    void manyThreadsShareOneDictionary() throws Exception {
        race(Executors.newFixedThreadPool(8), 16);
    }

    @Test
    void manyVirtualThreadsShareOneDictionary() throws Exception {
        assumeTrue(Runtime.version().feature() >= 21, "this JVM has no virtual threads");
        race(
                (ExecutorService) Executors.class
                        .getMethod("newVirtualThreadPerTaskExecutor")
                        .invoke(null),
                100);
    }

    /** The dictionary is new, so the threads also race to build its tables. */
    private static void race(ExecutorService threads, int tasks) throws Exception {
        PresetDictionary dictionary = PresetDictionary.of(LOG_DICTIONARY.bytes());
        Callable<List<Long>> task = () ->
                List.of(MessageMode.SMALL.roundTrip(dictionary, LINES), MessageMode.FAST.roundTrip(dictionary, LINES));
        try {
            List<Future<List<Long>>> results = threads.invokeAll(Collections.nCopies(tasks, task));
            List<Long> alone = task.call();
            for (Future<List<Long>> result : results) {
                assertThat(result.get()).isEqualTo(alone);
            }
        } finally {
            threads.shutdown();
        }
    }
}

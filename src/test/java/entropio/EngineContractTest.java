package entropio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import entropio.testing.Allocations;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EngineContractTest {
    private static final byte[] DATA = Format.threeBlocks();
    private static final byte[] HELLO = "hello".getBytes(US_ASCII);

    @EveryCodecAndMode
    void givesAndTakesTheStreamsBytesHoweverTheyAreCut(Format format) throws IOException {
        byte[][] messages = {Samples.varied(9000, 1), {}, HELLO, Samples.noise(6000, 2), Samples.text(2500, 3)};
        List<Options> variants = new ArrayList<>(List.of(
                format.options(),
                format.options().withBlockSize(2500),
                format.options().withBlockSize(1000).withSyncFlush(false),
                format.options().withBlockSize(700).withThreads(2).withIndependentBlocks(format.independent())));
        if (format.takesDictionary()) {
            variants.add(format.options().withDictionary(PresetDictionary.of(Samples.text(3000, 3))));
        }
        Random random = new Random(format.toString().hashCode());
        for (Options options : variants) {
            ByteArrayOutputStream streamed = new ByteArrayOutputStream();
            try (OutputStream out = new EntropioOutputStream(streamed, format.codec(), options)) {
                for (int i = 0; i < messages.length; i++) {
                    if (i > 0) {
                        out.flush();
                    }
                    out.write(messages[i]);
                }
            }
            byte[] member = Engines.encode(new EntropioEncoder(format.codec(), options), random, messages);
            assertArrayEquals(streamed.toByteArray(), member);

            ByteArrayOutputStream data = new ByteArrayOutputStream();
            EntropioDecoder decoder = new EntropioDecoder(options);
            assertThat(Engines.decode(decoder, Samples.join(member, HELLO), 0, data, random))
                    .isEqualTo(member.length);
            assertThat(decoder.finished()).isTrue();
            assertThat(decoder.uncompressedBytes()).isEqualTo(data.size());
            assertThat(decoder.compressedBytes()).isEqualTo(member.length);
            assertArrayEquals(Samples.join(messages), data.toByteArray());
        }
    }

    @EveryCodecAndMode
    void flushGivesTheSameBytesIntoAnyBufferAndNothingTwice(Format format) throws IOException {
        ByteArrayOutputStream flushed = new ByteArrayOutputStream();
        OutputStream out = format.writer(flushed);
        out.write(HELLO);
        out.flush();
        EntropioEncoder encoder = new EntropioEncoder(format.codec(), format.options());
        for (int size = 1; size <= flushed.size() + 1; size++) {
            ByteArrayOutputStream got = new ByteArrayOutputStream();
            byte[] buffer = new byte[size];
            encoder.reset();
            encoder.setInput(HELLO);
            int count;
            do {
                encoder.flush();
                count = encoder.encode(buffer);
                got.write(buffer, 0, count);
            } while (count > 0);
            assertArrayEquals(flushed.toByteArray(), got.toByteArray());
        }
        EntropioDecoder decoder = new EntropioDecoder();
        decoder.setInput(flushed.toByteArray());
        assertThat(decoder.decode(new byte[9])).isEqualTo(5);
        assertThat(decoder.finished()).isFalse();
    }

    @EveryCodecAndMode
    void allArrivesLongAfterTheInputIsUsedUp(Format format) throws IOException {
        byte[] member = format.compress(Samples.run('x', 65_537));
        EntropioDecoder decoder = new EntropioDecoder();
        decoder.setInput(member, 0, member.length - 1);
        assertThat(drain(decoder)).isEqualTo(Samples.run('x', 65_537));
        assertThat(decoder.needsInput()).isTrue();
        assertThat(decoder.finished()).isFalse();
        decoder.setInput(member, member.length - 1, 1);
        assertThat(decoder.decode(new byte[0])).isZero();
        assertThat(decoder.finished()).isTrue();
    }

    @EveryCodecAndMode
    void twoMembersSplitAtEveryOffsetLeaveAnExactRemainder(Format format) throws IOException {
        byte[] first = format.compress(Arrays.copyOf(DATA, 100), 60);
        byte[] file = Samples.join(first, format.compress(HELLO));
        EntropioDecoder decoder = new EntropioDecoder();
        for (int split = 0; split <= file.length; split++) {
            decoder.reset();
            decoder.setInput(file, 0, split);
            byte[] data = drain(decoder);
            assertThat(decoder.finished()).isEqualTo(split >= first.length);
            assertThat(decoder.remaining()).isEqualTo(Math.max(0, split - first.length));
            if (!decoder.finished()) {
                decoder.setInput(file, split, file.length - split);
                data = Samples.join(data, drain(decoder));
                assertThat(decoder.remaining()).isEqualTo(file.length - first.length);
            }
            assertArrayEquals(Arrays.copyOf(DATA, 100), data);
            decoder.reset();
            decoder.setInput(file, first.length, file.length - first.length);
            assertThat(decoder.decode(new byte[5])).isEqualTo(5);
            assertThat(decoder.finished())
                    .as("finished by a buffer of just the right size")
                    .isTrue();
        }
    }

    @EveryCodecAndMode
    void resetGivesTheBytesOfANewEngineWhereverItComes(Format format) throws IOException {
        byte[] first = Samples.varied(30_000, 4);
        byte[] second = Samples.join(Samples.text(3000, 4), Arrays.copyOfRange(first, 6000, 12_000));
        Random random = new Random(4);
        for (int threads = 1; threads <= (format.independent() ? 2 : 1); threads++) {
            Options options = format.options()
                    .withBlockSize(3000)
                    .withThreads(threads)
                    .withIndependentBlocks(format.independent());
            byte[] expected = Entropio.compress(second, format.codec(), options);
            byte[] other = Entropio.compress(first, format.codec(), options);
            EntropioEncoder encoder = new EntropioEncoder(format.codec(), options);
            EntropioDecoder decoder = new EntropioDecoder(options);
            for (int room : new int[] {100_000, 5000, 3}) {
                encoder.setInput(first);
                encoder.finish();
                encoder.encode(new byte[room]);
                encoder.reset();
                assertArrayEquals(expected, Engines.encode(encoder, random, second));
                encoder.reset();

                decoder.setInput(other);
                decoder.decode(new byte[room]);
                decoder.reset();
                decoder.setInput(expected);
                assertArrayEquals(second, drain(decoder));
                decoder.reset();
            }
        }
    }

    @EveryCodecAndMode
    void faultsAreTheStreamsAndComeAfterTheSoundBytes(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        Random random = new Random(5);
        EntropioDecoder decoder = new EntropioDecoder();
        for (int at = 0; at < member.length; at += 3) {
            byte[] damaged = member.clone();
            damaged[at] ^= 0x10;
            ByteArrayOutputStream streamed = new ByteArrayOutputStream();
            Throwable expected = catchThrowable(
                    () -> new EntropioInputStream(new ByteArrayInputStream(damaged)).transferTo(streamed));
            ByteArrayOutputStream data = new ByteArrayOutputStream();
            decoder.reset();
            Throwable found = catchThrowable(() -> Engines.decode(decoder, damaged, 0, data, random));

            assertArrayEquals(streamed.toByteArray(), data.toByteArray());
            assertThat(decoder.finished()).isEqualTo(expected == null);
            assertThat(String.valueOf(found))
                    .isEqualTo(expected instanceof EOFException ? "null" : String.valueOf(expected));
            if (found != null) {
                assertThatThrownBy(() -> decoder.decode(new byte[1])).hasSameClassAs(found);
            }
        }
    }

    @Test
    void faultAfterSoundBytesIsNotTakenForANeedOfInput() throws IOException {
        byte[] member = Entropio.compress(DATA, Codec.HUFFMAN);
        member[member.length - 1] ^= 1;
        EntropioDecoder decoder = new EntropioDecoder();
        decoder.setInput(member);
        assertThat(decoder.decode(new byte[1000])).isEqualTo(DATA.length);
        assertThat(decoder.needsInput()).isFalse();
        assertThrows(CorruptDataException.class, () -> decoder.decode(new byte[1000]));
    }

    @Test
    void limitsAreTheStreams() {
        byte[] member = Entropio.compress(DATA, Codec.PPM);
        EntropioDecoder small = new EntropioDecoder(Options.defaults().withMemoryLimit(1 << 20));
        small.setInput(member);
        assertThrows(MemoryLimitException.class, () -> drain(small));
        EntropioDecoder capped = new EntropioDecoder(Options.defaults().withOutputLimit(DATA.length - 1));
        capped.setInput(member);
        assertThrows(OutputLimitException.class, () -> drain(capped));
    }

    @Test
    void resetUsesTheTablesAgain() {
        byte[] data = Samples.text(100_000, 6);
        byte[] member = new byte[data.length];
        EntropioEncoder encoder = new EntropioEncoder(Codec.PPM);
        EntropioDecoder decoder = new EntropioDecoder();
        Runnable roundTrip = () -> {
            encoder.reset();
            encoder.setInput(data);
            encoder.finish();
            decoder.reset();
            decoder.setInput(member, 0, encoder.encode(member));
            assertThat(catchThrowable(() -> decoder.decode(data))).isNull();
            assertThat(decoder.finished()).isTrue();
        };
        assertThat(Allocations.allocatedBy(roundTrip)).isGreaterThan(1 << 20);
        assertThat(Allocations.allocatedBy(roundTrip)).isLessThan(20_000);
    }

    @Test
    void resetLetsGoOfTheInput() throws IOException {
        EntropioEncoder encoder =
                new EntropioEncoder(Codec.HUFFMAN, Options.defaults().withBlockSize(100));
        EntropioDecoder decoder = new EntropioDecoder();
        byte[] input = Entropio.compress(DATA, Codec.HUFFMAN);
        WeakReference<byte[]> held = new WeakReference<>(input);
        encoder.setInput(input);
        decoder.setInput(input);
        encoder.encode(new byte[1]);
        decoder.decode(new byte[1]);
        input = null;
        encoder.reset();
        decoder.reset();
        System.gc();
        assertThat(held.get()).isNull();
        assertThat(encoder.needsInput() && decoder.needsInput()).isTrue();
    }

    @Test
    void misuseIsRefused() {
        EntropioEncoder encoder = new EntropioEncoder(Codec.HUFFMAN);
        EntropioDecoder decoder = new EntropioDecoder();
        ByteBuffer readOnly = ByteBuffer.allocate(9).asReadOnlyBuffer();
        assertThrows(ReadOnlyBufferException.class, () -> encoder.encode(readOnly));
        assertThrows(ReadOnlyBufferException.class, () -> decoder.decode(readOnly));
        assertThrows(IndexOutOfBoundsException.class, () -> encoder.setInput(HELLO, 3, 3));
        assertThrows(IndexOutOfBoundsException.class, () -> decoder.decode(HELLO, -1, 3));
        encoder.finish();
        encoder.encode(new byte[1]);
        assertThrows(IllegalStateException.class, () -> encoder.setInput(HELLO));
    }

    private static byte[] drain(EntropioDecoder decoder) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        byte[] buffer = new byte[77];
        for (int count = decoder.decode(buffer); count > 0; count = decoder.decode(buffer)) {
            data.write(buffer, 0, count);
        }
        return data.toByteArray();
    }
}

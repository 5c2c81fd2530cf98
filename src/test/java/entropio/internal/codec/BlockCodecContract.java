package entropio.internal.codec;

import static entropio.testing.Allocations.allocatedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import entropio.error.CorruptDataException;
import entropio.testing.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What {@link BlockCodec} promises the frame. Each codec's test extends this. */
public abstract class BlockCodecContract {
    private static final int GUARD = 19;
    private static final byte GUARD_VALUE = 0x5A;

    protected abstract CodecDescription description();

    protected BlockCodec newCodec() {
        return TestCodecs.create(description(), 0, 0);
    }

    /** Encodes from inside a larger array into a dirty buffer of the least size; null if coding does not pay. */
    protected static byte[] encode(BlockCodec codec, byte[] block) {
        byte[] data = Samples.join(Samples.noise(GUARD, 1), block, Samples.noise(block.length % 2 * GUARD, 2));
        byte[] payload = Samples.run(0xA7, block.length + BlockCodec.SLACK);
        int length = codec.encode(data, GUARD, block.length, payload);
        return length < block.length ? Arrays.copyOf(payload, length) : null;
    }

    /** Decodes between guard bytes, which must survive. */
    protected static byte[] decode(BlockCodec codec, byte[] payload, int length) throws CorruptDataException {
        int after = length % 2 * GUARD;
        byte[] data = Samples.run(GUARD_VALUE, GUARD + length + after);
        try {
            codec.decode(
                    Arrays.copyOf(payload, payload.length + BlockCodec.SLACK), payload.length, data, GUARD, length);
        } finally {
            assertArrayEquals(Samples.run(GUARD_VALUE, GUARD), Arrays.copyOf(data, GUARD));
            assertArrayEquals(Samples.run(GUARD_VALUE, after), Arrays.copyOfRange(data, GUARD + length, data.length));
        }
        return Arrays.copyOfRange(data, GUARD, GUARD + length);
    }

    /**
     * Passes the blocks through one encoder and one decoder as the frame would, and returns the bytes sent.
     *
     * @param leastCoded how many of them must be coded rather than declined
     */
    protected long roundTrip(int leastCoded, byte[]... blocks) throws CorruptDataException {
        BlockCodec encoder = newCodec();
        BlockCodec decoder = newCodec();
        long sent = 0;
        int coded = 0;
        for (byte[] block : blocks) {
            byte[] payload = encode(encoder, block);
            if (payload == null) {
                decoder.learn(block, 0, block.length);
            } else {
                coded++;
                assertArrayEquals(block, decode(decoder, payload, block.length));
            }
            sent += payload == null ? block.length : payload.length;
        }
        assertThat(coded).as("blocks coded, of %d", blocks.length).isGreaterThanOrEqualTo(leastCoded);
        return sent;
    }

    @Test
    public void textShrinks() throws CorruptDataException {
        assertTrue(roundTrip(1, Samples.text(50_000, 1)) < 42_000);
    }

    @Test
    public void runsShrink() throws CorruptDataException {
        for (int value : new int[] {0, 'a', 255}) {
            assertTrue(roundTrip(1, Samples.run(value, 1000)) < 300);
        }
        assertTrue(roundTrip(2, Samples.run(7, 300_000), Samples.skewed(999, 1), Samples.run(7, 999)) < 80_000);
    }

    @Test
    public void everyShortLengthRoundTrips() throws CorruptDataException {
        List<byte[]> blocks = new ArrayList<>();
        for (int length = 1; length <= 130; length++) {
            byte[] mostlyZeros = new byte[length];
            mostlyZeros[length / 3] = 1;
            roundTrip(length < 100 ? 0 : 1, mostlyZeros);
            blocks.add(mostlyZeros);
            blocks.add(Samples.text(length, length));
        }
        roundTrip(100, blocks.toArray(byte[][]::new));
    }

    @Test
    public void lengthsAroundPowersOfTwoRoundTrip() throws CorruptDataException {
        for (int length = 256; length <= 65_536; length *= 2) {
            roundTrip(
                    length < 1024 ? 1 : 2,
                    Samples.text(length - 1, 1),
                    Samples.skewed(length, 2),
                    Samples.varied(length + 1, 3));
        }
    }

    @Test
    public void blockLongerThanPreferredRoundTrips() throws CorruptDataException {
        roundTrip(1, Samples.varied(2 * description().preferredBlockSize() + 3, 4));
    }

    @Test
    public void modelsStayInStepAcrossBlocksThatDoNotFit() throws CorruptDataException {
        roundTrip(
                3,
                Samples.text(3000, 1),
                Samples.noise(9000, 2),
                Samples.text(3000, 3),
                Samples.noise(1, 4),
                Samples.noise(300, 5),
                Samples.text(30_000, 6));
    }

    @Test
    public void fibonacciCountsRoundTrip() throws CorruptDataException {
        List<byte[]> runs = new ArrayList<>();
        for (int symbol = 0, count = 1, next = 1; symbol < 24; symbol++, next += count, count = next - count) {
            runs.add(Samples.run(symbol, count));
        }
        roundTrip(1, Samples.join(runs.toArray(byte[][]::new)));
    }

    @Test
    public void payloadDoesNotDependOnTheBufferThatItIsWrittenTo() {
        byte[] block = Samples.varied(20_000, 5);
        byte[] roomy = new byte[4 * block.length];
        int length = newCodec().encode(block, 0, block.length, roomy);
        assertArrayEquals(encode(newCodec(), block), length < block.length ? Arrays.copyOf(roomy, length) : null);
    }

    @Test
    public void resetForgetsEverything() {
        BlockCodec used = newCodec();
        encode(used, Samples.varied(150_000, 6));
        used.reset();
        BlockCodec fresh = newCodec();
        for (byte[] block : List.of(Samples.text(700, 7), Samples.varied(90_000, 8))) {
            assertArrayEquals(encode(fresh, block), encode(used, block));
        }
    }

    /** A model that has seen little is wiped in another way than one that has seen much. */
    @Test
    public void resetForgetsAShortMessageWhetherCodedOrCopied() {
        BlockCodec used = newCodec();
        BlockCodec copy = newCodec();
        for (int length : new int[] {1, 5, 30, 127, 128, 129, 256, 257, 600}) {
            for (byte[] message : List.of(Samples.text(length, length), Samples.noise(length, length))) {
                byte[] next = Samples.join(Samples.text(20, 1), message, message, Samples.text(900, length));
                byte[] expected = encode(newCodec(), next);
                used.reset();
                encode(used, message);
                copy.copyModelFrom(used);
                for (BlockCodec codec : List.of(used, copy)) {
                    codec.reset();
                    assertArrayEquals(expected, encode(codec, next));
                }
            }
        }
    }

    @Test
    public void learningLeavesTheModelThatEncodingLeaves() {
        BlockCodec encoder = newCodec();
        BlockCodec learner = newCodec();
        byte[] probe = Samples.text(3000, 13);
        for (byte[] block : List.of(
                Samples.text(1, 1),
                Samples.text(700, 2),
                Samples.noise(5000, 3),
                Samples.run(9, 17_000),
                Samples.varied(70_001, 4))) {
            encode(encoder, block);
            learner.learn(Samples.join(Samples.noise(GUARD, 5), block, Samples.noise(GUARD, 6)), GUARD, block.length);
            assertThat(encode(learner, probe)).isNotNull().isEqualTo(encode(encoder, probe));
        }
    }

    @Test
    public void learningAllocatesNoPayload() {
        byte[] block = Samples.varied(60_000, 14);
        BlockCodec codec = newCodec();
        codec.learn(block, 0, block.length);
        codec.reset();
        assertThat(allocatedBy(() -> codec.learn(block, 0, block.length))).isLessThan(4096);
    }

    @Test
    public void copyCodesAsItsOriginalAndLeavesItUnchanged() throws CorruptDataException {
        byte[] dictionary = Samples.text(9001, 9);
        byte[] block = Samples.text(40_000, 10);
        BlockCodec primed = newCodec();
        primed.learn(dictionary, 0, dictionary.length);
        BlockCodec fresh = newCodec();
        fresh.copyModelFrom(primed);
        BlockCodec used = newCodec();
        encode(used, Samples.varied(100_000, 11));
        used.copyModelFrom(primed);

        byte[] payload = encode(fresh, block);
        assertArrayEquals(block, decode(used, payload, block.length));
        assertArrayEquals(payload, encode(primed, block));
    }

    @Test
    public void damagedPayloadsStayInBoundsAndAResetMendsTheModel() throws CorruptDataException {
        Random random = new Random(12);
        BlockCodec decoder = newCodec();
        for (int length : new int[] {90, 700, 9000}) {
            byte[] block = Samples.text(length, length);
            byte[] sound = encode(newCodec(), block);
            for (int trial = 0; trial < 60; trial++) {
                byte[] damaged = Samples.noise(random.nextInt(length), trial);
                if (sound != null && trial % 4 != 0) {
                    damaged = Arrays.copyOf(sound, trial % 4 == 1 ? 1 + random.nextInt(length - 1) : sound.length);
                    int reach = trial % 4 == 2 ? Math.min(40, damaged.length) : damaged.length;
                    damaged[random.nextInt(reach)] ^= (byte) (1 << random.nextInt(8));
                }
                try {
                    decode(decoder, damaged, length);
                } catch (CorruptDataException refused) {
                    assertTrue(!refused.getMessage().isBlank());
                }
                decoder.reset();
            }
            if (sound != null) {
                assertArrayEquals(block, decode(decoder, sound, length));
                decoder.reset();
            }
        }
    }
}

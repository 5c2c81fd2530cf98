package entropio.internal.codec.mixing;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.TestCodecs;
import entropio.internal.memory.MemoryBudget;
import entropio.testing.Samples;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ContextMixingCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return ContextMixingCodec.DESCRIPTION;
    }

    private static BlockCodec withMemory(int kib) {
        return TestCodecs.create(ContextMixingCodec.DESCRIPTION, 0, kib);
    }

    @Test
    void memoryOutsideTheRangeIsRefusedWithTheRange() {
        for (int kib : new int[] {-1, 1, 1023, (1 << 20) + 1, Integer.MAX_VALUE}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> withMemory(kib))
                    .withMessageContaining("from 1 MiB to 1024 MiB, not " + kib + " KiB");
        }
    }

    @Test
    void anOrderIsDropped() {
        assertThat(description().resolve(new ModelParameters(4, 5000))).isEqualTo(new ModelParameters(0, 5000));
    }

    @Test
    void theDefaultMemoryIsFilledIn() {
        assertThat(description().resolve(ModelParameters.DEFAULTS)).isEqualTo(new ModelParameters(0, 56 * 1024));
        assertThat(description().memoryNeeded(new ModelParameters(0, 5000), 1 << 20))
                .isEqualTo(5000 * 1024);
    }

    @Test
    void theFormatPagesExampleHolds() {
        byte[] payload = encode(newCodec(), "abracadabra, abracadabra, abracadabra!\n".getBytes(US_ASCII));
        assertThat(HexFormat.ofDelimiter(" ").formatHex(payload)).isEqualTo("d5 d8 7d 24 7a ba ec b3 57 17 be bc");
    }

    @Test
    void codesAsItsSlowTwinWhileTablesGrowFillAndWrap() {
        byte[][] blocks = {
            Samples.join(Samples.logLines(100, 1)),
            Samples.join(
                    cyrillic(Samples.text(3000, 5), 'z'), Samples.text(3000, 6), cyrillic(Samples.text(3000, 7), 'c')),
            Samples.varied(60_000, 2),
            Samples.join(Samples.run('x', 70_000), records(500), Samples.skewed(9000, 3)),
            Samples.join(Samples.text(20_000, 4), Samples.run(0, 50_000)),
            Samples.varied(60_000, 2),
            Samples.text(20_000, 4)
        };
        for (int kib : new int[] {1024, 3000}) {
            BlockCodec codec = withMemory(kib);
            PlainEncoder twin = new PlainEncoder(kib);
            for (byte[] block : blocks) {
                assertArrayEquals(twin.encode(block), encode(codec, block));
            }
        }
    }

    @Test
    void aFullModelStaysInStepAndKeepsLearning() throws CorruptDataException {
        BlockCodec encoder = withMemory(1024);
        BlockCodec decoder = withMemory(1024);
        for (int round = 0; round < 6; round++) {
            byte[] block = Samples.text(80_000, round);
            // Each round has words of its own, so what fills the table is stale.
            for (int i = 0; i < block.length; i++) {
                block[i] = block[i] < 'a' ? block[i] : (byte) ('a' + (block[i] + round) % 26);
            }
            byte[] payload = encode(encoder, block);
            assertArrayEquals(block, decode(decoder, payload, block.length));
            assertThat(payload.length).isLessThan(encode(withMemory(1024), block).length * 115 / 100);
        }
    }

    @Test
    void aCopyOfAGrownModelCodesAsItsOriginal() {
        BlockCodec primed = withMemory(4096);
        encode(primed, Samples.join(Samples.varied(100_000, 1), Samples.skewed(3000, 2), Samples.run(9, 500)));
        BlockCodec copy = withMemory(4096);
        copy.copyModelFrom(primed);
        byte[] block = Samples.join(Samples.run(9, 500), Samples.varied(100_000, 1));
        assertArrayEquals(encode(primed, block), encode(copy, block));
    }

    @Test
    void aCopyOfAResetModelKnowsNothing() {
        byte[] block = Samples.text(2000, 1);
        BlockCodec forgotten = newCodec();
        BlockCodec copy = newCodec();
        byte[] expected = encode(forgotten, block);
        encode(copy, block);
        forgotten.reset();
        copy.copyModelFrom(forgotten);
        assertArrayEquals(expected, encode(copy, block));
    }

    @Test
    void runsAndShortPeriodsCostAlmostNothing() throws CorruptDataException {
        for (int period : new int[] {1, 2, 3, 7, 26}) {
            byte[] unit = Samples.noise(period, period);
            byte[] block = new byte[200_000];
            for (int i = 0; i < block.length; i++) {
                block[i] = unit[i % period];
            }
            assertThat(roundTrip(1, block)).isLessThan(2 * period + 60);
        }
    }

    @Test
    void anEditedCopyOfNoiseCostsLittleMoreThanItsEdits() throws CorruptDataException {
        byte[] original = Samples.noise(30_000, 1);
        byte[] edited = original.clone();
        for (int i = 99; i < edited.length; i += 100) {
            edited[i]++;
        }
        assertThat(roundTrip(1, original, edited) - original.length).isLessThan(2000);
    }

    @Test
    void recordsArePredictedFromTheRecordAbove() throws CorruptDataException {
        assertThat(roundTrip(1, records(5000))).isLessThan(5000 * 20 / 8 * 2);
    }

    /** Twenty columns each take a step of 0 or 1: 20 bits a record, to a model that sees the byte above. */
    private static byte[] records(int count) {
        Random random = new Random(1);
        byte[] record = Arrays.copyOf(Samples.noise(20, 2), 21);
        ByteBuffer table = ByteBuffer.allocate(count * record.length);
        while (table.hasRemaining()) {
            for (int i = 0; i < 20; i++) {
                record[i] += (byte) random.nextInt(2);
            }
            table.put(record);
        }
        return table.array();
    }

    @Test
    void textLeavesItsTreeOnlyWhileItIsMostlyOutsideAscii() {
        byte[] text = Samples.text(5000, 1);
        assertThat(treeAfter(cyrillic(text, 'c'))).isEqualTo(ByteTrees.TEXT);
        assertThat(treeAfter(cyrillic(text, 'z'))).isEqualTo(ByteTrees.BINARY);
        assertThat(treeAfter(Samples.join(cyrillic(text, 'z'), text))).isEqualTo(ByteTrees.TEXT);
        assertThat(treeAfter(Samples.noise(5000, 1))).isEqualTo(ByteTrees.BINARY);
    }

    private static int treeAfter(byte[] data) {
        Window window = new Window(1 << 16, MemoryBudget.unbounded());
        Contexts contexts = new Contexts(window);
        window.reset();
        contexts.reset();
        for (byte value : data) {
            window.append(value & 0xFF);
            contexts.observe(value & 0xFF);
        }
        return contexts.tree();
    }

    /** Puts a Cyrillic letter, two bytes of UTF-8, for each small letter up to {@code last}. */
    private static byte[] cyrillic(byte[] text, char last) {
        StringBuilder changed = new StringBuilder();
        for (byte value : text) {
            changed.append((char) (value >= 'a' && value <= last ? value - 'a' + 0x430 : value));
        }
        return changed.toString().getBytes(UTF_8);
    }

    @Test
    void aSymbolNeverSeenInALongRunIsStillCodable() throws CorruptDataException {
        for (int value : new int[] {0, '~', 255}) {
            assertThat(roundTrip(1, Samples.join(Samples.run('b', 100_000), Samples.run(value, 1))))
                    .isLessThan(40);
        }
    }
}

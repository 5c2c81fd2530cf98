package entropio.internal.codec.prefix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.memory.MemoryBudget;
import entropio.testing.Samples;
import entropio.theory.Code;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CodewordLanesTest {
    @Test
    void anyPrefixCodeRoundTripsFromAnyBitAndMatchesThePlainReader() throws CorruptDataException {
        var random = new Random(1);
        for (int round = 0; round < 120; round++) {
            List<String> words = randomCode(random);
            byte[] data = new byte[round % 2 == 0 ? round : 2040 + round];
            for (int i = 0; i < data.length; i++) {
                data[i] = (byte) random.nextInt(words.size());
            }
            int start = round % 11;
            byte[] payload = Samples.run(0xFF, 4 * data.length + 2 * BlockCodec.SLACK);
            int end = new CodewordWriter(MemoryBudget.unbounded())
                    .encode(codebook(words), data, 0, data.length, payload, start);

            var plain = new PlainBits(payload);
            assertThat(plain.bits(start)).as("the bits before").isEqualTo((1 << start) - 1);
            if (data.length >= CodewordLanes.SPLIT_FROM) {
                plain.bits(-start & 7);
            }
            byte[] slow = new byte[data.length];
            plain.span(plain.symbolsOf(Code.of(words.toArray(String[]::new))), slow, 0, data.length);
            assertThat(slow).isEqualTo(data);

            byte[] fast = new byte[data.length];
            assertThat(CodewordReader.decode(
                            table(words), payload, start, CodewordLanes.wholeBytes(end), fast, 0, fast.length))
                    .isEqualTo(end);
            assertThat(fast).isEqualTo(data);
        }
    }

    @Test
    void bitsThatStartNoCodewordAreRefused() {
        DecodingTable table = table(List.of("0", "1111111111110"));
        for (int first : new int[] {0x01, 0xFF}) {
            byte[] payload = Arrays.copyOf(new byte[] {(byte) first, (byte) 0xFF}, 100);
            assertThatThrownBy(() -> CodewordReader.decode(table, payload, 0, 20, new byte[10], 0, 10))
                    .hasMessageContaining("no codeword");
        }
    }

    @Test
    void laneSizesThatPointOutsideThePayloadAreRefused() {
        byte[] payload = Arrays.copyOf(Samples.run(0xFF, 6), 6 + BlockCodec.SLACK);
        assertThatThrownBy(
                        () -> CodewordReader.decode(table(List.of("0", "1")), payload, 0, 6, new byte[4000], 0, 4000))
                .hasMessageContaining("ends too soon");
    }

    /** Splits leaves, often the newest so that some reach the greatest length, and drops some to leave gaps. */
    private static List<String> randomCode(Random random) {
        List<String> words = new ArrayList<>(List.of("0", "1"));
        for (int splits = random.nextInt(255); splits > 0; splits--) {
            int leaf = random.nextInt(8) == 0 ? random.nextInt(words.size()) : words.size() - 1;
            if (words.get(leaf).length() < Codebook.MAX_LENGTH) {
                String word = words.remove(leaf);
                int bit = random.nextInt(2);
                if (random.nextInt(5) > 0) {
                    words.add(word + (1 - bit));
                }
                words.add(word + bit);
            }
        }
        Collections.shuffle(words, random);
        return words;
    }

    private static Codebook codebook(List<String> words) {
        var code = new Codebook();
        code.start(IntStream.range(0, words.size()).toArray(), words.size());
        for (int symbol = 0; symbol < words.size(); symbol++) {
            code.set(
                    symbol,
                    Integer.parseUnsignedInt(words.get(symbol), 2),
                    words.get(symbol).length());
        }
        return code;
    }

    private static DecodingTable table(List<String> words) {
        var table = new DecodingTable();
        table.load(codebook(words));
        return table;
    }
}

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
    private final MemoryBudget budget = MemoryBudget.unbounded();
    private final CodewordReader reader = new CodewordReader(budget);

    @Test
    void multiSymbolSlotsHoldWhatSingleLookupsFind() throws CorruptDataException {
        var random = new Random(2);
        var multiSymbol = new MultiSymbolTable();
        for (int round = 0; round < 60; round++) {
            List<String> words = completeCode(random, round);
            DecodingTable table = table(words);
            assertThat(MultiSymbolTable.suits(table.code())).isTrue();
            int[] expected = new int[1 << DecodingTable.INDEX_BITS];
            for (int index = 0; index < expected.length; index++) {
                int used = 0;
                for (int count = 1; count <= MultiSymbolTable.MAX_COUNT; count++) {
                    int symbol = table.find(index >>> used) >>> DecodingTable.LENGTH_BITS;
                    used += words.get(symbol).length();
                    if (used > DecodingTable.INDEX_BITS) {
                        break;
                    }
                    expected[index] = (expected[index] & ~0xFF) | symbol << (32 - 8 * count) | count << 6 | used;
                }
            }
            assertThat(multiSymbol.build(table.code())).isEqualTo(expected);
        }
        assertThat(MultiSymbolTable.suits(codebook(List.of("0", "10")))).isFalse();
    }

    /** The first lane is all one value, so the others go on alone. */
    @Test
    void longSpansOfShortCodewordsRoundTripAndSurviveDamage() throws CorruptDataException {
        var random = new Random(3);
        for (int round = 0; round < 40; round++) {
            List<String> words = completeCode(random, round % 20);
            byte[] data = new byte[CodewordReader.MULTI_SYMBOL_FROM + round];
            for (int i = round % 2 * data.length / 4; i < data.length; i++) {
                data[i] = (byte) random.nextInt(words.size());
            }
            byte[] roomy = new byte[2 * data.length];
            int end = new CodewordWriter(budget).encode(codebook(words), data, 0, data.length, roomy, 3);
            int size = CodewordLanes.wholeBytes(end);
            byte[] payload = Arrays.copyOf(roomy, size + BlockCodec.SLACK);
            byte[] decoded = new byte[data.length];
            assertThat(reader.decode(table(words), payload, 3, size, decoded, 0, data.length))
                    .isEqualTo(end);
            assertThat(decoded).isEqualTo(data);

            int cut = size - 1 - random.nextInt(size - 8);
            byte[] shorter = Arrays.copyOf(payload, cut + BlockCodec.SLACK);
            assertThatThrownBy(() -> reader.decode(table(words), shorter, 3, cut, decoded, 0, data.length))
                    .isInstanceOf(CorruptDataException.class);
        }
        assertThat(budget.held()).as("the table that was claimed").isEqualTo(MultiSymbolTable.MEMORY);
    }

    private static List<String> completeCode(Random random, int size) {
        List<String> words = new ArrayList<>(List.of("0", "1"));
        for (int splits = Math.min(254, size * size / 8); splits > 0; splits--) {
            String word = words.get(random.nextInt(words.size()));
            if (word.length() < DecodingTable.INDEX_BITS) {
                words.remove(word);
                words.addAll(List.of(word + 0, word + 1));
            }
        }
        return words;
    }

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
            assertThat(reader.decode(table(words), payload, start, CodewordLanes.wholeBytes(end), fast, 0, fast.length))
                    .isEqualTo(end);
            assertThat(fast).isEqualTo(data);
        }
    }

    @Test
    void bitsThatStartNoCodewordAreRefused() {
        DecodingTable table = table(List.of("0", "1111111111110"));
        for (int first : new int[] {0x01, 0xFF}) {
            byte[] payload = Arrays.copyOf(new byte[] {(byte) first, (byte) 0xFF}, 100);
            assertThatThrownBy(() -> reader.decode(table, payload, 0, 20, new byte[10], 0, 10))
                    .hasMessageContaining("no codeword");
        }
    }

    @Test
    void laneSizesThatPointOutsideThePayloadAreRefused() {
        byte[] payload = Arrays.copyOf(Samples.run(0xFF, 6), 6 + BlockCodec.SLACK);
        assertThatThrownBy(() -> reader.decode(table(List.of("0", "1")), payload, 0, 6, new byte[4000], 0, 4000))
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

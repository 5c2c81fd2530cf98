package entropio.internal.codec.prefix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.testing.Samples;
import entropio.theory.Code;
import entropio.theory.Distribution;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reads each codec's payloads as the format's page says, with codewords that the toolkit builds. */
abstract class SegmentedCodecContract extends BlockCodecContract {
    /** Reads the rest of a table, and checks it against the exact counts of its two or more symbols. */
    abstract Code<Integer> readCode(PlainBits in, List<Integer> symbols, long[] counts);

    /** Passes the rest of a table that lists one symbol. */
    void skipLoneSymbol(PlainBits in) {
        in.golomb(in.bits(4));
    }

    static Distribution<Integer> readCounts(PlainBits in, List<Integer> symbols, long[] exact) {
        int order = in.bits(4);
        long[] counts = new long[exact.length];
        for (int i = 0; i < counts.length; i++) {
            long root = in.golomb(order) + 1L;
            assertThat(root).isEqualTo(Math.round(Math.sqrt((double) exact[i])));
            counts[i] = root * root;
        }
        return Distribution.ofCounts(symbols, counts);
    }

    @Test
    void codewordsAreExactlyTheToolkits() {
        for (int length : new int[] {300, 2047, 2048, 2051, 8192, 8193}) {
            readPlainly(Samples.text(length, length));
        }
        readPlainly(Samples.skewed(20_000, 1));
        readPlainly(Samples.varied(90_001, 2));
    }

    @Test
    void aLongStreamCodesTwoBytesALookupAndGivesTheSameBits() {
        BlockCodec warm = newCodec();
        encode(warm, Samples.text(JoinedEntries.WARM_UP, 7));
        for (int shift : new int[] {0, 133, -10, 0}) {
            byte[] block = Samples.text(65_001, shift);
            // A burst of rare values overflows a store.
            for (int i = 0; i < 19; i++) {
                block[1000 + i] = (byte) ('A' + i);
            }
            for (int i = 0; i < block.length; i++) {
                block[i] = (byte) (block[i] + shift);
            }
            assertThat(encode(warm, block)).isEqualTo(encode(newCodec(), block));
        }
    }

    @Test
    void steadyDataTakesTheLongestSegments() {
        assertThat(readPlainly(Samples.text(2 * 65_536, 3))).isEqualTo(2);
    }

    @Test
    void aChangeInTheDataStartsANewSegment() {
        byte[] block = Samples.join(Samples.text(16_384, 4), Samples.run(0, 8192), Samples.skewed(9000, 5));
        assertThat(readPlainly(block)).isEqualTo(3);
    }

    @Test
    void aCutPayloadOrOneWithBytesToSpareIsRefused() {
        for (int length : new int[] {400, 3000}) {
            byte[] payload = encode(newCodec(), Samples.text(length, 6));
            for (int cut = 0; cut < payload.length; cut += 1 + cut / 50) {
                byte[] start = Arrays.copyOf(payload, cut);
                assertThatThrownBy(() -> decode(newCodec(), start, length)).isInstanceOf(CorruptDataException.class);
            }
            assertThatThrownBy(() -> decode(newCodec(), Arrays.copyOf(payload, payload.length + 1), length))
                    .hasMessageContaining("do not end where");
        }
    }

    /** Checks the block's payload, and returns its number of segments. */
    private int readPlainly(byte[] block) {
        var in = new PlainBits(encode(newCodec(), block));
        byte[] decoded = new byte[block.length];
        int segments = 0;
        for (int done = 0; done < block.length; segments++) {
            int rest = block.length - done;
            int length = rest > 8192 ? Math.min(rest, 8192 * (in.bits(3) + 1)) : rest;
            List<Integer> symbols = in.symbolSet(256);
            if (symbols.size() == 1) {
                skipLoneSymbol(in);
                Arrays.fill(decoded, done, done + length, symbols.get(0).byteValue());
            } else {
                long[] counts = new long[symbols.size()];
                for (int i = done; i < done + length; i++) {
                    counts[symbols.indexOf(block[i] & 0xFF)]++;
                }
                in.span(in.symbolsOf(readCode(in, symbols, counts)), decoded, done, length);
            }
            in.align();
            done += length;
        }
        in.expectEnd();
        assertThat(decoded).isEqualTo(block);
        return segments;
    }
}

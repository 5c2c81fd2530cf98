package entropio.internal.codec.markov;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.memory.MemoryBudget;
import entropio.testing.Samples;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What holds for each order. */
abstract class MarkovContract extends BlockCodecContract {
    abstract int order();

    @Override
    protected CodecDescription description() {
        return order() == 1 ? MarkovCodec.ORDER_1 : MarkovCodec.ORDER_2;
    }

    @Test
    void matchesTheLiteralCodecAcrossBlocks() {
        byte[] everyValueAfterZeros = new byte[30_000];
        for (int i = 2; i < everyValueAfterZeros.length; i += 3) {
            everyValueAfterZeros[i] = (byte) i;
        }
        BlockCodec codec = newCodec();
        LiteralMarkovCodec twin = new LiteralMarkovCodec(order(), 1 << 20);
        for (byte[] block : List.of(
                Samples.text(200, 1),
                Samples.noise(1, 2),
                everyValueAfterZeros,
                Samples.run(0, 8000),
                Samples.noise(3000, 3),
                Samples.varied(60_000, 4))) {
            byte[] expected = twin.encode(block);
            assertThat(encode(codec, block)).isEqualTo(expected.length < block.length ? expected : null);
        }
    }

    @Test
    void fullTablesStartAfreshOnBothSides() throws CorruptDataException {
        byte[] block = Samples.text(10_000, 1);
        byte[] payload = encode(new MarkovCodec(order(), 100, MemoryBudget.unbounded()), block);
        assertThat(payload).isEqualTo(new LiteralMarkovCodec(order(), 100).encode(block));
        assertThat(payload).isNotEqualTo(encode(newCodec(), block));
        assertThat(decode(new MarkovCodec(order(), 100, MemoryBudget.unbounded()), payload, block.length))
                .isEqualTo(block);
    }

    @Test
    void rareValueAfterManyHalvingsRoundTrips() throws CorruptDataException {
        assertThat(roundTrip(1, Samples.join(Samples.run(2, 1), Samples.run(1, 500_000), Samples.run(2, 1))))
                .isLessThan(60);
    }

    @Test
    void endlessEscapesCannotOverfillAList() throws CorruptDataException {
        // No bytes name the point 0, which lies in every escape, and then in the share of the value 0.
        assertThat(decode(newCodec(), new byte[0], 5000)).containsOnly(0);
    }

    @Test
    void shortMessageAllocatesLittle() {
        byte[] block = Samples.noise(1024, 1);
        byte[] payload = Arrays.copyOf(block, block.length + BlockCodec.SLACK);
        assertThat(allocatedBy(() -> newCodec().encode(block, 0, block.length, payload)))
                .isBetween(1L, 512L << 10);
    }

    static long allocatedBy(Runnable work) {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}

package entropio.internal.codec.mixing;

import static entropio.testing.Allocations.allocatedBy;
import static org.assertj.core.api.Assertions.assertThat;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.TestCodecs;
import entropio.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private static final byte[] PAYLOAD = new byte[200_000];

    @BeforeAll
    static void loadTheClasses() {
        learn(codec(0), Samples.varied(5000, 0));
    }

    private static BlockCodec codec(int memoryKib) {
        return TestCodecs.create(ContextMixingCodec.DESCRIPTION, 0, memoryKib);
    }

    private static void learn(BlockCodec codec, byte[] block) {
        codec.encode(block, 0, block.length, PAYLOAD);
    }

    @Test
    void aShortMessageIsCheapWhateverTheMemoryOption() {
        byte[] message = Samples.noise(1024, 1);
        for (int kib = MemoryPlan.MIN_KIB; kib <= MemoryPlan.MAX_KIB; kib += kib / 8) {
            BlockCodec codec = codec(kib);
            assertThat(allocatedBy(() -> learn(codec, message))).isLessThan(1750 << 10);
        }
    }

    @Test
    void aModelThatGrowsToTheFullStaysWithinItsMemory() {
        byte[] block = Samples.noise(140_000, 2);
        for (int kib : new int[] {1024, 1792, 2200}) {
            BlockCodec codec = codec(kib);
            assertThat(allocatedBy(() -> learn(codec, block))).isBetween(kib * 512L, kib * 1024L);
        }
    }

    @Test
    void aResetModelGrowsAgainInTheTablesThatItHas() {
        byte[] block = Samples.varied(80_000, 3);
        BlockCodec codec = codec(0);
        learn(codec, block);
        codec.reset();
        assertThat(allocatedBy(() -> learn(codec, block))).isLessThan(4096);
    }

    @Test
    void aCopyCostsWhatWasLearnedAndNotWhatWasOnceAllocated() {
        BlockCodec primed = codec(0);
        learn(primed, Samples.varied(80_000, 4));
        primed.reset();
        learn(primed, Samples.text(1000, 5));
        assertThat(allocatedBy(() -> codec(0).copyModelFrom(primed))).isLessThan(1200 << 10);
    }
}

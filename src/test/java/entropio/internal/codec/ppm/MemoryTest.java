package entropio.internal.codec.ppm;

import static entropio.testing.Allocations.allocatedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.TestCodecs;
import entropio.testing.Samples;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class MemoryTest {
    private static final byte[] PAYLOAD = new byte[400_000];

    @BeforeAll
    static void loadTheClasses() {
        learn(codec(0, 0), Samples.varied(5000, 0));
    }

    private static BlockCodec codec(int order, int memoryKib) {
        return TestCodecs.create(PpmCodec.DESCRIPTION, order, memoryKib);
    }

    private static int learn(BlockCodec codec, byte[] block) {
        return codec.encode(block, 0, block.length, PAYLOAD);
    }

    @Test
    void optionsOutOfRangeAreRefusedWithTheRange() {
        assertThatIllegalArgumentException().isThrownBy(() -> codec(33, 0)).withMessageContaining("1 to 32");
        assertThatIllegalArgumentException().isThrownBy(() -> codec(0, 255)).withMessageContaining("256 KiB to 4 GiB");
        assertThatIllegalArgumentException().isThrownBy(() -> codec(0, PpmLimits.MAX_MEMORY_KIB + 1));
    }

    @Test
    void aShortMessageIsCheapWhateverTheOptions() {
        byte[] message = Samples.text(1024, 1);
        for (int order : new int[] {0, PpmLimits.MAX_ORDER}) {
            for (int kib = PpmLimits.MIN_MEMORY_KIB; kib <= PpmLimits.MAX_MEMORY_KIB; kib += kib / 4) {
                BlockCodec codec = codec(order, kib);
                assertThat(allocatedBy(() -> learn(codec, message))).isLessThan(1 << 20);
            }
        }
    }

    @Test
    void allThatAModelEverAllocatesIsWithinItsStatedMemory() {
        byte[] block = Samples.skewed(300_000, 2);
        for (int kib : new int[] {256, 386, 512, 772, 1024}) {
            BlockCodec codec = codec(0, kib);
            long stated = PpmCodec.DESCRIPTION.memoryNeeded(new ModelParameters(0, kib), block.length);
            assertThat(allocatedBy(() -> learn(codec, block))).isBetween(stated * 3 / 4, stated);
        }
    }

    @Test
    void neitherARestartNorAResetAllocates() {
        byte[] block = Samples.varied(150_000, 3);
        BlockCodec codec = codec(0, 256);
        learn(codec, block);
        assertThat(allocatedBy(() -> learn(codec, block))).isLessThan(1024);
        codec.reset();
        assertThat(allocatedBy(() -> learn(codec, block))).isLessThan(1024);
    }

    @Test
    void aCopyCostsWhatWasLearnedAndNotWhatWasOnceAllocated() {
        BlockCodec primed = codec(0, 0);
        learn(primed, Samples.varied(200_000, 4));
        primed.reset();
        learn(primed, Samples.text(1000, 5));
        assertThat(allocatedBy(() -> codec(0, 0).copyModelFrom(primed))).isLessThan(256 << 10);
    }

    @Test
    void aModelThatKeepsRestartingKeepsItsRatio() {
        BlockCodec codec = codec(0, 256);
        int first = learn(codec, Samples.text(100_000, 0));
        for (int seed = 1; seed < 10; seed++) {
            assertThat(learn(codec, Samples.text(100_000, seed))).isLessThan(first + first / 20);
        }
    }
}

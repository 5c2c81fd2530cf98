package entropio.internal.codec.markov;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.ModelParameters;
import entropio.testing.Samples;
import org.junit.jupiter.api.Test;

class MarkovOrderTwoTest extends MarkovContract {
    @Override
    int order() {
        return 2;
    }

    @Test
    void fullTableStopsGrowing() {
        byte[] block = Samples.noise(ContextTable.MAX_ADDED / 4 * 5, 1);
        byte[] payload = new byte[block.length + BlockCodec.SLACK];
        BlockCodec codec = newCodec();
        Runnable fill = () -> codec.encode(block, 0, block.length, payload);
        // All the pools that were outgrown add up to less than the last.
        assertThat(allocatedBy(fill))
                .isLessThan(description().memoryNeeded(ModelParameters.DEFAULTS, block.length) / 3 * 4);
        assertThat(allocatedBy(fill)).isLessThan(1 << 20);
    }
}

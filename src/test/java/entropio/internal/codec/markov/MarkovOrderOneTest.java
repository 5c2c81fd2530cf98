package entropio.internal.codec.markov;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import entropio.internal.memory.MemoryBudget;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkovOrderOneTest extends MarkovContract {
    @Override
    int order() {
        return 1;
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 3})
    void otherOrdersAreRefused(int order) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new MarkovCodec(order, ContextTable.MAX_ADDED, MemoryBudget.unbounded()))
                .withMessageContaining("1 or 2, not " + order);
    }
}

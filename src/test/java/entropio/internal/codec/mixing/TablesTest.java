package entropio.internal.codec.mixing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

/** The fixed tables, which the format page gives as rules. */
class TablesTest {
    private static int checkValue(int count, IntUnaryOperator table) {
        int check = 0;
        for (int i = 0; i < count; i++) {
            check = 31 * check + table.applyAsInt(i);
        }
        return check;
    }

    @Test
    void theFormatPagesCheckValuesHold() {
        int[] checks = {
            checkValue(6143, i -> Logistic.squash(i - 3071)),
            checkValue(2 * BitHistory.COUNT, i -> BitHistory.next(i / 2, i % 2) & 0xFF),
            checkValue(512, i -> ByteTrees.path(i / 256, i % 256)),
            checkValue(512, ByteTrees::place),
            BitHistory.COUNT
        };
        assertThat(checks).containsExactly(1850136576, 372659241, -1644956945, 622309116, 243);
    }

    @Test
    void squashIsTheLogisticFunctionAndNeverCertain() {
        for (int logit = -Logistic.MAX_LOGIT; logit <= Logistic.MAX_LOGIT; logit++) {
            int probability = Logistic.squash(logit);
            assertThat((double) probability).isCloseTo(65536 / (1 + Math.exp(-logit / 256.0)), within(1.01));
            assertThat(probability).isBetween(1, 65_535).isEqualTo(65_536 - Logistic.squash(-logit));
            assertThat(Logistic.squash(Logistic.stretch(probability))).isEqualTo(probability);
        }
    }

    @Test
    void aBitNeverMakesItselfSeemLessLikely() {
        for (int state = 0; state < BitHistory.COUNT; state++) {
            int logit = BitHistory.initialLogit(state);
            assertThat(BitHistory.initialLogit(BitHistory.next(state, 0) & 0xFF))
                    .isLessThanOrEqualTo(logit);
            assertThat(BitHistory.initialLogit(BitHistory.next(state, 1) & 0xFF))
                    .isGreaterThanOrEqualTo(logit);
        }
    }

    @Test
    void noHistoryLeadsBackToTheEmptyOne() {
        for (int state = 0; state < BitHistory.COUNT; state++) {
            for (int bit = 0; bit < 2; bit++) {
                assertThat(BitHistory.next(state, bit) & 0xFF).isBetween(1, BitHistory.COUNT - 1);
            }
        }
    }

    @Test
    void aRunIsCountedUpToALimitAndDiscountedWhenItEnds() {
        int state = 0;
        for (int seen = 1; seen <= 60; seen++) {
            state = BitHistory.next(state, 1) & 0xFF;
            assertThat(BitHistory.count(state, 1)).isEqualTo(Math.min(seen, 47));
        }
        assertThat(BitHistory.count(BitHistory.next(state, 0) & 0xFF, 1)).isEqualTo(9);
    }

    @Test
    void everyPathLeadsToItsByteThroughPlacesThatNoOtherNodeHas() {
        for (int tree : new int[] {ByteTrees.TEXT, ByteTrees.BINARY}) {
            Set<Integer> groupsAndPlaces = new HashSet<>();
            for (int value = 0; value < 256; value++) {
                int node = ByteTrees.root(tree);
                int group = -1;
                for (int path = ByteTrees.path(tree, value); node >= 0; path >>= 1) {
                    group = ByteTrees.place(node) == 0 ? node : group;
                    assertThat(ByteTrees.place(node)).isBetween(0, SlotTable.STATES - 1);
                    groupsAndPlaces.add(group * 256 + ByteTrees.place(node));
                    node = ByteTrees.child(node, path & 1);
                }
                assertThat(~node).isEqualTo(value);
            }
            assertThat(groupsAndPlaces).hasSize(255);
        }
    }
}

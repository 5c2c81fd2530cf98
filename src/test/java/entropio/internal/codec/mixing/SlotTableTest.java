package entropio.internal.codec.mixing;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.internal.memory.MemoryBudget;
import org.junit.jupiter.api.Test;

class SlotTableTest {
    private static final int LINES = 4096;

    private static SlotTable table(int maxLines) {
        SlotTable table = new SlotTable(maxLines, MemoryBudget.unbounded());
        table.reset();
        return table;
    }

    private static void mark(SlotTable table, int tag, int state) {
        table.states()[table.find(tag)] = (byte) state;
    }

    private static int markOf(SlotTable table, int tag) {
        return table.states()[table.find(tag)] & 0xFF;
    }

    @Test
    void aNewcomerReplacesTheSlotThatHasSeenLess() {
        SlotTable table = table(LINES);
        mark(table, 1, 200);
        mark(table, 3, 2);
        assertThat(markOf(table, 5)).isZero();
        assertThat(markOf(table, 1)).isEqualTo(200);
        assertThat(markOf(table, 3)).isZero();
    }

    @Test
    void aStaleSlotGoesInTheEnd() {
        SlotTable table = table(LINES);
        mark(table, 1, 200);
        for (int tag = 3; tag < 100; tag += 2) {
            mark(table, tag, 1);
        }
        assertThat(markOf(table, 1)).isZero();
    }

    @Test
    void growthKeepsEverySlotInANewArrayAndInAUsedOne() {
        SlotTable table = table(4 * LINES);
        for (int round = 0; round < 2; round++) {
            // Two tags for every line.
            for (int i = 0; i < 2 * LINES; i++) {
                mark(table, i << 19 | (1 + 2 * round), 1 + i % 200);
            }
            table.growIfCrowded();
            assertThat(table.lines()).isEqualTo(4 * LINES);
            for (int i = 0; i < 2 * LINES; i++) {
                assertThat(markOf(table, i << 19 | (1 + 2 * round))).isEqualTo(1 + i % 200);
            }
            table.growIfCrowded();
            assertThat(table.lines()).isEqualTo(4 * LINES);
            table.reset();
            assertThat(table.lines()).isEqualTo(LINES);
        }
    }

    @Test
    void everyPlanFitsItsMemoryWhileItsLargestTableGrows() {
        for (int kib = MemoryPlan.MIN_KIB; kib <= MemoryPlan.MAX_KIB; kib += 511) {
            MemoryPlan plan = MemoryPlan.of(kib);
            long slots = (long) plan.lines() * SlotTable.LINE_BYTES;
            long growing = Math.max(slots, plan.window()) / 4;
            assertThat(slots + 2L * plan.window() + growing).isLessThanOrEqualTo((kib - 512) * 1024L);
            assertThat(plan.window()).isBetween(1 << 16, 1 << 26);
            assertThat((long) plan.lines() * SlotTable.LINE_BYTES).isGreaterThanOrEqualTo(plan.window());
        }
    }
}

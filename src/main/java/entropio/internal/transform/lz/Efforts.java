package entropio.internal.transform.lz;

import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.lz.HashIndex.Shape;
import java.util.List;

/** The parser of each effort, and its settings. */
final class Efforts {
    private static final List<Shape> LAZY_RUNGS =
            List.of(new Shape(4, 16), new Shape(6, 17), new Shape(8, 18), new Shape(16, 18));
    private static final List<Shape> PRICED_RUNGS = List.of(
            new Shape(3, 16),
            new Shape(4, 18),
            new Shape(5, 19),
            new Shape(6, 20),
            new Shape(8, 20),
            new Shape(12, 20),
            new Shape(16, 20),
            new Shape(32, 20));

    private Efforts() {}

    static Parser parser(int effort, SlidingWindow window, boolean splits, MemoryBudget budget) {
        return switch (effort) {
            case 1 -> new GreedyParser(window, budget);
            case 2 -> new DoubleHashParser(window, budget);
            case 3, 4 -> new LazyParser(window, new HashLadder(LAZY_RUNGS, window, budget), 2);
            default ->
                new PricedParser(
                        window, new HashLadder(PRICED_RUNGS, window, budget), 64 * (effort - 3), splits, budget);
        };
    }

    static long memoryNeeded(int effort) {
        return switch (effort) {
            case 1 -> GreedyParser.SHAPE.memoryNeeded();
            case 2 -> DoubleHashParser.LONG.memoryNeeded() + DoubleHashParser.SHORT.memoryNeeded();
            case 3, 4 -> HashLadder.memoryNeeded(LAZY_RUNGS);
            default -> HashLadder.memoryNeeded(PRICED_RUNGS) + PricedParser.MEMORY;
        };
    }
}

package entropio.internal.transform.lz;

import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.lz.HashIndex.Shape;
import entropio.internal.transform.lz.PricedParser.Search;
import java.util.ArrayList;
import java.util.List;

/** The parser of each effort, and its settings. None of this is part of the format. */
final class Efforts {
    /** Short strings are fewer, and only worth matching nearby, so their tables are smaller. */
    private static final int LOG_OVER_LENGTH = 13;

    private Efforts() {}

    static Parser parser(int effort, SlidingWindow window, Splitting splitting, MemoryBudget budget) {
        return switch (effort) {
            case 1 -> new GreedyParser(window, budget);
            case 2 -> new DoubleHashParser(window, budget);
            case 3, 4 -> new LazyParser(window, new HashLadder(rungs(effort), window, budget), effort);
            default ->
                new PricedParser(
                        window, new HashLadder(rungs(effort), window, budget), search(effort), splitting, budget);
        };
    }

    /** The higher the effort, the less gain is worth slower reading. */
    static Splitting splitting(int effort) {
        return new Splitting(effort >= 4, effort >= 5, /* stepsPerSavedBit= */ effort - 1);
    }

    static long memoryNeeded(int effort) {
        return switch (effort) {
            case 1 -> GreedyParser.SHAPE.memoryNeeded();
            case 2 -> DoubleHashParser.LONG.memoryNeeded() + DoubleHashParser.SHORT.memoryNeeded();
            case 3, 4 -> HashLadder.memoryNeeded(rungs(effort));
            default -> HashLadder.memoryNeeded(rungs(effort)) + PricedParser.MEMORY;
        };
    }

    private static List<Shape> rungs(int effort) {
        return switch (effort) {
            case 3 -> List.of(new Shape(4, 16), new Shape(6, 17), new Shape(14, 17));
            case 4 -> shapes(18, 4, 6, 8, 12, 24);
            case 5 -> shapes(20, 3, 4, 5, 6, 8, 12, 16, 32);
            case 6 -> shapes(20, 3, 4, 5, 6, 8, 10, 12, 16, 32);
            case 7 -> shapes(20, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24, 32);
            case 8 -> shapes(21, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24, 32);
            default -> shapes(21, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24, 32);
        };
    }

    private static Search search(int effort) {
        return switch (effort) {
            case 5 -> new Search(128, Tokens.LONG_MATCH, 1);
            case 6 -> new Search(128, Tokens.LONG_MATCH, 4);
            case 7 -> new Search(192, 64, 8);
            case 8 -> new Search(256, 128, 16);
            default -> new Search(384, 384, 64);
        };
    }

    private static List<Shape> shapes(int maxLog, int... lengths) {
        List<Shape> shapes = new ArrayList<>();
        for (int length : lengths) {
            shapes.add(new Shape(length, Math.min(maxLog, LOG_OVER_LENGTH + length)));
        }
        return shapes;
    }
}

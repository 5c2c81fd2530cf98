package entropio.internal.transform.delta.layout;

import java.util.Arrays;
import java.util.List;

/** Gives each cell a candidate, so that their prices and the changes between them cost least (Viterbi's algorithm). */
final class CheapestPath {
    private CheapestPath() {}

    /** @param prices for each candidate, by cell; in a tie the earlier candidate wins */
    static int[] through(List<int[]> prices, int changePrice) {
        int count = prices.size();
        int cells = prices.get(0).length;
        int[] totals = new int[count];
        int[][] cameFrom = new int[cells][count];
        int leader = 0;
        for (int cell = 0; cell < cells; cell++) {
            int afterChange = totals[leader] + changePrice;
            int previousLeader = leader;
            leader = 0;
            for (int candidate = 0; candidate < count; candidate++) {
                cameFrom[cell][candidate] = totals[candidate] <= afterChange ? candidate : previousLeader;
                totals[candidate] = Math.min(totals[candidate], afterChange) + prices.get(candidate)[cell];
                leader = totals[candidate] < totals[leader] ? candidate : leader;
            }
        }
        int[] path = new int[cells];
        for (int cell = cells - 1; cell >= 0; cell--) {
            path[cell] = leader;
            leader = cameFrom[cell][leader];
        }
        return path;
    }

    /** The candidate that a path never leaves, or -1. */
    static int soleCandidateOf(int[] path) {
        return Arrays.stream(path).allMatch(candidate -> candidate == path[0]) ? path[0] : -1;
    }
}

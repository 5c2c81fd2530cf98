package entropio.theory;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Solves for the one distribution of a Markov chain's states that a step leaves unchanged, in integers. */
final class StationaryLaw {
    private StationaryLaw() {}

    /** Takes each state's distribution of next states, which are given as indexes. */
    static <T> Distribution<T> of(Alphabet<T> states, List<Distribution<Integer>> steps) {
        int[] recurrent = recurrentStates(states, steps);
        int n = recurrent.length;
        // The unknowns are the probabilities over their rows' totals. Equation j: state j's outflow is its inflow.
        BigInteger[][] equations = new BigInteger[n][n];
        for (int i = 0; i < n; i++) {
            Distribution<Integer> step = steps.get(recurrent[i]);
            for (int j = 0; j < n; j++) {
                equations[j][i] = (i == j ? step.total() : BigInteger.ZERO).subtract(step.weight(recurrent[j]));
            }
        }
        BigInteger[] solution = solve(equations);
        BigInteger[] weights = new BigInteger[states.size()];
        Arrays.fill(weights, BigInteger.ZERO);
        for (int i = 0; i < n; i++) {
            weights[recurrent[i]] = solution[i].multiply(steps.get(recurrent[i]).total());
        }
        return new Distribution<>(states, List.of(weights));
    }

    /** The law is unique just if some states can be reached from all, and then it lives on those. */
    private static int[] recurrentStates(Alphabet<?> states, List<Distribution<Integer>> steps) {
        int n = states.size();
        BitSet[] reach = new BitSet[n];
        for (int i = 0; i < n; i++) {
            reach[i] = new BitSet();
            reach[i].set(i);
            steps.get(i).symbols().forEach(reach[i]::set);
        }
        for (int via = 0; via < n; via++) {
            for (BitSet from : reach) {
                if (from.get(via)) {
                    from.or(reach[via]);
                }
            }
        }
        // A state that reaches the fewest lies in a closed class, and reaches just that class.
        int closed = 0;
        for (int i = 0; i < n; i++) {
            closed = reach[i].cardinality() < reach[closed].cardinality() ? i : closed;
        }
        for (int i = 0; i < n; i++) {
            if (!reach[i].get(closed)) {
                throw new IllegalStateException(
                        "there is more than one stationary law, because neither of the contexts "
                                + states.symbol(closed) + " and " + states.symbol(i) + " leads to the other");
            }
        }
        return reach[closed].stream().toArray();
    }

    /**
     * Fraction-free elimination (Bareiss 1968), in which every division is exact. Each pivot is a principal minor of an
     * irreducible chain's matrix, so it is positive. The last equation follows from the rest.
     */
    private static BigInteger[] solve(BigInteger[][] rows) {
        int last = rows.length - 1;
        BigInteger previous = BigInteger.ONE;
        for (int k = 0; k < last; k++) {
            BigInteger pivot = rows[k][k];
            for (int i = k + 1; i < last; i++) {
                for (int j = k + 1; j <= last; j++) {
                    rows[i][j] = rows[i][j]
                            .multiply(pivot)
                            .subtract(rows[i][k].multiply(rows[k][j]))
                            .divide(previous);
                }
            }
            previous = pivot;
        }
        BigInteger[] solution = new BigInteger[rows.length];
        solution[last] = previous;
        for (int i = last - 1; i >= 0; i--) {
            BigInteger rest = BigInteger.ZERO;
            for (int j = i + 1; j <= last; j++) {
                rest = rest.subtract(rows[i][j].multiply(solution[j]));
            }
            solution[i] = rest.divide(rows[i][i]);
        }
        return solution;
    }
}

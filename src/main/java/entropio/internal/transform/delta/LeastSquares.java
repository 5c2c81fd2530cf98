package entropio.internal.transform.delta;

import java.util.Arrays;

/**
 * Fits a target as a weighted sum of a few of many features, adding the most useful one at a time (Efroymson, 1960).
 * It uses only IEEE arithmetic, in a fixed order, so it gives the same result on every machine.
 */
final class LeastSquares {
    /** A feature that the chosen ones explain this well brings only rounding errors. */
    private static final double REDUNDANT = 1e-11;

    /** The features, and then the target. */
    private int size;

    /** The sums of products, row by row. Until {@link #solve}, only those on and below the diagonal. */
    private double[] products = {};

    private double[] energies = {};
    private boolean[] chosen = {};

    void start(int features) {
        size = features + 1;
        if (energies.length < size) {
            products = new double[size * size];
            energies = new double[size];
            chosen = new boolean[size];
        }
        Arrays.fill(products, 0, size * size, 0);
        Arrays.fill(chosen, false);
    }

    /** How many columns {@link #add} reads. Those after the target may hold any finite numbers. */
    int columnsRead() {
        return (size + 3) / 4 * 4;
    }

    /** Adds observations: {@code columns[f][i]} is feature {@code f} of number {@code i}, and the target comes last. */
    void add(double[][] columns, int count) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column += 4) {
                addFour(columns, row, column, count);
            }
        }
    }

    /** Four sums at once, since each addition waits for the one before it. */
    private void addFour(double[][] columns, int row, int column, int count) {
        double[] x = columns[row];
        double[] a = columns[column];
        double[] b = columns[column + 1];
        double[] c = columns[column + 2];
        double[] d = columns[column + 3];
        double sumA = 0;
        double sumB = 0;
        double sumC = 0;
        double sumD = 0;
        for (int i = 0; i < count; i++) {
            sumA += x[i] * a[i];
            sumB += x[i] * b[i];
            sumC += x[i] * c[i];
            sumD += x[i] * d[i];
        }
        int at = row * size + column;
        double[] sums = {sumA, sumB, sumC, sumD};
        for (int i = 0; i < sums.length && column + i <= row; i++) {
            products[at + i] += sums[i];
        }
    }

    /** Chooses features for as long as one takes away more than that share of the squared error. */
    void solve(double leastGain) {
        int target = size - 1;
        for (int row = 0; row < size; row++) {
            energies[row] = products[row * size + row];
            for (int column = 0; column < row; column++) {
                products[column * size + row] = products[row * size + column];
            }
        }
        while (error() > REDUNDANT * energies[target]) {
            int best = -1;
            double bestGain = leastGain * error();
            for (int feature = 0; feature < target; feature++) {
                double unexplained = products[feature * size + feature];
                double shared = products[feature * size + target];
                if (!chosen[feature]
                        && unexplained > REDUNDANT * energies[feature]
                        && shared * shared / unexplained > bestGain) {
                    best = feature;
                    bestGain = shared * shared / unexplained;
                }
            }
            if (best < 0) {
                return;
            }
            eliminate(best);
        }
    }

    /** The feature's weight, or 0 if it was not chosen. */
    double weight(int feature) {
        return chosen[feature] ? products[feature * size + size - 1] : 0;
    }

    /** The feature's sum of squares. */
    double energy(int feature) {
        return energies[feature];
    }

    /** The sum of the squared errors. */
    double error() {
        return products[size * size - 1];
    }

    /** A step of Gauss-Jordan elimination. */
    private void eliminate(int pivot) {
        chosen[pivot] = true;
        int pivotRow = pivot * size;
        double inverse = 1 / products[pivotRow + pivot];
        for (int column = 0; column < size; column++) {
            products[pivotRow + column] *= inverse;
        }
        for (int row = 0; row < size; row++) {
            double factor = products[row * size + pivot];
            for (int column = 0; row != pivot && column < size; column++) {
                products[row * size + column] -= factor * products[pivotRow + column];
            }
        }
    }
}

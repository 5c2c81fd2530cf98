package entropio.internal.transform.delta;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LeastSquaresTest {
    @Test
    void findsTheWeightsAndLeavesOutWhatIsUselessOrRepeated() {
        Random random = new Random(1);
        LeastSquares squares = new LeastSquares();
        squares.start(5);
        double[][] columns = new double[squares.columnsRead()][];
        Arrays.setAll(columns, column -> random.doubles(500, -1, 1).toArray());
        columns[4] = columns[0];
        Arrays.setAll(columns[5], i -> 3 * columns[0][i] - 0.5 * columns[2][i] + random.nextGaussian() / 100);
        squares.add(columns, 500);
        squares.solve(0.05);
        assertThat(squares.weight(0)).isCloseTo(3, within(0.01));
        assertThat(squares.weight(2)).isCloseTo(-0.5, within(0.01));
        assertThat(new double[] {squares.weight(1), squares.weight(3), squares.weight(4)})
                .containsOnly(0);
        assertThat(squares.error()).isCloseTo(500 / 1e4, within(0.01));
    }
}

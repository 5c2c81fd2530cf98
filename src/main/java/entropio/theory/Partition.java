package entropio.theory;

import java.math.BigInteger;
import java.util.SplittableRandom;

/** A distribution laid out along the integers below its total weight, with a stretch for each symbol in order. */
final class Partition {
    private final Distribution<?> source;
    private final BigInteger[] starts;

    Partition(Distribution<?> source) {
        this.source = source;
        starts = new BigInteger[source.size()];
        BigInteger start = BigInteger.ZERO;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = start;
            start = start.add(source.weights().get(i));
        }
    }

    BigInteger start(int index) {
        return starts[index];
    }

    /** The index of the symbol whose stretch holds a point: the last that starts no later, which is never empty. */
    int locate(BigInteger point) {
        int low = 0;
        int high = starts.length - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (starts[middle].compareTo(point) <= 0) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Draws a symbol's index with exactly its probability: a point beyond the total is drawn again. */
    int draw(SplittableRandom random) {
        int bits = source.total().bitLength();
        byte[] bytes = new byte[(bits + 7) / Byte.SIZE];
        BigInteger point;
        do {
            random.nextBytes(bytes);
            point = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - bits);
        } while (point.compareTo(source.total()) >= 0);
        return locate(point);
    }
}

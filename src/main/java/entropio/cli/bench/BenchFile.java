package entropio.cli.bench;

import entropio.cli.analyze.ByteEntropy;
import java.util.Arrays;

/** One input of the benchmark, held in memory so that no disk is timed. */
final class BenchFile {
    private final String name;
    private final byte[] bytes;
    private final double entropy;

    BenchFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
        long[] counts = new long[256];
        for (byte value : bytes) {
            counts[value & 0xFF]++;
        }
        entropy = ByteEntropy.of(counts);
    }

    String name() {
        return name;
    }

    byte[] bytes() {
        return bytes;
    }

    /** {@return the order-0 entropy in bits per byte} */
    double entropy() {
        return entropy;
    }

    BenchFile first(int length) {
        return bytes.length <= length ? this : new BenchFile(name, Arrays.copyOf(bytes, length));
    }
}

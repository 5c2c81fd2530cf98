package entropio.cli.analyze;

import entropio.theory.Distribution;
import java.util.Arrays;

/** The entropy of counts that may all be zero, as those of an empty file are. */
public final class ByteEntropy {
    private ByteEntropy() {}

    /** {@return the entropy in bits per symbol; 0 if nothing was counted} */
    public static double of(long[] counts) {
        long[] present = Arrays.stream(counts).filter(count -> count > 0).toArray();
        return present.length < 2 ? 0 : Distribution.ofCounts(present).entropy();
    }
}

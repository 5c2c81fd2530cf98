package entropio.cli.analyze;

import entropio.Codec;
import entropio.cli.files.CodecChoice;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What was found in one input.
 *
 * @param entropies of orders 0, 1 and 2
 * @param counts of each byte value
 * @param windows the order-0 entropy of each {@code windowSize} bytes
 * @param sizes what each codec makes of the input
 * @param coded how many of the bytes the codecs ran on; if not all, the sizes are scaled up from those
 */
record Analysis(
        String name,
        long length,
        List<ContextCounts.Entropy> entropies,
        List<Long> counts,
        long windowSize,
        List<Double> windows,
        Map<Codec, Long> sizes,
        long coded) {

    /** A slower codec is worth its time if it saves more than this share. */
    static final double WORTHWHILE = 0.05;

    /** Compressing is worth the trouble if it saves more than this share. */
    static final double LEAST_GAIN = 0.02;

    boolean isExact() {
        return coded == length;
    }

    long size(Codec codec) {
        return sizes.getOrDefault(codec, length);
    }

    /** {@return the fastest codec that comes close to the smallest size, unless the input is best left alone} */
    Optional<Codec> recommended() {
        long smallest =
                Collections.min(CodecChoice.LEVELS.stream().map(this::size).toList());
        double enough = Math.min(smallest * (1 + WORTHWHILE), length * (1 - LEAST_GAIN));
        return CodecChoice.LEVELS.stream()
                .filter(codec -> size(codec) <= enough)
                .findFirst();
    }
}

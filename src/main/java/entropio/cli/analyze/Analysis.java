package entropio.cli.analyze;

import entropio.Codec;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What was found in one input.
 *
 * @param entropies of orders 0, 1 and 2
 * @param counts of each byte value
 * @param windows the order-0 entropy of each {@code windowSize} bytes
 * @param layouts of the numbers in it
 * @param sizes what each level and codec makes of the input
 * @param coded how many of the bytes the codecs ran on; if not all, the sizes are scaled up from those
 */
record Analysis(
        String name,
        long length,
        List<ContextCounts.Entropy> entropies,
        List<Long> counts,
        long windowSize,
        List<Double> windows,
        List<FoundLayouts.Share> layouts,
        Map<Scheme, Long> sizes,
        long coded) {

    /** A slower codec is worth its time if it saves more than this share. */
    static final double WORTHWHILE = 0.05;

    /** Compressing is worth the trouble if it saves more than this share. */
    static final double LEAST_GAIN = 0.02;

    boolean isExact() {
        return coded == length;
    }

    long size(Scheme scheme) {
        return sizes.getOrDefault(scheme, length);
    }

    /** {@return the fastest scheme that comes close to the smallest size, unless the input is best left alone} */
    Optional<Scheme> recommended() {
        // Where the bytes are independent, a coder on its own does as well as any level, and sooner.
        List<Scheme> fastestFirst = Stream.concat(
                        Stream.of(Codec.HUFFMAN, Codec.ARITHMETIC).map(Scheme::of), CodecChoice.levels().stream())
                .toList();
        long smallest = fastestFirst.stream().mapToLong(this::size).min().orElseThrow();
        double enough = Math.min(smallest * (1 + WORTHWHILE), length * (1 - LEAST_GAIN));
        return fastestFirst.stream().filter(scheme -> size(scheme) <= enough).findFirst();
    }
}

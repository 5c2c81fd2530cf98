package entropio.cli.analyze;

import entropio.SampleLayout;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The layouts of numbers in an input, as the delta transform finds them piece by piece. */
final class FoundLayouts {
    /** In less of the input than this, a layout is more likely a chance than a finding. */
    private static final double LEAST_SHARE = 0.05;

    /** A layout, and the part of the input that has it. */
    record Share(SampleLayout layout, double share) {}

    private FoundLayouts() {}

    /** {@return the layouts in an excerpt, the commonest first} */
    static List<Share> in(Excerpt excerpt) {
        Map<SampleLayout, Long> bytes = new LinkedHashMap<>();
        for (byte[] piece : excerpt.pieces()) {
            SampleLayout.find(piece, 0, piece.length)
                    .ifPresent(layout -> bytes.merge(layout, (long) piece.length, Long::sum));
        }
        return bytes.entrySet().stream()
                .map(found -> new Share(found.getKey(), (double) found.getValue() / excerpt.length()))
                .filter(found -> found.share() >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(Share::share).reversed())
                .toList();
    }
}

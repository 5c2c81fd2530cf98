package entropio.cli.analyze;

import entropio.Level;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import entropio.cli.io.FileException;
import entropio.cli.io.InputFile;
import entropio.cli.report.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Analyses an input in one pass and bounded memory. The codecs then run on an excerpt or on all of it. */
final class Analyzer {
    /** Slow, and on as little as an excerpt hardly smaller than the level below. */
    private static final List<Scheme> LARGE_MODELS = List.of(Scheme.of(Level.LEVEL_7), Scheme.of(Level.LEVEL_9));

    private final InputFile input;
    private final EntropyProfile profile = new EntropyProfile();
    private final Excerpt excerpt = new Excerpt();
    private final byte[] piece = new byte[Excerpt.PIECE];
    private List<ContextCounts.Entropy> entropies = List.of();
    private List<Long> counts = List.of();
    private long length;

    private Analyzer(InputFile input) {
        this.input = input;
    }

    /** With {@code exact}, a long input is read again for each codec, so it must be a regular file. */
    static Analysis analyze(InputFile input, boolean exact) throws IOException {
        if (exact && input.attributes() == null) {
            throw new FileException(input, "--exact reads its input once for each codec, so it needs a regular file");
        }
        Analyzer analyzer = new Analyzer(input);
        analyzer.scan();
        return analyzer.runCodecs(exact);
    }

    private void scan() throws IOException {
        List<ContextCounts> orders = List.of(new ContextCounts(0), new ContextCounts(1), new ContextCounts(2));
        try (InputStream in = input.open();
                Progress progress = Progress.ofBytes(input.toString(), input.size(), true)) {
            for (int count; (count = in.readNBytes(piece, 0, piece.length)) > 0; ) {
                for (ContextCounts order : orders) {
                    order.add(piece, count);
                }
                profile.add(piece, count);
                excerpt.add(piece, count);
                length += count;
                progress.advance(count);
                if (count < piece.length) {
                    break;
                }
            }
        }
        entropies = orders.stream().map(ContextCounts::entropy).toList();
        counts = Arrays.stream(orders.get(0).after(0)).boxed().toList();
    }

    private Analysis runCodecs(boolean exact) throws IOException {
        long coded = exact ? length : excerpt.length();
        List<FoundLayouts.Share> layouts = FoundLayouts.in(excerpt);
        List<Scheme> schemes = CodecChoice.levelsAndCodecs().stream()
                .filter(scheme -> exact || !LARGE_MODELS.contains(scheme))
                .toList();
        Map<Scheme, Long> sizes = CompressedSizes.of(exact ? input::open : excerpt::open, coded, schemes);
        if (coded != length) {
            sizes.replaceAll((scheme, size) -> Math.round((double) size * length / coded));
        }
        return new Analysis(
                input.toString(),
                length,
                entropies,
                counts,
                profile.windowSize(),
                profile.entropies(),
                layouts,
                sizes,
                coded);
    }
}

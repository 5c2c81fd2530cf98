package entropio.cli.train;

import entropio.Entropio;
import entropio.Level;
import entropio.MessageCodec;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.cli.report.Figures;
import entropio.cli.report.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;

/** Samples that training does not see, and what a dictionary gains on them. */
final class HeldOut {
    private static final int ONE_IN = 10;

    // These keep the measuring to seconds.
    private static final int MAX_SAMPLES = 1000;
    private static final int MAX_SAMPLE_BYTES = 1 << 20;
    private static final int MAX_BYTES = 4 << 20;

    /** A stream pays for the dictionary's size, so a large one is tried on fewer samples. */
    private static final int MAX_DICTIONARY_BYTES = 64 << 20;

    private static final Level STREAM_LEVEL = Level.LEVEL_6;

    private final List<byte[]> samples = new ArrayList<>();

    /** Takes a tenth or less out of {@code all}, the same ones each time, and one at least unless that is all. */
    HeldOut(List<byte[]> all, int dictionarySize) {
        int most = Math.min(MAX_SAMPLES, MAX_DICTIONARY_BYTES / dictionarySize);
        int wanted = all.size() == 1 ? 0 : Math.max(1, Math.min(most, all.size() / ONE_IN));
        Random random = new Random(0);
        int bytes = 0;
        while (samples.size() < wanted && bytes < MAX_BYTES) {
            byte[] sample = all.remove(random.nextInt(all.size()));
            samples.add(Arrays.copyOf(sample, Math.min(sample.length, MAX_SAMPLE_BYTES)));
            bytes += Math.min(sample.length, MAX_SAMPLE_BYTES);
        }
    }

    String report(PresetDictionary dictionary) {
        if (samples.isEmpty()) {
            return "With one sample, none could be held out to measure the gain. If each line is a message, add --lines."
                    + System.lineSeparator();
        }
        Options primed = Options.defaults().withDictionary(dictionary);
        Table table = new Table()
                .left(Figures.counted(samples.size(), "sample") + " held out")
                .right("Mean bytes", "Of original");
        addRow(table, "original", sample -> sample);
        addRow(table, STREAM_LEVEL + ", no dictionary", sample -> Entropio.compress(sample, STREAM_LEVEL));
        addRow(table, STREAM_LEVEL.toString(), sample -> Entropio.compress(sample, STREAM_LEVEL, primed));
        addRow(table, "MessageCodec.fast", MessageCodec.fast(dictionary)::compress);
        addRow(table, "MessageCodec.small", MessageCodec.small(dictionary)::compress);
        return table.text();
    }

    private void addRow(Table table, String name, UnaryOperator<byte[]> codec) {
        double bytes = total(codec);
        table.row(name, Figures.decimal(bytes / samples.size(), 1), Figures.percent(bytes, total(sample -> sample)));
    }

    private int total(UnaryOperator<byte[]> codec) {
        return samples.stream().map(codec).mapToInt(coded -> coded.length).sum();
    }
}

package entropio.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.Entropio;
import entropio.Member;
import entropio.Transform;
import entropio.cli.io.InputFile;
import entropio.cli.report.Figures;
import entropio.cli.report.SafeText;
import entropio.cli.report.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Prints a row for each file, from its headers alone. */
final class ListAction implements FileAction {
    private final Invocation invocation;
    private final OutputStream stdout;
    private final Table table =
            new Table().right("Compressed", "Original", "Size", "Ratio").left("Codec", "Name");
    private int files;
    private long allCompressed;
    private long allOriginal;

    ListAction(Invocation invocation, OutputStream stdout) {
        this.invocation = invocation;
        this.stdout = stdout;
    }

    @Override
    public void apply(InputFile input) throws IOException {
        List<Member> members;
        try (CountedInput source = CountedInput.compressed(input, invocation)) {
            members = Entropio.list(source);
        }
        long compressed = 0;
        long original = 0;
        Set<String> codecs = new LinkedHashSet<>();
        for (Member member : members) {
            compressed += member.compressedSize();
            original += member.uncompressedSize();
            codecs.add(describe(member));
        }
        if (invocation.has(Flag.QUIET)) {
            printAsGzipDoes(compressed, original, input);
            return;
        }
        addRow(compressed, original, String.join(" + ", codecs), input);
        files++;
        allCompressed += compressed;
        allOriginal += original;
    }

    @Override
    public void finish() throws IOException {
        if (files > 1) {
            addRow(allCompressed, allOriginal, "", "(" + files + " files)");
        }
        if (files > 0) {
            stdout.write(table.text().getBytes(UTF_8));
        }
    }

    /** The four columns of {@code gzip -lq}, for scripts: both sizes, the share saved, and the restored name. */
    private void printAsGzipDoes(long compressed, long original, InputFile input) throws IOException {
        Path path = input.path();
        String name =
                path == null ? "stdout" : invocation.suffix().replace(path, "").toString();
        double saved = original == 0 ? 0 : 100.0 * (original - compressed) / original;
        String row = String.format(
                Locale.ROOT, "%19d %19d %5.1f%% %s%n", compressed, original, saved, SafeText.terminal(name));
        stdout.write(row.getBytes(UTF_8));
    }

    private void addRow(long compressed, long original, String codec, Object name) {
        table.row(
                Figures.count(compressed),
                Figures.count(original),
                Figures.percent((double) compressed, (double) original),
                Figures.decimal((double) original / compressed, 2),
                codec,
                name);
    }

    private String describe(Member member) {
        StringBuilder text = new StringBuilder(
                        member.transform() == Transform.Kind.NONE ? "" : member.transform() + "+")
                .append(member.codec());
        member.modelName().ifPresent(name -> text.append(", model ").append(name));
        if (member.isIndependent()) {
            text.append(", independent");
        }
        member.dictionaryId()
                .ifPresent(
                        id -> text.append(", dictionary ").append(HexFormat.of().toHexDigits(id)));
        if (invocation.has(Flag.VERBOSE)) {
            text.append(", needs ").append(Figures.size(member.memoryNeeded()));
        }
        return text.toString();
    }
}

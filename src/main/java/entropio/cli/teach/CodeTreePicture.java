package entropio.cli.teach;

import entropio.cli.report.HtmlPage;
import entropio.cli.report.Notation;
import entropio.cli.report.TreePicture;
import entropio.cli.typed.TypedCode;
import entropio.theory.Code;
import entropio.theory.CodeTree;
import entropio.theory.Distribution;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** The tree of a prefix code's words. */
final class CodeTreePicture {
    private CodeTreePicture() {}

    /** Draws it, with the probabilities of a source if there is one. */
    static void addTo(HtmlPage page, TypedCode typed, @Nullable Distribution<String> source) {
        Code<String> code = typed.code();
        Notation notation = source == null ? null : Notation.of(source);
        page.paragraph("Each node shows the digit that leads to it"
                + (source == null ? "." : ", and in brackets the probability of reaching it."));
        TreePicture.addTo(
                page,
                code.symbols().size(),
                Collections.max(code.lengths()),
                () -> picture(
                        code.toPrefixCode().tree(source == null ? Distribution.ofData(code.symbols()) : source),
                        typed,
                        notation));
    }

    private static TreePicture picture(CodeTree<String> node, TypedCode typed, @Nullable Notation notation) {
        String prefix = typed.show(node.prefix());
        String label =
                node.symbol().map(symbol -> symbol + " = " + prefix + "  ").orElse("");
        return new TreePicture(
                prefix.substring(Math.max(0, prefix.length() - 1)),
                notation == null ? label.strip() : label + "(" + notation.number(node.probability()) + ")",
                false,
                node.children().stream()
                        .map(child -> picture(child, typed, notation))
                        .toList());
    }
}

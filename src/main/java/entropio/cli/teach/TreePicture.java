package entropio.cli.teach;

import entropio.cli.report.Figures;
import entropio.cli.report.HtmlPage;
import entropio.cli.report.Json;
import entropio.cli.report.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * A tree to draw.
 *
 * @param edge the digit or symbol that leads here from the parent
 * @param label what is written beside the node
 * @param marked whether the node stands out
 */
record TreePicture(String edge, String label, boolean marked, List<TreePicture> children) {
    private static final int MAX_LEAVES = 512;
    private static final int MAX_DEPTH = 32;
    private static final int ROW_PIXELS = 32;

    /** Draws a tree of this size, or says that it would be too large to read. */
    static void addTo(HtmlPage page, int leaves, int depth, Supplier<TreePicture> tree) {
        if (leaves > MAX_LEAVES || depth > MAX_DEPTH) {
            page.paragraph("The tree is not drawn: it has " + Figures.count(leaves) + " leaves and a depth of "
                    + Figures.count(depth) + ", and a picture holds " + MAX_LEAVES + " leaves and a depth of "
                    + MAX_DEPTH + ".");
        } else {
            tree.get().addTo(page);
        }
    }

    void addTo(HtmlPage page) {
        page.chart(ROW_PIXELS * (leaves() + 1), "/entropio/cli/teach/tree.js", "tree", data());
    }

    /** {@return the tree for a terminal, a node to a line} */
    List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(label));
        for (int i = 0; i < children.size(); i++) {
            TreePicture child = children.get(i);
            boolean last = i == children.size() - 1;
            List<String> below = child.lines();
            lines.add((last ? "`-" : "|-") + child.edge + "- " + below.get(0));
            below.stream().skip(1).forEach(line -> lines.add((last ? " " : "|") + "    " + line));
        }
        return lines;
    }

    private int leaves() {
        return Math.max(1, children.stream().mapToInt(TreePicture::leaves).sum());
    }

    private Map<String, Object> data() {
        return Json.object(
                "edge", SafeText.terminal(edge),
                "label", SafeText.terminal(label),
                "marked", marked,
                "children", children.stream().map(TreePicture::data).toList());
    }
}

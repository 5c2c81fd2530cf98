package entropio.cli.report;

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
public record TreePicture(String edge, String label, boolean marked, List<TreePicture> children) {
    private static final int MAX_LEAVES = 512;
    private static final int MAX_DEPTH = 32;
    private static final int ROW_PIXELS = 32;

    /** Draws a tree of this size, or says that it would be too large to read. */
    public static void addTo(HtmlPage page, int leaves, int depth, Supplier<TreePicture> tree) {
        if (!fits(leaves, depth)) {
            page.paragraph("The tree is not drawn: it has " + Figures.count(leaves) + " leaves and a depth of "
                    + Figures.count(depth) + ", and a picture holds " + MAX_LEAVES + " leaves and a depth of "
                    + MAX_DEPTH + ".");
        } else {
            tree.get().addTo(page);
        }
    }

    /** {@return whether a tree of this size can be read} */
    public static boolean fits(int leaves, int depth) {
        return leaves <= MAX_LEAVES && depth <= MAX_DEPTH;
    }

    public void addTo(HtmlPage page) {
        page.chart(ROW_PIXELS * (leaves() + 1), "/entropio/cli/report/tree.js", "tree", data());
    }

    /** {@return the tree for a terminal, a node to a line} */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(label));
        for (int i = 0; i < children.size(); i++) {
            TreePicture child = children.get(i);
            boolean last = i == children.size() - 1;
            List<String> below = child.lines();
            lines.add((last ? "`-" : "|-") + child.edge + "- " + below.get(0));
            String indent = (last ? " " : "|") + " ".repeat(child.edge.length() + "-- ".length());
            below.stream().skip(1).forEach(line -> lines.add(indent + line));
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

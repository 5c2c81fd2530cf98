package entropio.cli.steps;

import static java.util.stream.Collectors.joining;

import entropio.cli.report.Json;
import entropio.cli.report.Notation;
import entropio.cli.report.Report;
import entropio.cli.report.Section;
import entropio.cli.report.Table;
import entropio.cli.report.TreePicture;
import entropio.theory.Distribution;
import entropio.theory.PrefixCode;
import entropio.theory.PrefixCodes;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The merges behind a Huffman code, and the tree that they make.
 *
 * <p>They are read back from the code's lengths, so they cannot disagree with it. A node that is taken earlier never
 * ends up nearer the root, so the merges run through the levels from the deepest, and through each from its lightest.
 */
public final class HuffmanMerges implements Section {
    /** With more symbols, the nodes that are left after a merge would not fit on a line. */
    private static final int MAX_SHOWN_LEFT = 10;

    /**
     * A symbol or a merge.
     *
     * @param step the merge's number from 1, or 0 for a symbol
     * @param children heaviest first, which is the order of their digits
     */
    private record Node(String name, BigInteger weight, int step, List<Node> children) {}

    private final PrefixCode<String> code;
    private final boolean symbolsFirst;
    private final Notation notation;
    private final BigInteger total;
    private final int dummies;
    private final List<Node> merges = new ArrayList<>();

    /**
     * Finds the merges.
     *
     * @param symbolsFirst whether the code took a symbol before a merged node of equal weight
     */
    public HuffmanMerges(Distribution<String> source, PrefixCode<String> code, boolean symbolsFirst) {
        this.code = code;
        this.symbolsFirst = symbolsFirst;
        notation = Notation.of(source);
        total = source.weights().stream().reduce(BigInteger.ZERO, BigInteger::add);
        dummies = PrefixCodes.huffmanDummies(source, code.radix());
        Map<Integer, List<Node>> leaves = new HashMap<>();
        for (int i = source.size() - 1; i >= 0; i--) {
            Node leaf = new Node(source.symbols().get(i), source.weights().get(i), 0, List.of());
            if (leaf.weight.signum() > 0) {
                leaves.computeIfAbsent(code.codeword(leaf.name).length(), length -> new ArrayList<>())
                        .add(leaf);
            }
        }
        List<Node> level = List.of();
        for (int depth = Collections.max(code.lengths()); depth > 0; depth--) {
            level = merge(Stream.concat(level.stream(), leaves.getOrDefault(depth, List.of()).stream())
                    .sorted(Comparator.comparing(Node::weight).thenComparing(node -> (node.step > 0) == symbolsFirst))
                    .toList());
        }
    }

    private List<Node> merge(List<Node> lightestFirst) {
        int before = merges.size();
        for (int from = 0, to; from < lightestFirst.size(); from = to) {
            to = from + code.radix() - (merges.isEmpty() ? dummies : 0);
            List<Node> children = new ArrayList<>(lightestFirst.subList(from, to));
            Collections.reverse(children);
            BigInteger weight = children.stream().map(Node::weight).reduce(BigInteger.ZERO, BigInteger::add);
            int step = merges.size() + 1;
            merges.add(new Node("#" + step, weight, step, children));
        }
        return List.copyOf(merges.subList(before, merges.size()));
    }

    /** {@return the code whose words are the paths in the tree} */
    public PrefixCode<String> paths() {
        Map<String, String> words = new HashMap<>();
        String[] above = new String[merges.size() + 1];
        above[merges.size()] = "";
        for (int step = merges.size(); step > 0; step--) {
            List<Node> children = merges.get(step - 1).children;
            for (int i = 0; i < children.size(); i++) {
                Node child = children.get(i);
                if (child.step == 0) {
                    words.put(child.name, above[step] + digit(i));
                } else {
                    above[child.step] = above[step] + digit(i);
                }
            }
        }
        return PrefixCode.of(
                code.radix(),
                code.symbols(),
                code.symbols().stream().map(words::get).toList());
    }

    /** {@return which node is taken when weights are equal} */
    public String tieRule() {
        return "Of equal weights, "
                + (symbolsFirst ? "a symbol is taken before a merged node" : "a merged node is taken before a symbol")
                + ", an older node before a newer, and a later symbol before an earlier.";
    }

    /** {@return how the tree's paths relate to the codewords} */
    public String wordRule() {
        return paths().equals(code)
                ? "The paths from the root are the codewords."
                : "The table of codewords has the canonical ones, of the same lengths as these paths; --tree-words takes the paths.";
    }

    /** {@return the tree, with each merge under its number} */
    public TreePicture picture() {
        return picture(merges.get(merges.size() - 1), "");
    }

    private TreePicture picture(Node node, String path) {
        return new TreePicture(
                path.substring(Math.max(0, path.length() - 1)),
                node.step == 0
                        ? node.name + " = " + path + "  (" + notation.number(probability(node)) + ")"
                        : label(node),
                false,
                IntStream.range(0, node.children.size())
                        .mapToObj(i -> picture(node.children.get(i), path + digit(i)))
                        .toList());
    }

    @Override
    public void addTo(Report report, String label) {
        boolean showsLeft = code.symbols().size() <= MAX_SHOWN_LEFT;
        Table table = new Table().right("Step").left("Merges", "Into");
        if (showsLeft) {
            table.left("Then the list is");
        }
        for (Node merge : merges) {
            String taken = merge.children.stream().map(this::label).collect(joining(" + "));
            String padding = merge.step > 1 || dummies == 0
                    ? ""
                    : " + " + dummies + (dummies == 1 ? " dummy" : " dummies") + " (0)";
            List<Object> row = List.of(merge.step, taken + padding, label(merge));
            table.row(
                    showsLeft
                            ? Stream.concat(row.stream(), Stream.of(leftAfter(merge.step)))
                                    .toList()
                            : row);
        }
        report.heading(label + "Merges")
                .say(
                        "Each step merges the " + code.radix()
                                + " lightest nodes, which get their digits from the heaviest down.",
                        tieRule())
                .table(table);
        if (TreePicture.fits(code.symbols().size(), Collections.max(code.lengths()))) {
            report.terminalOnly(picture().lines()).terminalOnly(List.of(wordRule()));
        }
    }

    /** {@return the nodes that wait after a step, with those last that are taken next} */
    private String leftAfter(int step) {
        List<Node> later = new ArrayList<>(merges.subList(step, merges.size()));
        Collections.reverse(later);
        return later.stream()
                .flatMap(merge -> merge.children.stream())
                .filter(node -> node.step <= step)
                .map(Node::name)
                .collect(joining(" "));
    }

    @Override
    public Map<String, Object> json() {
        return Json.object(
                "tieRule",
                tieRule(),
                "dummies",
                dummies,
                "steps",
                merges.stream().map(this::json).toList(),
                "paths",
                paths().codewords());
    }

    private Object json(Node merge) {
        List<Map<String, Object>> children = merge.children.stream()
                .map(child -> child.step == 0
                        ? StepTable.withProbability(probability(child), "symbol", child.name)
                        : StepTable.withProbability(probability(child), "step", child.step))
                .toList();
        return StepTable.withProbability(probability(merge), "step", merge.step, "merges", children);
    }

    private String label(Node node) {
        return node.name + " (" + notation.number(probability(node)) + ")";
    }

    private BigFraction probability(Node node) {
        return BigFraction.of(node.weight, total);
    }

    private char digit(int value) {
        return Character.forDigit(value, code.radix());
    }
}

package entropio.cli.teach;

import entropio.cli.report.ExactText;
import entropio.cli.report.Figures;
import entropio.cli.report.Json;
import entropio.cli.report.Report;
import entropio.cli.report.TreePicture;
import entropio.cli.typed.SymbolNames;
import entropio.coding.AdaptiveHuffmanDecoder;
import entropio.coding.AdaptiveHuffmanEncoder;
import entropio.coding.AdaptiveHuffmanNode;
import entropio.coding.AdaptiveHuffmanNode.Branch;
import entropio.coding.AdaptiveHuffmanNode.Leaf;
import entropio.coding.BitReader;
import entropio.coding.BitWriter;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adaptive Huffman coding step by step, with the tree after each symbol. */
final class AdaptiveTrace {
    private static final int MAX_PICTURES = 64;

    private final List<String> alphabet;
    private final List<String> message;
    private final int literalBits;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> decoded = new ArrayList<>();

    private record Step(String symbol, boolean isNew, String bits, AdaptiveHuffmanNode tree) {}

    AdaptiveTrace(List<String> alphabet, List<String> message) {
        this.alphabet = alphabet;
        this.message = message;
        this.literalBits = ExactText.bitsFor(alphabet.size());
        try {
            decode(encode());
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
    }

    private byte[] encode() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (BitWriter out = new BitWriter(bytes)) {
            AdaptiveHuffmanEncoder encoder = new AdaptiveHuffmanEncoder(out, alphabet.size());
            for (String symbol : message) {
                String bits = encoder.codeword(alphabet.indexOf(symbol));
                encoder.encode(alphabet.indexOf(symbol));
                steps.add(new Step(symbol, message.indexOf(symbol) == steps.size(), bits, encoder.tree()));
            }
        }
        return bytes.toByteArray();
    }

    private void decode(byte[] bytes) throws IOException {
        try (BitReader in = new BitReader(new ByteArrayInputStream(bytes))) {
            AdaptiveHuffmanDecoder decoder = new AdaptiveHuffmanDecoder(in, alphabet.size());
            while (decoded.size() < message.size()) {
                decoded.add(alphabet.get(decoder.decode()));
            }
        }
    }

    Report report() {
        Function<List<String>, String> speller = SymbolNames.speller(alphabet);
        Report report = new Report(
                        "Adaptive Huffman coding of " + SymbolNames.quote(speller.apply(message)), this::json)
                .say(
                        "The alphabet, numbered from 0, is " + String.join(" ", alphabet) + ".",
                        "A new symbol is sent as the path to the escape leaf, and then its number in "
                                + Figures.counted(literalBits, "bit") + ".",
                        "After each symbol, Vitter's algorithm updates the tree. Each node shows its weight.");
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            String heading = "Step " + (i + 1) + ": " + explain(step);
            TreePicture tree = picture("", step.tree, step.symbol);
            report.terminalOnly(
                    Stream.concat(Stream.of(heading), tree.lines().stream()).toList());
            if (i < MAX_PICTURES) {
                report.pageOnly(page -> tree.addTo(page.heading(heading)));
            } else if (i == MAX_PICTURES) {
                report.pageOnly(page -> page.paragraph("The first " + MAX_PICTURES + " steps are drawn."));
            }
        }
        return report.say(
                "Bits: " + bits() + " (" + Figures.counted(bits().length(), "bit") + ").",
                "Decoded: " + speller.apply(decoded));
    }

    private String explain(Step step) {
        if (!step.isNew) {
            return step.symbol + " is sent as " + orNothing(step.bits);
        }
        int path = step.bits.length() - literalBits;
        return step.symbol + " is new: " + (path == 0 ? "" : "escape " + step.bits.substring(0, path) + ", then ")
                + "number " + (literalBits == 0 ? "in no bits" : step.bits.substring(path));
    }

    private static String orNothing(String bits) {
        return bits.isEmpty() ? "no bits" : bits;
    }

    private String bits() {
        return steps.stream().map(Step::bits).collect(Collectors.joining());
    }

    private TreePicture picture(String edge, AdaptiveHuffmanNode node, String latest) {
        String weight = "(" + node.weight() + ")";
        if (node instanceof Branch branch) {
            return new TreePicture(
                    edge,
                    weight,
                    false,
                    List.of(picture("0", branch.zero(), latest), picture("1", branch.one(), latest)));
        }
        String name = node instanceof Leaf leaf ? alphabet.get(leaf.symbol()) : "escape";
        return new TreePicture(edge, name + " " + weight, name.equals(latest), List.of());
    }

    private Object json() {
        return Json.object(
                "method",
                "adaptive-huffman",
                "alphabet",
                alphabet,
                "message",
                message,
                "steps",
                steps.stream()
                        .map(step -> Json.object(
                                "symbol", step.symbol, "new", step.isNew, "bits", step.bits, "tree", json(step.tree)))
                        .toList(),
                "bits",
                bits(),
                "decoded",
                decoded);
    }

    private Object json(AdaptiveHuffmanNode node) {
        Map<String, Object> json = Json.object("number", node.number(), "weight", node.weight());
        if (node instanceof Branch branch) {
            json.put("children", List.of(json(branch.zero()), json(branch.one())));
        } else if (node instanceof Leaf leaf) {
            json.put("symbol", alphabet.get(leaf.symbol()));
        } else {
            json.put("escape", true);
        }
        return json;
    }
}

package entropio.cli.teach;

import static entropio.cli.teach.InProcess.assertRefused;
import static entropio.cli.teach.InProcess.column;
import static entropio.cli.teach.InProcess.json;
import static entropio.cli.teach.InProcess.run;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps are read back from the finished code, so they are held against the constructions as done on paper. */
class StepsTest {
    /** Of equal weights, the lower rank is taken first. */
    private record Node(String name, int weight, int rank) {}

    @Test
    void huffmanListsItsMergesAndDrawsTheirTree() throws Exception {
        assertThat(run(new CodeCommand(), "huffman --steps .35,.22,.18,.15,.1"))
                .contains("a merged node is taken before a symbol", """
                Step Merges Into Then the list is
                 1 d (0.15) + e (0.1) #1 (0.25) a #1 b c
                 2 b (0.22) + c (0.18) #2 (0.4) #2 a #1
                 3 a (0.35) + #1 (0.25) #3 (0.6) #3 #2
                 4 #3 (0.6) + #2 (0.4) #4 (1)

                #4 (1)
                |-0- #3 (0.6)
                | |-0- a = 00 (0.35)
                | `-1- #1 (0.25)
                | |-0- d = 010 (0.15)
                | `-1- e = 011 (0.1)
                `-1- #2 (0.4)
                """);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "2, true", "3, false", "3, true", "5, false"})
    void theMergesAreThoseThatTheStatedTieRuleGives(int radix, boolean symbolsFirst) throws Exception {
        Random random = new Random(radix);
        for (int round = 0; round < 25; round++) {
            int[] weights = random.ints(2 + random.nextInt(12), 1, 2 + random.nextInt(6))
                    .toArray();
            String source = Arrays.stream(weights).mapToObj(String::valueOf).collect(joining(" "));
            JsonObject code = json(
                            new CodeCommand(),
                            "huffman --steps -r " + radix + (symbolsFirst ? " --min-variance " : " ") + source)
                    .getAsJsonObject();
            List<String> merges = new ArrayList<>();
            for (JsonElement step : code.getAsJsonArray("steps")) {
                merges.add(step.getAsJsonObject().getAsJsonArray("merges").asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .map(node ->
                                node.get(node.has("symbol") ? "symbol" : "step").getAsString())
                        .collect(joining("+")));
            }
            assertThat(merges).as(source).isEqualTo(mergeOnPaper(weights, radix, symbolsFirst));
        }
    }

    @Test
    void thePageDrawsTheTreeOfTheMergesWhoseWordsCanBeAskedFor(@TempDir Path folder) throws Exception {
        Path page = folder.resolve("tree.html");
        run(new CodeCommand(), "huffman .35,.22,.18,.15,.1 --html", page.toString());
        assertThat(Files.readString(page).replace("\\u003d", "="))
                .contains("d = 010", "#3 (0.6)", "Of equal weights")
                .doesNotContain("d = 110");
        assertThat(column(
                        json(new CodeCommand(), "huffman --tree-words .35,.22,.18,.15,.1")
                                .getAsJsonObject()
                                .get("symbols"),
                        "codeword"))
                .containsExactly("00", "10", "11", "010", "011");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            huffman -r 3 6 3 3 2 2 2        ; 1 e (1/9) + f (1/9) + 1 dummy (0) #1 (2/9)
            huffman 5                       ; 1 a (1)
            huffman 3 0 1                   ; 1 a (0.75) + c (0.25) #1 (1)
            huffman --max-length 3 4 3 2 1  ; 3 #2 (0.6) + a (0.4) #3 (1)
            fano .35 .22 .18 .15 .1         ; 1 a b (0.57) | c d e (0.43) 0 | 1~ 2 a (0.35) | b (0.22) 00 | 01~ 3 c (0.18) | d e (0.25) 10 | 11
            fano 4 2 2 1 1                  ; the earlier is taken
            fano --latest-cut 4 2 2 1 1     ; 1 a b (0.6) | c d e (0.4)
            fano 5                          ; Cuts
            shannon .1 .2 .3 .4             ; b 0.2 2.3219 3 0.7 101
            sfe 1/4 1/2 1/8 1/8             ; c 0.125 3.0000 4 0.8125 1101
            tunstall .7 .2 .1               ; 1 a (0.7) aa (0.49), ab (0.14), ac (0.07) 5~ 2 aa (0.49)
            """)
    void eachMethodShowsItsWorking(String arguments, String lines) throws Exception {
        assertThat(run(new CodeCommand(), arguments, "--steps")).contains(lines.replace('~', '\n'));
    }

    @Test
    void tunstallSplitsTheFirstOfEquallyLikelyWords() throws Exception {
        assertThat(column(
                        json(new CodeCommand(), "tunstall --steps .7 .3")
                                .getAsJsonObject()
                                .get("steps"),
                        "word"))
                .containsExactly("a", "aa", "aaa", "b", "aaaa", "ab");
    }

    @Test
    void stepsThatCannotBeShownAreRefused() {
        assertRefused(new CodeCommand(), "huffman --steps --max-length 2 4 3 2 1", "--steps needs Huffman's merges");
        assertRefused(new CodeCommand(), "huffman --steps --block 11 1 2", "at most 1,024 words");
    }

    private static List<String> mergeOnPaper(int[] weights, int radix, boolean symbolsFirst) {
        PriorityQueue<Node> list =
                new PriorityQueue<>(Comparator.comparingInt(Node::weight).thenComparingInt(Node::rank));
        for (int i = 0; i < weights.length; i++) {
            list.add(new Node(Character.toString('a' + i), weights[i], -i));
        }
        List<String> merges = new ArrayList<>();
        for (int count = 2 + (weights.length - 2) % (radix - 1); list.size() > 1; count = radix) {
            List<Node> taken = new ArrayList<>();
            while (taken.size() < count) {
                taken.add(0, list.remove());
            }
            merges.add(taken.stream().map(Node::name).collect(joining("+")));
            int step = merges.size();
            list.add(new Node(
                    String.valueOf(step),
                    taken.stream().mapToInt(Node::weight).sum(),
                    symbolsFirst ? step : step - 1000));
        }
        return merges;
    }
}

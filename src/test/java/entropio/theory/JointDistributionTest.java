package entropio.theory;

import static entropio.theory.Examples.assertRefused;
import static entropio.theory.Examples.assertRoundsTo;
import static entropio.theory.Examples.fraction;
import static entropio.theory.Examples.letters;
import static entropio.theory.Examples.source;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;

class JointDistributionTest {
    private final JointDistribution<String, Character> joint =
            JointDistribution.ofCounts(List.of("x", "y", "never"), letters(2), new long[][] {{2, 2}, {4, 0}, {0, 0}});

    @Test
    void marginalsAndConditionalsAreExact() {
        assertThat(joint.first().weights()).map(BigInteger::intValue).containsExactly(1, 1, 0);
        assertThat(joint.second()).isEqualTo(source("3/4 1/4"));
        assertThat(joint.secondGiven("y")).isEqualTo(source("1 0"));
        assertThat(joint.swapped().secondGiven('a').probability("y")).isEqualTo(fraction("2/3"));
        assertThat(joint.probability("x", 'b')).isEqualTo(fraction("1/4"));
        assertThat(joint)
                .isEqualTo(JointDistribution.ofProbabilities(
                        List.of("x", "y", "never"), letters(2), new double[][] {{.25, .25}, {.5, 0}, {0, 0}}));
    }

    @Test
    void entropiesObeyTheChainRule() {
        assertRoundsTo(joint.jointEntropy(), "1.5");
        assertRoundsTo(joint.jointEntropy(4), ".75");
        assertRoundsTo(joint.conditionalEntropy(), ".5");
        assertRoundsTo(joint.conditionalEntropy(4), ".25");
        assertRoundsTo(joint.swapped().conditionalEntropy(), ".688722");
        assertRoundsTo(joint.mutualInformation(), ".311278");
        assertRoundsTo(joint.swapped().mutualInformation(4), ".155639");
    }

    @Test
    void raggedTablesAndImpossibleConditionsAreRefused() {
        assertRefused(() -> joint.secondGiven("never"), "never has probability 0");
        assertRefused(
                () -> JointDistribution.ofCounts(letters(2), letters(2), new long[][] {{1, 2, 3}, {4}}),
                "2 symbols but 3 values in the row of a");
        assertRefused(() -> JointDistribution.ofCounts(letters(2), letters(1), new long[][] {{1}}), "1 rows");
    }
}

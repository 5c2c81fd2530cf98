package entropio.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TrialTest {
    @Test
    void aWrongShortOrLongRoundTripFailsTheBenchmark() {
        Trial trial = new Trial(List.of(new BenchFile("three", new byte[] {1, 2, 3})), Duration.ZERO);
        for (byte[] returned : new byte[][] {{1, 2, 4}, {1, 2}, {1, 2, 3, 4}}) {
            Contender faulty =
                    new Contender("faulty", false, sink -> sink, source -> new ByteArrayInputStream(returned));
            assertThatThrownBy(() -> trial.run(List.of(faulty)))
                    .hasMessage("three: faulty did not give back the same bytes");
        }
    }

    @Test
    void everySampleGetsOneScoreInOrderWhateverTheTime() throws IOException {
        List<BenchFile> samples = IntStream.range(0, 7)
                .mapToObj(length -> new BenchFile("zeros", new byte[length]))
                .toList();
        for (Duration time : List.of(Duration.ZERO, Duration.ofMillis(10))) {
            assertThat(new Trial(samples, time).run(Contender.peers()))
                    .hasSize(3)
                    .allSatisfy(result -> assertThat(result.scores())
                            .extracting(Score::original)
                            .containsExactly(0L, 1L, 2L, 3L, 4L, 5L, 6L));
        }
    }

    @Test
    void memorylessSourcesHaveTheEntropyThatTheirNamesState() {
        assertThat(GeneratedSources.all())
                .filteredOn(sample -> !sample.name().startsWith("markov"))
                .hasSize(4)
                .allSatisfy(sample -> assertThat(sample.entropy())
                        .isCloseTo(Double.parseDouble(sample.name().replaceAll(".*\\(| bits.*", "")), within(0.01)));
    }

    @Test
    void theMeanWeighsFilesAlikeAndLeavesOutEmptyOnes() {
        TrialResult result = new TrialResult(
                Contender.peers().get(0),
                List.of(new Score(8, 4, 0, 1, 1), new Score(800, 200, 0, 1, 1), new Score(0, 20, 0, 1, 1)));
        assertThat(result.meanBitsPerByte()).isEqualTo(3);
    }
}

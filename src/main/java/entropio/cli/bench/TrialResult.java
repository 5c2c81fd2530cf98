package entropio.cli.bench;

import java.util.List;

/** A contender's scores, one for each sample, in the samples' order. */
record TrialResult(Contender contender, List<Score> scores) {
    Score total() {
        return scores.stream().reduce(Score.NONE, Score::plus);
    }

    /** {@return the unweighted mean of the files' bits per byte, as the literature reports it} */
    double meanBitsPerByte() {
        return scores.stream()
                .filter(score -> score.original() > 0)
                .mapToDouble(Score::bitsPerByte)
                .average()
                .orElse(0);
    }
}

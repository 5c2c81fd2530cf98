package entropio.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark method in a fresh JVM, and keeps the seconds of each round, in rising order. */
record Trial(List<Double> rounds, long original, long packed, double allocated) {
    /** How many iterations, each of at least a quarter of a second and one whole operation. */
    enum Effort {
        FULL(5, 4),
        BRIEF(8, 8),
        /** For one of several turns. */
        TURN(6, 3),
        /** For operations of a second or more, which warm up as they go. */
        LONG(1, 3),
        /** For operations of ten seconds or more. */
        ONCE(0, 1);

        private final int warmUps;
        private final int measurements;

        Effort(int warmUps, int measurements) {
            this.warmUps = warmUps;
            this.measurements = measurements;
        }
    }

    /** Takes parameters as names and values in turn. */
    static Trial run(Class<?> benchmark, String method, Effort effort, Object... parameters) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                // Else whatever allocates, peer or codec, is charged the system's first touch of each heap page.
                .jvmArgs("-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch")
                .warmupIterations(effort.warmUps)
                .warmupTime(TimeValue.milliseconds(250))
                .measurementIterations(effort.measurements)
                .measurementTime(TimeValue.milliseconds(250))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        for (int i = 0; i < parameters.length; i += 2) {
            options.param(parameters[i].toString(), parameters[i + 1].toString());
        }
        RunResult result = new Runner(options.build()).runSingle();
        return new Trial(
                result.getAggregatedResult().getIterationResults().stream()
                        .map(round -> round.getPrimaryResult().getScore())
                        .sorted()
                        .toList(),
                (long) secondary(result, "original"),
                (long) secondary(result, "packed"),
                secondary(result, "gc.alloc.rate.norm"));
    }

    /** A trial of {@code encode}, and one of {@code decode}. */
    static Trial[] bothWays(Class<?> benchmark, Effort effort, Object... parameters) throws RunnerException {
        return new Trial[] {run(benchmark, "encode", effort, parameters), run(benchmark, "decode", effort, parameters)};
    }

    static Trial[] pooled(Trial[] first, Trial[] second) {
        return new Trial[] {first[0].pooledWith(second[0]), first[1].pooledWith(second[1])};
    }

    /** The rounds of two trials of the same thing. */
    Trial pooledWith(Trial other) {
        List<Double> all =
                Stream.concat(rounds.stream(), other.rounds.stream()).sorted().toList();
        return new Trial(all, original, packed, Math.min(allocated, other.allocated));
    }

    /** Of the best round. */
    double seconds() {
        return rounds.get(0);
    }

    double megabytesPerSecond() {
        return original / seconds() / 1e6;
    }

    /** How many times as fast as the peer: by the best rounds, and in brackets by the medians. */
    String timesAsFastAs(Trial peer) {
        double best = peer.seconds() / seconds();
        String number = best < 0.1 ? "%.3f" : "%.2f";
        return String.format(Locale.ROOT, number + " (" + number + ")", best, peer.medianSeconds() / medianSeconds());
    }

    private double medianSeconds() {
        return (rounds.get((rounds.size() - 1) / 2) + rounds.get(rounds.size() / 2)) / 2;
    }

    /** The least of any iteration, since JMH counts the set-up's allocation into the first. */
    private static double secondary(RunResult result, String label) {
        return result.getSecondaryResults().containsKey(label)
                ? result.getSecondaryResults().get(label).getStatistics().getMin()
                : 0;
    }
}

package entropio.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark method in a fresh JVM, and keeps what the tables need of its best iteration. */
record Trial(double seconds, long original, long packed, double allocated) {
    /** How many iterations, each of at least a quarter of a second and one whole operation. */
    enum Effort {
        FULL(5, 4),
        BRIEF(8, 8),
        /** For operations of a second or more, which warm up as they go. */
        LONG(1, 2),
        /** For operations of a minute. */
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
                result.getPrimaryResult().getStatistics().getMin(),
                (long) secondary(result, "original"),
                (long) secondary(result, "packed"),
                secondary(result, "gc.alloc.rate.norm"));
    }

    Trial orFaster(Trial other) {
        return seconds <= other.seconds ? this : other;
    }

    double megabytesPerSecond() {
        return original / seconds / 1e6;
    }

    /** The least of any iteration, since JMH counts the set-up's allocation into the first. */
    private static double secondary(RunResult result, String label) {
        return result.getSecondaryResults().containsKey(label)
                ? result.getSecondaryResults().get(label).getStatistics().getMin()
                : 0;
    }
}

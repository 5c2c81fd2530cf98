package entropio.benchmarks;

import entropio.Codec;
import entropio.benchmarks.Trial.Effort;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** The tables that hold the streams against the engines, and against an earlier release. */
final class EngineReport {
    private static final int ROUNDS = 2;

    private EngineReport() {}

    static void engines() throws RunnerException {
        Report.head("Engine, of the streams' speed", "Encode", "Decode", "A one-shot decode allocates, of its result");
        for (String name : List.of("huffman", "adaptive-arithmetic", "entropio-1", "entropio-3")) {
            Map<String, Trial> trials = new HashMap<>();
            for (int round = 0; round < ROUNDS; round++) {
                for (String method : List.of("encodeStream", "encodeEngine", "decodeStream", "decodeEngine")) {
                    trials.merge(
                            method,
                            Trial.run(EngineBenchmark.class, method, Effort.FULL, "codec", name),
                            Trial::pooledWith);
                }
            }
            Trial oneShot = Trial.run(EngineBenchmark.class, "decodeOneShot", Effort.LONG, "codec", name);
            Report.row(
                    "%s | %s | %s | %.2f",
                    name,
                    trials.get("encodeEngine").timesAsFastAs(trials.get("encodeStream")),
                    trials.get("decodeEngine").timesAsFastAs(trials.get("decodeStream")),
                    oneShot.allocated() / oneShot.original());
        }
    }

    static void againstRelease(String jar, List<String> codecs) throws RunnerException {
        Report.head("Of the release's", "Encoding speed", "Decoding speed", "Size");
        String ours = Path.of(URI.create(Codec.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toString()))
                .toString();
        for (String name : codecs) {
            boolean slow = name.equals("ppm") || name.equals("context-mixing");
            Map<String, Trial> trials = new HashMap<>();
            for (int round = 0; round < (slow ? 1 : ROUNDS); round++) {
                for (String method : List.of("encode", "decode")) {
                    for (String library : List.of(jar, ours)) {
                        Effort effort = slow ? Effort.LONG : Effort.FULL;
                        trials.merge(
                                method + library,
                                Trial.run(ReleaseBenchmark.class, method, effort, "codec", name, "library", library),
                                Trial::pooledWith);
                    }
                }
            }
            Report.row(
                    "%s | %s | %s | %.4f",
                    name,
                    trials.get("encode" + ours).timesAsFastAs(trials.get("encode" + jar)),
                    trials.get("decode" + ours).timesAsFastAs(trials.get("decode" + jar)),
                    (double) trials.get("encode" + ours).packed()
                            / trials.get("encode" + jar).packed());
        }
    }
}

package entropio.benchmarks;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The lengths of one operation's input and output, which JMH hands to the report. */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class Sizes {
    public long original;
    public long packed;

    void record(long originalLength, long packedLength) {
        original = originalLength;
        packed = packedLength;
    }
}

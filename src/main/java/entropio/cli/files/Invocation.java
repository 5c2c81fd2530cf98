package entropio.cli.files;

import entropio.Codec;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the arguments said. Of flags that contradict each other the last one wins, so an alias can be overruled. */
final class Invocation {
    private final Map<Flag, String> values = new EnumMap<>(Flag.class);
    private final List<String> files = new ArrayList<>();

    void set(Flag flag, String value) {
        switch (flag) {
            case FAST -> values.put(Flag.CODEC, CodecChoice.ofLevel(1).codecName());
            case BEST -> values.put(Flag.CODEC, CodecChoice.ofLevel(9).codecName());
            case KEEP -> values.remove(Flag.REMOVE);
            case QUIET -> values.remove(Flag.VERBOSE);
            case VERBOSE -> values.remove(Flag.QUIET);
            case STDOUT -> values.remove(Flag.OUTPUT);
            case OUTPUT -> values.remove(Flag.STDOUT);
            default -> {}
        }
        boolean namesStdout = flag == Flag.OUTPUT && (value.equals("-") || value.equals("/dev/stdout"));
        if (namesStdout) {
            set(Flag.STDOUT, "");
        } else {
            values.put(flag, value);
        }
    }

    void addFile(String name) {
        files.add(name);
    }

    boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    @Nullable
    String value(Flag flag) {
        return values.get(flag);
    }

    /** {@return the files named, or else standard input} */
    List<String> files() {
        return files.isEmpty() ? List.of("-") : files;
    }

    Codec codec() {
        String name = value(Flag.CODEC);
        return name == null ? Codec.PPM : CodecChoice.named(name);
    }
}

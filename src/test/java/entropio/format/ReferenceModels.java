package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** All that a member carries from block to block: "Blocks" and "Transforms" in docs/format.md. */
final class ReferenceModels {
    private final int codecId;
    private final int windowLog;
    private final boolean hasDelta;
    private final byte[] dictionary;
    private final Map<Integer, ReferenceCodec> lzSlots = new HashMap<>();
    private final Map<Integer, ReferenceCodec> deltaSlots = new HashMap<>();
    private ReferenceCodec main;
    private ReferenceLz lz;
    private ReferenceDelta delta;

    /** The window log is 0 without lz. */
    ReferenceModels(int codecId, int windowLog, boolean hasDelta, byte[] dictionary) throws IOException {
        require(codecId == 1 || codecId == 5 || codecId == 6, "unknown codec");
        this.codecId = codecId;
        this.windowLog = windowLog;
        this.hasDelta = hasDelta;
        this.dictionary = dictionary.clone();
        startAfresh();
    }

    void startAfresh() throws IOException {
        main = newCodec();
        for (int at = 0; at < dictionary.length; at += 65_536) {
            main.learn(Arrays.copyOfRange(dictionary, at, Math.min(dictionary.length, at + 65_536)));
        }
        lz = windowLog == 0 ? null : new ReferenceLz(windowLog, dictionary);
        lzSlots.clear();
        lzSlots.put(0, main);
        forgetNumbers();
    }

    private void forgetNumbers() {
        delta = new ReferenceDelta();
        deltaSlots.clear();
    }

    boolean hasTransform() {
        return lz != null || hasDelta;
    }

    byte[] decode(byte[] payload, int length, Set<Integer> methodsSeen) throws IOException {
        if (!hasTransform()) {
            return main.decode(new ReferenceInput(payload), length);
        }
        require(payload.length > 0, "no method");
        int method = payload[payload.length - 1];
        methodsSeen.add(method);
        ReferenceInput in = new ReferenceInput(Arrays.copyOf(payload, payload.length - 1));
        if (lz != null && method == 1) {
            return lz.decode(in, length, slot -> lzSlots.computeIfAbsent(slot, unused -> newCodec()));
        }
        if (lz != null && method == 3) {
            return lz.decode(in, length, slot -> new ReferenceHuffman());
        }
        if (hasDelta && method == 2) {
            return remembered(delta.decode(in, length, slot -> deltaSlots.computeIfAbsent(slot, unused -> newCodec())));
        }
        require(method == 0, "unknown method");
        return remembered(main.decode(in, length));
    }

    void takeInStored(int kind, byte[] data) throws IOException {
        if (kind == 2) {
            main.learn(data);
        } else {
            forgetNumbers();
        }
        remembered(data);
    }

    private byte[] remembered(byte[] data) {
        if (lz != null) {
            lz.remember(data);
        }
        return data;
    }

    private ReferenceCodec newCodec() {
        return switch (codecId) {
            case 1 -> new ReferenceHuffman();
            case 5 -> new ReferenceArithmetic();
            default -> new ReferenceAdaptiveArithmetic();
        };
    }
}

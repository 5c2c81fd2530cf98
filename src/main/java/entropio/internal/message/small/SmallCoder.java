package entropio.internal.message.small;

import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.PayloadCoder;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;

/** Learns a dictionary once. After that its tables are only read, so any number of threads can share them. */
public final class SmallCoder implements PayloadCoder {
    /** Pieces that start before the dictionary's last so many bytes are not learned. That bounds time and memory. */
    private static final int MAX_LEARNED = 1 << 20;

    private static final int MIN_TABLE_BITS = 12;

    private final ContextStatistics statistics;
    private final int[] numbers = Evidence.untrained();

    public SmallCoder(DictionaryLayout dictionary) {
        byte[] content = dictionary.content();
        int learned = Math.min(content.length, MAX_LEARNED);
        // Eight to sixteen slots a byte, since most bytes bring several new contexts.
        statistics = new ContextStatistics(
                Math.max(MIN_TABLE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(learned - 1) + 3));
        dictionary.forEachPiece((start, length) -> {
            if (start >= content.length - learned) {
                learn(content, start, length);
            }
        });
    }

    /** A piece is first predicted from those before it, as a message will be, and only then tallied. */
    private void learn(byte[] content, int start, int length) {
        new MessagePass(statistics, numbers, content, start, length).learn();
        MessageContexts contexts = new MessageContexts(length);
        for (int at = start; at < start + length; at++) {
            int value = content[at] & 0xFF;
            for (int context = 0; context < MessageContexts.DICTIONARY_TALLIES; context++) {
                statistics.add(contexts.hash(context), value);
            }
            contexts.add(value);
        }
    }

    @Override
    public int encode(byte[] message, int start, int length, byte[] target, int offset) {
        ZoomEncoder encoder = new ZoomEncoder();
        encoder.start(target, offset, length);
        new MessagePass(statistics, numbers.clone(), message, start, length).encode(encoder);
        return encoder.finish();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] message, int start, int length) {
        ZoomDecoder decoder = new ZoomDecoder();
        decoder.start(payload, 0, payloadLength);
        new MessagePass(statistics, numbers.clone(), message, start, length).decode(decoder);
    }
}

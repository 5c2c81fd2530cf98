package entropio.internal.message.small;

import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.PayloadCoder;
import entropio.internal.zoom.ZoomDecoder;
import entropio.internal.zoom.ZoomEncoder;

/** Learns a dictionary once. After that its tables are only read, so any number of threads can share them. */
public final class SmallCoder implements PayloadCoder {
    /** Pieces that start before the dictionary's last so many bytes are not learned. That bounds time and memory. */
    private static final int MAX_LEARNED = 1 << 20;

    // Each table has so many places for each byte learned, as a power of two: most bytes bring several new contexts.
    private static final int TALLY_BITS = 3;
    private static final int ROW_BITS = 1;

    // The tables are sized for at least and at most two to these powers of bytes. The largest take 8 MiB each.
    private static final int MIN_SIZE_BITS = 8;
    private static final int MAX_SIZE_BITS = 18;

    private final TallyTable tallies;
    private final BitTerms bitTerms;
    private final int[] weights = Weights.untrained();

    public SmallCoder(DictionaryLayout dictionary) {
        byte[] content = dictionary.content();
        int digits = Integer.SIZE - Integer.numberOfLeadingZeros(content.length - 1);
        int sizeBits = Math.max(MIN_SIZE_BITS, Math.min(MAX_SIZE_BITS, digits));
        tallies = new TallyTable(sizeBits + TALLY_BITS);
        BitCounts bitCounts = new BitCounts(sizeBits + ROW_BITS);
        dictionary.forEachPiece((start, length) -> {
            if (start >= content.length - MAX_LEARNED) {
                learn(bitCounts, content, start, length);
            }
        });
        bitTerms = bitCounts.freeze();
    }

    /** A piece is first predicted from those before it, as a message will be, and only then tallied. */
    private void learn(BitCounts bitCounts, byte[] content, int start, int length) {
        new MessagePass(tallies, bitCounts, weights, Decisions.LEARNED, content, start, length).run();
        MessageContexts contexts = new MessageContexts(length);
        long[] hashes = new long[MessageContexts.TALLIED];
        for (int at = start; at < start + length; at++) {
            int value = content[at] & 0xFF;
            contexts.hashTallied(hashes);
            for (long hash : hashes) {
                tallies.add(hash, value);
            }
            contexts.add(value);
        }
    }

    @Override
    public int encode(byte[] message, int start, int length, byte[] target, int offset) {
        ZoomEncoder encoder = new ZoomEncoder();
        encoder.start(target, offset, length);
        code(Decisions.writtenTo(encoder), message, start, length);
        return encoder.finish();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] message, int start, int length) {
        ZoomDecoder decoder = new ZoomDecoder();
        decoder.start(payload, 0, payloadLength);
        code(Decisions.readFrom(decoder), message, start, length);
    }

    private void code(Decisions decisions, byte[] message, int start, int length) {
        new MessagePass(tallies, bitTerms, weights.clone(), decisions, message, start, length).run();
    }
}

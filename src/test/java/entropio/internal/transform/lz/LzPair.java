package entropio.internal.transform.lz;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;
import entropio.internal.transform.parts.PartWriter;
import java.util.Arrays;

/** An encoder and its decoder, each held to the memory that it says it needs. */
public final class LzPair {
    public final LzEncoder encoder;
    final LzDecoder decoder;
    private final PartCodecs encoderCodecs;
    private final PartCodecs decoderCodecs;
    private final int maxBlockLength;
    private final PartWriter writer = new PartWriter(MemoryBudget.unbounded());
    private final PartReader reader = new PartReader(MemoryBudget.unbounded());

    public LzPair(int effort, CodecDescription codec, int windowLog, int maxBlockLength) {
        this.maxBlockLength = maxBlockLength;
        encoderCodecs = codecs(codec);
        decoderCodecs = codecs(codec);
        MemoryBudget toWrite = MemoryBudget.of(LzEncoder.memoryNeeded(effort, windowLog, maxBlockLength));
        MemoryBudget toRead = MemoryBudget.of(LzDecoder.memoryNeeded(windowLog, maxBlockLength));
        encoder = new LzEncoder(effort, windowLog, maxBlockLength, encoderCodecs, toWrite);
        decoder = new LzDecoder(windowLog, maxBlockLength, decoderCodecs, toRead);
    }

    private static PartCodecs codecs(CodecDescription codec) {
        ModelParameters least = codec.resolve(new ModelParameters(0, codec.leastMemoryKib()));
        return new PartCodecs(codec, least, LzEncoder.slots(codec.learning()), MemoryBudget.unbounded());
    }

    public byte[] encode(byte[] block) {
        byte[] payload = new byte[encoder.parse(block, 0, block.length)];
        writer.start(payload, payload.length);
        encoder.write(writer);
        assertThat(writer.length()).isLessThanOrEqualTo(payload.length);
        return Arrays.copyOf(payload, writer.length());
    }

    public byte[] decode(byte[] payload, int length) throws CorruptDataException {
        reader.start(Arrays.copyOf(payload, payload.length + BlockCodec.SLACK), payload.length);
        int start = decoder.decode(reader, length);
        reader.requireEnd();
        return Arrays.copyOfRange(decoder.window(), start, start + length);
    }

    /** Sends data through in the longest blocks, and returns the length of their payloads. */
    int roundTrip(byte[] data) throws CorruptDataException {
        return roundTrip(data, maxBlockLength);
    }

    int roundTrip(byte[] data, int blockLength) throws CorruptDataException {
        int total = 0;
        for (int at = 0; at < data.length; at += blockLength) {
            byte[] block = Arrays.copyOfRange(data, at, Math.min(data.length, at + blockLength));
            byte[] payload = encode(block);
            assertThat(Arrays.mismatch(decode(payload, block.length), block))
                    .as("the first wrong byte of the block at %d", at)
                    .isEqualTo(-1);
            total += payload.length;
        }
        return total;
    }

    void remember(byte[] block) {
        encoder.remember(block, 0, block.length);
        decoder.remember(block, 0, block.length);
    }

    void preload(byte[] dictionary) {
        encoder.preload(dictionary);
        decoder.preload(dictionary);
    }

    public void reset() {
        encoder.reset();
        decoder.reset();
        encoderCodecs.reset();
        decoderCodecs.reset();
    }
}

package entropio.internal.transform.delta;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.ModelParameters;
import entropio.internal.codec.arithmetic.AdaptiveArithmeticCodec;
import entropio.internal.memory.MemoryBudget;
import entropio.internal.transform.delta.layout.LayoutNotation;
import entropio.internal.transform.parts.PartCodecs;
import entropio.internal.transform.parts.PartReader;
import entropio.internal.transform.parts.PartWriter;
import java.util.Arrays;

/** An encoder and its decoder, each held to the memory that it says it needs. */
public final class DeltaPair {
    /** In place of a layout. */
    public static final String FOUND = "found";

    public static final int BLOCK = 1 << 16;

    final DeltaEncoder encoder;
    final DeltaDecoder decoder;
    private final int maxBlockLength;
    private final PartWriter writer = new PartWriter(MemoryBudget.unbounded());
    private final PartReader reader = new PartReader(MemoryBudget.unbounded());
    private long dataOffset;

    public DeltaPair(int effort, String layout) {
        this(effort, layout, AdaptiveArithmeticCodec.DESCRIPTION, BLOCK);
    }

    public DeltaPair(int effort, String layout, CodecDescription codec, int maxBlockLength) {
        this.maxBlockLength = maxBlockLength;
        encoder = new DeltaEncoder(
                effort,
                layout.equals(FOUND) ? null : LayoutNotation.parse(layout),
                codecs(codec),
                MemoryBudget.of(DeltaEncoder.memoryNeeded(maxBlockLength)));
        decoder = new DeltaDecoder(codecs(codec), MemoryBudget.of(DeltaDecoder.memoryNeeded(maxBlockLength)));
    }

    private static PartCodecs codecs(CodecDescription codec) {
        ModelParameters least = codec.resolve(new ModelParameters(0, codec.leastMemoryKib()));
        return new PartCodecs(codec, least, DeltaEncoder.SLOTS, MemoryBudget.unbounded());
    }

    public byte[] encode(byte[] block) {
        byte[] payload = new byte[2 * block.length + (8 << 10)];
        encoder.plan(block, 0, block.length, dataOffset);
        writer.start(payload, payload.length);
        encoder.write(block, 0, block.length, writer);
        dataOffset += block.length;
        return Arrays.copyOf(payload, writer.length());
    }

    public byte[] decode(byte[] payload, int length) throws CorruptDataException {
        byte[] block = new byte[length];
        reader.start(Arrays.copyOf(payload, payload.length + BlockCodec.SLACK), payload.length);
        decoder.decode(reader, block, 0, length);
        reader.requireEnd();
        return block;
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

    public void reset() {
        encoder.reset();
        decoder.reset();
        dataOffset = 0;
    }
}

package entropio.internal.codec;

import entropio.internal.memory.MemoryBudget;

/** Makes codecs whose memory nothing bounds. */
public final class TestCodecs {
    private TestCodecs() {}

    /** Zero asks for a default. */
    public static BlockCodec create(CodecDescription codec, int order, int memoryKib) {
        return codec.create(codec.resolve(new ModelParameters(order, memoryKib)), MemoryBudget.unbounded());
    }
}

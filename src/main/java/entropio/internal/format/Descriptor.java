package entropio.internal.format;

import entropio.error.UnsupportedFormatException;
import entropio.internal.block.DictionaryModels;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.engine.WriteSettings;
import entropio.internal.memory.MemoryBudget;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * All that a decoder must know of a member. It follows the magic number, and each marker.
 *
 * @param blockLog no block is longer than 2 to this power
 * @param dictionaryId 0 unless the dictionary flag is set
 */
public record Descriptor(
        int version, int flags, int codecId, int blockLog, int order, long memoryKib, int dictionaryId) {
    public static final int VERSION = 1;
    public static final int MIN_LENGTH = 6;

    private static final int INDEPENDENT = 1;
    private static final int DICTIONARY = 2;

    public static Descriptor of(WriteSettings settings, ModelParameters parameters, int blockSize) {
        DictionaryModels dictionary = settings.dictionary();
        return new Descriptor(
                VERSION,
                (settings.independent() ? INDEPENDENT : 0) | (dictionary == null ? 0 : DICTIONARY),
                settings.codecId(),
                Integer.SIZE - Integer.numberOfLeadingZeros(blockSize - 1),
                parameters.order(),
                parameters.memoryKib(),
                dictionary == null ? 0 : dictionary.id());
    }

    /** Reads the fields as this version lays them out, without judging them. */
    public static Descriptor read(RecordInput source) throws IOException {
        source.need(MIN_LENGTH);
        int version = source.readByte();
        int flags = source.readByte();
        return new Descriptor(
                version,
                flags,
                source.readByte(),
                source.readByte(),
                source.readByte(),
                source.readVarint(),
                (flags & DICTIONARY) == 0 ? 0 : source.readInt());
    }

    public void write(HeaderBuffer out) {
        out.putByte(version);
        out.putByte(flags);
        out.putByte(codecId);
        out.putByte(blockLog);
        out.putByte(order);
        out.putVarint(memoryKib);
        if (hasDictionary()) {
            out.putInt(dictionaryId);
        }
    }

    public boolean independent() {
        return (flags & INDEPENDENT) != 0;
    }

    public boolean hasDictionary() {
        return (flags & DICTIONARY) != 0;
    }

    public int maxBlockLength() {
        return 1 << blockLog;
    }

    public int maxPayloadBuffer() {
        return maxBlockLength() + maxBlockLength() / Marker.CORE_LENGTH + BlockCodec.SLACK;
    }

    /** The bytes that one block and its payload can take up. */
    public long bufferMemory() {
        return (long) maxBlockLength() + maxPayloadBuffer();
    }

    /** The bytes that decoding on one thread can take up. */
    public long memoryNeeded() {
        return codec().memoryNeeded(parameters(), maxBlockLength()) + bufferMemory();
    }

    public BlockCodec newCodec() {
        return codec().create(parameters(), MemoryBudget.unbounded());
    }

    public CodecDescription codec() {
        CodecDescription codec = CodecRegistry.withId(codecId);
        if (codec == null) {
            throw new IllegalArgumentException("codec " + codecId + " is unknown to this release");
        }
        return codec;
    }

    private ModelParameters parameters() {
        return new ModelParameters(order, (int) Math.min(memoryKib, Integer.MAX_VALUE));
    }

    /** A later version or flag may lay the header out another way, so this comes before the header's checksum. */
    public static void requireKnownLayout(int version, int flags, long position) throws UnsupportedFormatException {
        if (version != VERSION) {
            throw unsupported("format version " + version + " is unknown to this release", position);
        }
        int unknown = flags & ~(INDEPENDENT | DICTIONARY);
        if (unknown != 0) {
            throw unsupported("flag 0x" + Integer.toHexString(unknown) + " is unknown to this release", position);
        }
    }

    /** Refuses all that no writer of this release produces. The sizes above mean nothing until this has passed. */
    public void requireSupported(long position) throws UnsupportedFormatException {
        requireKnownLayout(version, flags, position);
        if (blockLog > Integer.numberOfTrailingZeros(BlockCodec.MAX_BLOCK_SIZE)) {
            throw unsupported("blocks of 2^" + blockLog + " bytes are too long for this release", position);
        }
        ModelParameters resolved;
        try {
            resolved = codec().resolve(parameters());
        } catch (IllegalArgumentException refused) {
            throw unsupported(String.valueOf(refused.getMessage()), position);
        }
        if (resolved.order() != order || resolved.memoryKib() != memoryKib) {
            throw unsupported(
                    "codec " + codecId + " does not take order " + order + " with " + memoryKib + " KiB", position);
        }
        if (hasDictionary() && codec().learning() == Learning.NONE) {
            throw unsupported("codec " + codecId + " does not take a dictionary", position);
        }
    }

    /** As {@code equals}, whose generated form costs a JVM tens of milliseconds on first use. */
    public boolean sameAs(@Nullable Descriptor other) {
        return other != null
                && version == other.version
                && flags == other.flags
                && codecId == other.codecId
                && blockLog == other.blockLog
                && order == other.order
                && memoryKib == other.memoryKib
                && dictionaryId == other.dictionaryId;
    }

    private static UnsupportedFormatException unsupported(String cause, long position) {
        return new UnsupportedFormatException(cause + " (header at offset " + Wording.number(position) + ")");
    }
}

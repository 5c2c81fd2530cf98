package entropio.internal.format;

import entropio.error.UnsupportedFormatException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * All that a decoder must know of a member. It follows the magic number, and each marker.
 *
 * @param sizes the block log; with lz that is the low five bits, and above them is the window log less its least value
 * @param dictionaryId 0 unless the dictionary flag is set
 * @param modelName empty unless the model flag is set
 */
public record Descriptor(
        int version, int flags, int codecId, int sizes, int order, long memoryKib, int dictionaryId, String modelName) {
    public static final int MAX_MODEL_NAME = 64;

    public static final int MIN_WINDOW_LOG = 17;

    static final int MIN_LENGTH = 6;

    private static final int BLOCK_LOG_BITS = 5;

    private static final int INDEPENDENT = 1;
    private static final int DICTIONARY = 2;
    private static final int USER_MODEL = 4;
    private static final int LZ = 8;
    private static final int DELTA = 16;
    private static final int FLAGS_OF_VERSION_1 = INDEPENDENT | DICTIONARY;
    private static final int FLAGS_OF_VERSION_2 = FLAGS_OF_VERSION_1 | USER_MODEL | LZ | DELTA;

    /** An ordinary member of version 1. Each {@code with} method moves to version 2 if what it adds needs that. */
    public static Descriptor of(int codecId, ModelParameters parameters, int blockSize) {
        int blockLog = Integer.SIZE - Integer.numberOfLeadingZeros(blockSize - 1);
        return new Descriptor(1, 0, codecId, blockLog, parameters.order(), parameters.memoryKib(), 0, "");
    }

    /** Version 1 has this mode too, but does not link its records. */
    public Descriptor withIndependentBlocks() {
        return new Descriptor(2, flags | INDEPENDENT, codecId, sizes, order, memoryKib, dictionaryId, modelName);
    }

    public Descriptor withDictionary(int id) {
        return new Descriptor(version, flags | DICTIONARY, codecId, sizes, order, memoryKib, id, modelName);
    }

    public Descriptor withModel(String name) {
        return new Descriptor(2, flags | USER_MODEL, codecId, sizes, order, memoryKib, dictionaryId, name);
    }

    /** Adds lz, with a window log from 17 to 24. */
    public Descriptor withLz(int windowLog) {
        int both = blockLog() | (windowLog - MIN_WINDOW_LOG) << BLOCK_LOG_BITS;
        return new Descriptor(2, flags | LZ, codecId, both, order, memoryKib, dictionaryId, modelName);
    }

    public Descriptor withDelta() {
        return new Descriptor(2, flags | DELTA, codecId, sizes, order, memoryKib, dictionaryId, modelName);
    }

    /** Whether a header can carry this name. It is safe to print. */
    public static boolean isModelName(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) < ' ' || name.charAt(i) > '~') {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= MAX_MODEL_NAME;
    }

    /** Reads the fields as the known versions lay them out, without judging them. */
    static Descriptor read(RecordInput source) throws IOException {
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
                (flags & DICTIONARY) == 0 ? 0 : source.readInt(),
                (flags & USER_MODEL) == 0 ? "" : readModelName(source));
    }

    void write(HeaderBuffer out) {
        out.putByte(version);
        out.putByte(flags);
        out.putByte(codecId);
        out.putByte(sizes);
        out.putByte(order);
        out.putVarint(memoryKib);
        if (hasDictionary()) {
            out.putInt(dictionaryId);
        }
        if (hasUserModel()) {
            out.putByte(modelName.length());
            out.putBytes(modelName.getBytes(StandardCharsets.ISO_8859_1), 0, modelName.length());
        }
    }

    public boolean independent() {
        return (flags & INDEPENDENT) != 0;
    }

    public boolean hasDictionary() {
        return (flags & DICTIONARY) != 0;
    }

    public boolean hasUserModel() {
        return (flags & USER_MODEL) != 0;
    }

    public boolean hasLz() {
        return (flags & LZ) != 0;
    }

    public boolean hasDelta() {
        return (flags & DELTA) != 0;
    }

    public boolean hasTransform() {
        return hasLz() || hasDelta();
    }

    /** A match reaches back at most two to this power of bytes. */
    public int windowLog() {
        return MIN_WINDOW_LOG + (sizes >>> BLOCK_LOG_BITS);
    }

    /** A dictionary is of use only to a model that learns, or to a window. */
    public boolean takesDictionary() {
        return hasLz() || codec().learning() != Learning.NONE;
    }

    /** Whether each record states the check before it. */
    boolean linksRecords() {
        return independent() && version >= 2;
    }

    public int maxBlockLength() {
        return 1 << blockLog();
    }

    public CodecDescription codec() {
        CodecDescription codec = CodecRegistry.withId(codecId);
        if (codec == null) {
            throw new IllegalArgumentException("codec " + codecId + " is unknown to this release");
        }
        return codec;
    }

    public ModelParameters parameters() {
        return new ModelParameters(order, (int) Math.min(memoryKib, Integer.MAX_VALUE));
    }

    /** A later version or flag may lay the header out another way, so this comes before the header's checksum. */
    static void requireKnownLayout(int version, int flags, long position) throws UnsupportedFormatException {
        if (version != 1 && version != 2) {
            throw unsupported("format version " + version + " is unknown to this release", position);
        }
        int unknown = flags & ~(version == 1 ? FLAGS_OF_VERSION_1 : FLAGS_OF_VERSION_2);
        if (unknown != 0) {
            throw unsupported("flag 0x" + Integer.toHexString(unknown) + " is unknown to this release", position);
        }
    }

    /** Refuses all that no writer of this release produces. The sizes above mean nothing until this has passed. */
    void requireSupported(long position) throws UnsupportedFormatException {
        requireKnownLayout(version, flags, position);
        if (blockLog() > Integer.numberOfTrailingZeros(BlockCodec.MAX_BLOCK_SIZE)) {
            throw unsupported("blocks of 2^" + blockLog() + " bytes are too long for this release", position);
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
        if (hasDictionary() && !takesDictionary()) {
            throw unsupported("codec " + codecId + " does not take a dictionary", position);
        }
        if (hasUserModel() && codecId != CodecRegistry.USER_MODEL_ID) {
            throw unsupported("codec " + codecId + " does not take a user's model", position);
        }
        if (hasUserModel() && !isModelName(modelName)) {
            throw unsupported("the model's name is not printable ASCII", position);
        }
    }

    /** As {@code equals}, whose generated form costs a JVM tens of milliseconds on first use. */
    public boolean sameAs(@Nullable Descriptor other) {
        return other != null
                && version == other.version
                && flags == other.flags
                && codecId == other.codecId
                && sizes == other.sizes
                && order == other.order
                && memoryKib == other.memoryKib
                && dictionaryId == other.dictionaryId
                && modelName.equals(other.modelName);
    }

    private int blockLog() {
        return hasLz() ? sizes % (1 << BLOCK_LOG_BITS) : sizes;
    }

    private static String readModelName(RecordInput source) throws IOException {
        int length = source.readByte();
        if (length > MAX_MODEL_NAME) {
            throw source.damaged("has too long a name for its model");
        }
        return source.readText(length);
    }

    private static UnsupportedFormatException unsupported(String cause, long position) {
        return new UnsupportedFormatException(cause + " (header at offset " + Wording.number(position) + ")");
    }
}

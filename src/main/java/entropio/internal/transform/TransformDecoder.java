package entropio.internal.transform;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.format.Descriptor;
import entropio.internal.transform.delta.DeltaDecoder;
import entropio.internal.transform.lz.LzDecoder;
import entropio.internal.transform.parts.PartReader;
import org.jspecify.annotations.Nullable;

/**
 * The reader's side of a member's transforms, each of which is made when it is first needed. After an exception it is of
 * no use until it is restarted. An instance serves one thread at a time.
 */
public final class TransformDecoder {
    private final Descriptor member;
    private final PartModels models;
    private final byte[] dictionary;
    private final PartReader parts;
    private @Nullable LzDecoder lz;
    private @Nullable DeltaDecoder delta;
    private boolean lzIsStale;
    private boolean deltaIsStale;

    /** The dictionary may be empty. */
    public TransformDecoder(Descriptor member, PartModels models, byte[] dictionary) {
        this.member = member;
        this.models = models;
        this.dictionary = dictionary;
        this.parts = new PartReader(models.budget());
    }

    /** The most heap that an instance and its codecs hold, apart from the main model. */
    public static long memoryNeeded(Descriptor member) {
        int block = member.maxBlockLength();
        // Delta's parts may be a little longer than their block, and a part's buffer has room to spare.
        int part = block + block / 4 + 256;
        return PartModels.memoryNeeded(member, part)
                + part
                + BlockCodec.SLACK
                + (member.hasLz() ? LzDecoder.memoryNeeded(member.windowLog(), block) : 0)
                + (member.hasDelta() ? DeltaDecoder.memoryNeeded(block) : 0);
    }

    /** Starts afresh. The main model is the caller's to restart. */
    public void restart() {
        lzIsStale = true;
        forgetNumbers();
    }

    /** For each block that was stored unseen. */
    public void forgetNumbers() {
        deltaIsStale = true;
    }

    /** Decodes a block of matches, and returns where it starts in {@link #window}. See {@link LzDecoder#expect}. */
    public int decodeMatches(Method method, byte[] payload, int payloadLength, int length, int bytesToCome)
            throws CorruptDataException {
        LzDecoder decoder = lz();
        decoder.expect(bytesToCome);
        models.forLz(method);
        parts.start(payload, payloadLength);
        int start = decoder.decode(parts, length);
        parts.requireEnd();
        return start;
    }

    /** Its bytes last until the next block. */
    public byte[] window() {
        return lz().window();
    }

    public void decodeNumbers(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        if (delta == null) {
            delta = new DeltaDecoder(models.newForDelta(), models.budget());
        } else if (deltaIsStale) {
            delta.reset();
        }
        deltaIsStale = false;
        parts.start(payload, payloadLength);
        delta.decode(parts, data, offset, length);
        parts.requireEnd();
    }

    /** Lets later blocks match one that was not made of matches. */
    public void remember(byte[] data, int offset, int length) {
        if (member.hasLz() && !member.independent()) {
            lz().remember(data, offset, length);
        }
    }

    private LzDecoder lz() {
        if (lz == null) {
            lz = new LzDecoder(member.windowLog(), member.maxBlockLength(), models.forLz(Method.LZ), models.budget());
        }
        if (lzIsStale) {
            models.forLz(Method.LZ).reset();
            lz.reset();
            if (dictionary.length > 0) {
                lz.preload(dictionary);
            }
            lzIsStale = false;
        }
        return lz;
    }
}

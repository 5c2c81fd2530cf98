package entropio.internal.block;

import entropio.internal.codec.BlockCodec;
import entropio.internal.format.Descriptor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.zip.CRC32C;

/** A preset dictionary, and the models that have learned from it. Safe for many threads. */
public final class DictionaryModels {
    /** Part of the format: a model learns the dictionary in blocks of this length. */
    private static final int PIECE = 64 << 10;

    /** More than there are adaptive codecs, yet a bound on what headers with ever new parameters can pile up. */
    private static final int MAX_MODELS = 8;

    private final byte[] content;
    private final int id;
    private final ReentrantLock lock = new ReentrantLock();

    /** By codec and parameters, the least recently used first. The models are never changed. */
    private final Map<Long, BlockCodec> primed = new LinkedHashMap<>(16, 0.75f, true);

    /** Keeps {@code content}, which must not change. */
    public DictionaryModels(byte[] content) {
        this.content = content;
        CRC32C crc = new CRC32C();
        crc.update(content);
        this.id = (int) crc.getValue();
    }

    public int id() {
        return id;
    }

    /** The member's model once it has learned the dictionary: to be copied, never used. */
    public BlockCodec primedFor(Descriptor member) {
        long key = member.memoryKib() << 16 | (long) member.order() << 8 | member.codecId();
        lock.lock();
        try {
            BlockCodec model = primed.get(key);
            if (model == null) {
                if (primed.size() == MAX_MODELS) {
                    primed.remove(primed.keySet().iterator().next());
                }
                model = prime(member.newCodec());
                primed.put(key, model);
            }
            return model;
        } finally {
            lock.unlock();
        }
    }

    private BlockCodec prime(BlockCodec model) {
        byte[] discarded = new byte[Math.min(PIECE, content.length) + BlockCodec.SLACK];
        for (int offset = 0; offset < content.length; offset += PIECE) {
            model.encode(content, offset, Math.min(PIECE, content.length - offset), discarded);
        }
        return model;
    }
}

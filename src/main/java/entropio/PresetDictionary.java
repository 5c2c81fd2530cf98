package entropio;

import entropio.internal.block.DictionaryModels;

/**
 * Sample data that an adaptive codec learns from before a stream starts, which makes short messages much smaller. The
 * reader needs the same dictionary.
 *
 * <p>Make one and share it: it is safe for many threads, and keeps the models that it has primed for the last few codec
 * settings used, so that a new stream only copies one. A stream leaves one behind only where its memory limit has room
 * for that beside its own.
 */
public final class PresetDictionary {
    private static final int MAX_LENGTH = 16 << 20;

    private final DictionaryModels models;

    private PresetDictionary(DictionaryModels models) {
        this.models = models;
    }

    /**
     * Makes a dictionary.
     *
     * @param content data like that to be compressed, 1 byte to 16 MiB; it is copied
     * @return the dictionary
     * @throws IllegalArgumentException if the content is empty or longer than that
     */
    public static PresetDictionary of(byte[] content) {
        if (content.length == 0 || content.length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a dictionary holds 1 byte to 16 MiB, and this one has " + content.length + " bytes");
        }
        return new PresetDictionary(new DictionaryModels(content.clone()));
    }

    /** {@return the CRC-32C of the content, by which a header names this dictionary} */
    public int id() {
        return models.id();
    }

    DictionaryModels models() {
        return models;
    }
}

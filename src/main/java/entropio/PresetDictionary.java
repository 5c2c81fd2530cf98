package entropio;

import entropio.internal.block.DictionaryModels;

/**
 * Sample data that an adaptive codec learns from before a stream starts, which makes short messages much smaller. The
 * reader needs the same dictionary.
 *
 * <p>Make one and share it: it is safe for many threads, and keeps the model that it has primed for each of the last
 * eight codec settings used, so that a new stream only copies that. Those models do not count against any stream's
 * memory limit.
 */
public final class PresetDictionary {
    private static final int MAX_LENGTH = 16 << 20;

    private final DictionaryModels primer;

    private PresetDictionary(DictionaryModels primer) {
        this.primer = primer;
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
        return primer.id();
    }

    DictionaryModels primer() {
        return primer;
    }
}

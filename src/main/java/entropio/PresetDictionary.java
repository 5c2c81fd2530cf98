package entropio;

import entropio.internal.block.DictionaryModels;
import entropio.internal.training.Trainer;
import java.util.List;

/**
 * Sample data that a {@link MessageCodec}, or a stream's codec, learns from before it starts, which makes short messages
 * much smaller. The reader needs the same dictionary.
 *
 * <p>Make one and share it: it is safe for many threads, and keeps the models that it has primed for the last few codec
 * settings used, so that a new stream only copies one. A stream leaves one behind only where its memory limit has room
 * for that beside its own. It keeps the tables of each kind of message codec too.
 */
public final class PresetDictionary {
    private static final int MAX_LENGTH = 16 << 20;

    private final DictionaryModels models;
    private final byte[] content;
    private final MessageCoders messageCoders;

    private PresetDictionary(byte[] content) {
        this.content = content;
        this.messageCoders = new MessageCoders(content);
        this.models = new DictionaryModels(content);
    }

    /**
     * Makes a dictionary.
     *
     * @param content what {@link #bytes} gave, or any data like that to be compressed, 1 byte to 16 MiB; it is copied
     * @return the dictionary
     * @throws IllegalArgumentException if the content is empty or longer than that
     */
    public static PresetDictionary of(byte[] content) {
        if (content.length == 0 || content.length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a dictionary holds 1 byte to 16 MiB, and this one has " + content.length + " bytes");
        }
        return new PresetDictionary(content.clone());
    }

    /**
     * Makes a dictionary from samples of the messages to come. It holds parts of them as they are, so it is as secret as
     * they are.
     *
     * <p>The same samples in the same order give the same dictionary on every JVM. A later release may make a better one
     * of them, so save its {@link #bytes} rather than train again. Of many samples, a random 8 to 48 MiB are studied.
     *
     * @param samples a message each, best a hundred times {@code size} in all; they are neither changed nor kept
     * @param size the most bytes that the dictionary may have, 1 to 16 MiB; 32 KiB suits most messages
     * @return the dictionary, which is smaller than {@code size} if the samples are
     * @throws IllegalArgumentException if the size is out of that range, or no sample has a byte
     */
    public static PresetDictionary train(List<byte[]> samples, int size) {
        if (size < 1 || size > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a dictionary holds 1 byte to 16 MiB, and the size asked for is " + size);
        }
        if (samples.stream().allMatch(sample -> sample.length == 0)) {
            throw new IllegalArgumentException("training needs at least one sample that is not empty, and "
                    + (samples.isEmpty() ? "there are no samples" : "every sample is empty"));
        }
        return new PresetDictionary(Trainer.train(samples, size));
    }

    /** {@return a copy of the whole dictionary, which {@link #of} restores in this and every later release} */
    public byte[] bytes() {
        return content.clone();
    }

    MessageCoders messageCoders() {
        return messageCoders;
    }

    /** {@return the CRC-32C of the content, by which a header names this dictionary} */
    public int id() {
        return models.id();
    }

    DictionaryModels models() {
        return models;
    }
}

package entropio.internal.block;

import entropio.error.DictionaryException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.codec.CodecDescription;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Wording;
import entropio.internal.memory.Buffers;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What writer and reader must both be given, since a header only names it.
 *
 * @param userModels by name
 */
public record Presets(@Nullable DictionaryModels dictionary, Map<String, CodecDescription> userModels) {
    public static final Presets NONE = new Presets(null, Map.of());

    public Presets withDictionary(DictionaryModels dictionary) {
        return new Presets(dictionary, userModels);
    }

    public Presets withUserModel(String name, CodecDescription model) {
        Map<String, CodecDescription> more = new HashMap<>(userModels);
        more.put(name, model);
        return new Presets(dictionary, Map.copyOf(more));
    }

    /** Refuses a member that needs what is not here. Its header is at that file offset. */
    public void admit(Descriptor member, long position) throws IOException {
        if (member.hasDictionary() && (dictionary == null || dictionary.id() != member.dictionaryId())) {
            throw new DictionaryException(
                    "the member at offset " + Wording.number(position) + " needs the dictionary with id "
                            + Wording.dictionaryId(member.dictionaryId()) + ", but "
                            + (dictionary == null
                                    ? "none was given"
                                    : "the one given has id " + Wording.dictionaryId(dictionary.id())),
                    member.dictionaryId());
        }
        if (member.hasUserModel() && !userModels.containsKey(member.modelName())) {
            throw new UnsupportedFormatException("the member at offset " + Wording.number(position)
                    + " needs the model named '" + member.modelName() + "'; give it with Options.withModel");
        }
    }

    /** The codec of a member that was admitted. */
    CodecDescription codecOf(Descriptor member) {
        return member.hasUserModel() ? Objects.requireNonNull(userModels.get(member.modelName())) : member.codec();
    }

    /** The member's dictionary, or no bytes. */
    byte[] contentFor(Descriptor member) {
        return member.hasDictionary() && dictionary != null ? dictionary.content() : Buffers.EMPTY;
    }

    @Nullable
    DictionaryModels dictionaryOf(Descriptor member) {
        return member.hasDictionary() ? dictionary : null;
    }
}

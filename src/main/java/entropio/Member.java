package entropio;

import entropio.internal.block.MemberMemory;
import entropio.internal.format.Descriptor;
import java.util.Optional;
import java.util.OptionalInt;

/** What the headers of one member say, as {@link Entropio#list} finds them. Immutable. */
public final class Member {
    private final Descriptor descriptor;
    private final long compressedSize;
    private final long uncompressedSize;
    private final long blocks;

    Member(Descriptor descriptor, long compressedSize, long uncompressedSize, long blocks) {
        this.descriptor = descriptor;
        this.compressedSize = compressedSize;
        this.uncompressedSize = uncompressedSize;
        this.blocks = blocks;
    }

    /** {@return the codec that it was written with} */
    public Codec codec() {
        return Codec.withId(descriptor.codecId());
    }

    /** {@return the transform in front of that codec} */
    public Transform.Kind transform() {
        return Transform.Kind.of(descriptor.hasLz(), descriptor.hasDelta());
    }

    /** {@return whether it is in independent mode} */
    public boolean isIndependent() {
        return descriptor.independent();
    }

    /** {@return the id of the dictionary that it needs, if any} */
    public OptionalInt dictionaryId() {
        return descriptor.hasDictionary() ? OptionalInt.of(descriptor.dictionaryId()) : OptionalInt.empty();
    }

    /** {@return the name of the {@linkplain Options#withModel user's model} that it needs, if any} */
    public Optional<String> modelName() {
        return descriptor.hasUserModel() ? Optional.of(descriptor.modelName()) : Optional.empty();
    }

    /** {@return the least memory limit, in bytes, under which it can be read} */
    public long memoryNeeded() {
        return MemberMemory.needed(descriptor);
    }

    /** {@return its length in the file, header and end mark included} */
    public long compressedSize() {
        return compressedSize;
    }

    /** {@return the length of its data} */
    public long uncompressedSize() {
        return uncompressedSize;
    }

    /** {@return how many blocks it has} */
    public long blocks() {
        return blocks;
    }

    @Override
    public String toString() {
        return Scheme.name(transform(), codec()) + ", " + uncompressedSize + " bytes in " + compressedSize;
    }
}

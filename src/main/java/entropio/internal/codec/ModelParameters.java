package entropio.internal.codec;

/**
 * A model's settings, as a header carries them. Zero asks for the codec's default, and stays zero in a codec that has
 * no such setting.
 *
 * @param order the longest context, in bytes
 * @param memoryKib the most heap that the model may hold at any moment, growth included
 */
public record ModelParameters(int order, int memoryKib) {
    public static final ModelParameters DEFAULTS = new ModelParameters(0, 0);
}

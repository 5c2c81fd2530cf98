package entropio;

import entropio.internal.codec.ModelParameters;

/**
 * A ready choice of codec and transform, from the fastest to the smallest. A later release may tune what a level stands
 * for. A reader needs no level: it takes all from the data.
 *
 * <p>A transform, order or model memory that is set in the {@link Options} takes the place of the level's.
 */
public enum Level {
    /** About gzip's size, at many times its speed. */
    LEVEL_1(Codec.HUFFMAN, Transform.lz(1)),
    /** Smaller than gzip, and several times as fast. */
    LEVEL_2(Codec.HUFFMAN, Transform.lz(2)),
    /**
     * Much smaller than gzip, and faster both ways: what {@code new EntropioOutputStream(out)} writes. From here on,
     * numbers are found and predicted.
     */
    LEVEL_3(Codec.HUFFMAN, Transform.auto(3)),
    /** Matches or predicted numbers, on the adaptive arithmetic coder. */
    LEVEL_4(Codec.ADAPTIVE_ARITHMETIC, Transform.auto(4)),
    /** The same, with matches picked by their price: slow to write, and as quick to read. */
    LEVEL_5(Codec.ADAPTIVE_ARITHMETIC, Transform.auto(5)),
    /** {@link Codec#PPM}: the command line's default. From here on, reading takes as long as writing. */
    LEVEL_6(Codec.PPM, Transform.auto(6)),
    /** {@link Codec#PPM} with longer contexts, and more memory. */
    LEVEL_7(Codec.PPM, Transform.auto(7), 6, 192),
    /** {@link Codec#CONTEXT_MIXING}. */
    LEVEL_8(Codec.CONTEXT_MIXING, Transform.auto(8)),
    /** {@link Codec#CONTEXT_MIXING} with more memory: the smallest output. */
    LEVEL_9(Codec.CONTEXT_MIXING, Transform.auto(9), 0, 256);

    private final Codec codec;

    @SuppressWarnings("ImmutableEnumChecker") // It is immutable.
    private final Transform transform;

    @SuppressWarnings("ImmutableEnumChecker") // A record of two numbers.
    private final ModelParameters model;

    Level(Codec codec, Transform transform) {
        this(codec, transform, 0, 0);
    }

    /** An order or memory of 0 is the codec's default. */
    Level(Codec codec, Transform transform, int order, int memoryMib) {
        this.codec = codec;
        this.transform = transform;
        this.model = new ModelParameters(order, memoryMib << 10);
    }

    /**
     * Looks a level up by its number.
     *
     * @param number 1 to 9
     * @return the level
     * @throws IllegalArgumentException if it is out of that range
     */
    public static Level of(int number) {
        Level[] levels = values();
        if (number < 1 || number > levels.length) {
            throw new IllegalArgumentException("the level must be 1 to " + levels.length + ", not " + number);
        }
        return levels[number - 1];
    }

    /** {@return its number, from 1 to 9} */
    @SuppressWarnings("EnumOrdinal") // The constants are named for their places.
    public int number() {
        return ordinal() + 1;
    }

    /** {@return the name that {@link Scheme#forName} knows it by, such as {@code entropio-3}} */
    @Override
    public String toString() {
        return "entropio-" + number();
    }

    Codec codec() {
        return codec;
    }

    Options applyTo(Options options) {
        return options.orElse(transform, model);
    }
}

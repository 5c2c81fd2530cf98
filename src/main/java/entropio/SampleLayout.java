package entropio;

import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.Field.Kind;
import entropio.internal.transform.delta.layout.LayoutNotation;
import entropio.internal.transform.delta.layout.MainLayout;
import entropio.internal.transform.delta.layout.RecordLayout;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How numbers lie in bytes: a record of 1 to 256 fields without gaps, again and again. The values of one field make up
 * a channel. Stereo CD sound is {@code signed(2, LITTLE_ENDIAN).times(2)}, or {@code parse("s16le x 2")}.
 *
 * <p>Any bytes can be written under any layout: a wrong one costs size and nothing else. The records need not start at
 * the first byte. Instances are immutable.
 */
public final class SampleLayout {
    private final RecordLayout record;

    private SampleLayout(RecordLayout record) {
        this.record = record;
    }

    /**
     * One channel of two's complement integers.
     *
     * @param bytes the width of each: 1, 2, 3, 4 or 8
     * @param order their byte order
     * @return the layout
     * @throws IllegalArgumentException if the width is another
     */
    public static SampleLayout signed(int bytes, ByteOrder order) {
        return single(bytes, Kind.SIGNED, order);
    }

    /**
     * One channel of unsigned integers.
     *
     * @param bytes the width of each: 1, 2, 3, 4 or 8
     * @param order their byte order
     * @return the layout
     * @throws IllegalArgumentException if the width is another
     */
    public static SampleLayout unsigned(int bytes, ByteOrder order) {
        return single(bytes, Kind.UNSIGNED, order);
    }

    /**
     * One channel of {@code float}s. Every bit pattern is kept.
     *
     * @param order their byte order
     * @return the layout
     */
    public static SampleLayout floats(ByteOrder order) {
        return single(Float.BYTES, Kind.FLOAT, order);
    }

    /**
     * One channel of {@code double}s. Every bit pattern is kept.
     *
     * @param order their byte order
     * @return the layout
     */
    public static SampleLayout doubles(ByteOrder order) {
        return single(Double.BYTES, Kind.FLOAT, order);
    }

    /**
     * Reads a layout such as {@code s16le x 2} or {@code s64be, f32be x 3, u8}. Commas part the fields. Each is {@code
     * s}, {@code u} or {@code f} for signed, unsigned or floating point; its bits; {@code le} or {@code be}, unless it
     * is one byte; and perhaps {@code x} and a count. Case and spaces do not matter, and {@code 2 x int16le} is understood too.
     *
     * @param text as {@link #toString} gives it
     * @return the layout
     * @throws IllegalArgumentException if it is no layout; the message says what is wrong
     */
    public static SampleLayout parse(String text) {
        return new SampleLayout(LayoutNotation.parse(text));
    }

    /**
     * Looks for numbers in some bytes, as the delta transform does when it is given no layout. Some hundred KiB are
     * plenty.
     *
     * @param data holds the bytes
     * @param offset where they start
     * @param length how many there are
     * @return the layout that most of the numbers have, or nothing if most of the bytes are not numbers
     * @throws IndexOutOfBoundsException if the range is not within the array
     */
    public static Optional<SampleLayout> find(byte[] data, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, data.length);
        return Optional.ofNullable(MainLayout.of(data, offset, length)).map(SampleLayout::new);
    }

    /**
     * This layout's fields, so many times in each record.
     *
     * @param count at least 1
     * @return the longer layout
     * @throws IllegalArgumentException if the count is less, or the record would have more than 256 fields
     */
    public SampleLayout times(int count) {
        return new SampleLayout(record.times(count));
    }

    /**
     * This layout's fields, and then another's, in each record.
     *
     * @param next the fields that follow
     * @return the longer layout
     * @throws IllegalArgumentException if the record would have more than 256 fields
     */
    public SampleLayout then(SampleLayout next) {
        List<Field> fields = new ArrayList<>(record.fields());
        fields.addAll(next.record.fields());
        return new SampleLayout(RecordLayout.of(fields));
    }

    RecordLayout recordLayout() {
        return record;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SampleLayout that && record.equals(that.record);
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** The layout as {@link #parse} reads it, such as {@code s16le x 2}. */
    @Override
    public String toString() {
        return LayoutNotation.format(record);
    }

    private static SampleLayout single(int bytes, Kind kind, ByteOrder order) {
        return new SampleLayout(RecordLayout.of(List.of(new Field(bytes, kind, order.equals(ByteOrder.BIG_ENDIAN)))));
    }
}

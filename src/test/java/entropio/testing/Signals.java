package entropio.testing;

import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.LayoutNotation;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Seeded numbers, laid out as bytes. They are the same on every JVM. */
public final class Signals {
    /** Each width, kind and byte order, many channels, and mixed fields. */
    public static final List<String> LAYOUTS = List.of(
            "u8",
            "s8 x 3",
            "s16le",
            "s16le x 2",
            "u16be x 2",
            "s16le x 32",
            "s24le x 2",
            "s24be",
            "s32le",
            "u32be x 3",
            "s64le",
            "s64be x 2",
            "f32le x 2",
            "f32be",
            "f64le",
            "f64be x 3",
            "s64le, f32le x 2, s16le, u8");

    /** Gives the bits of each field. */
    public interface Source {
        long bits(int record, int channel, Field field);
    }

    private Signals() {}

    public static byte[] of(String layout, int records, Source source) {
        List<Field> fields = LayoutNotation.parse(layout).fields();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int record = 0; record < records; record++) {
            for (int channel = 0; channel < fields.size(); channel++) {
                Field field = fields.get(channel);
                long bits = source.bits(record, channel, field);
                for (int i = 0; i < field.width(); i++) {
                    bytes.write((int) (bits >>> (8 * (field.bigEndian() ? field.width() - 1 - i : i))));
                }
            }
        }
        return bytes.toByteArray();
    }

    /** About {@code length} bytes, in which each channel is a few tones and a little noise. */
    public static byte[] tones(String layout, int length, long seed) {
        Random random = new Random(seed);
        return of(layout, length / LayoutNotation.parse(layout).size(), (record, channel, field) -> {
            double slow = StrictMath.sin(record / (23.0 + 7 * channel) + 2 * channel);
            double quick = StrictMath.sin(record / (5.0 + channel % 3));
            double noise = random.nextGaussian() / (field.width() == 1 ? 200 : Math.scalb(8.0, 4 * field.width()));
            return bitsOf(0.3 * slow + 0.02 * quick + noise, field);
        });
    }

    /** A smooth picture with a grain that each row shares with the one above. */
    public static byte[] picture(String layout, int width, int height, long seed) {
        Random random = new Random(seed);
        double[] grain = random.doubles(width).toArray();
        return of(layout, width * height, (record, channel, field) -> {
            int y = record / width;
            double shade = StrictMath.sin(record % width / 9.0 + channel) * StrictMath.cos(y / 31.0);
            return bitsOf(0.5 * shade + 0.1 * grain[record % width] + random.nextGaussian() / 200, field);
        });
    }

    /** The bits of a level between -1 and 1. */
    private static long bitsOf(double level, Field field) {
        double fullScale = Math.scalb(1.0, 8 * field.width() - 1);
        return switch (field.kind()) {
            case SIGNED -> Math.round(level * fullScale);
            case UNSIGNED -> Math.round(level * fullScale) + (1L << (8 * field.width() - 1));
            case FLOAT -> field.width() == 4 ? Float.floatToIntBits((float) level) : Double.doubleToLongBits(level);
        };
    }
}

package entropio.testing;

import entropio.internal.transform.delta.layout.Field;
import entropio.internal.transform.delta.layout.LayoutNotation;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;

/** Seeded numbers, laid out as bytes. They are the same on every JVM, and golden files rest on them: never change one. */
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

    /** About {@code length} bytes, in which each channel is a few rising tones and a little noise. */
    public static byte[] tones(String layout, int length, long seed) {
        Random random = new Random(seed);
        return of(layout, length / LayoutNotation.parse(layout).size(), (record, channel, field) -> {
            double time = record + record * (record / 50_000.0);
            double slow = StrictMath.sin(time / (23.0 + 7 * channel) + 2 * channel);
            double quick = StrictMath.sin(time / (5.0 + channel % 3));
            double noise = random.nextGaussian()
                    / (field.width() == 1 ? 200 : Math.scalb(8.0, 4 * Math.min(4, field.width())));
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

    /** Numbers, text, silence, noise and a picture, at odd offsets. */
    public static byte[] medley() {
        return Samples.join(
                tones("s16le x 2", 50_000, 1),
                Samples.text(20_001, 2),
                picture("u8 x 3", 120, 100, 3),
                Samples.run(0, 9_000),
                tones("f64be x 3", 30_000, 4),
                Samples.noise(7_777, 5),
                tones("s24le x 2", 30_000, 6));
    }

    /** Stereo tones that fall silent, but for a click now and then. */
    public static byte[] withSilences(int records, long seed) {
        Random random = new Random(seed);
        return of("s16le x 2", records, (record, channel, field) -> {
            boolean sounds = record % 5000 < 2000 || random.nextInt(channel == 0 ? 700 : 9) == 0;
            return sounds ? bitsOf(0.2 * StrictMath.sin(record / 17.0) + random.nextGaussian() / 4000, field) : 0;
        });
    }

    /** The bits of a level between -1 and 1. Eight-byte integers use 48 of theirs. */
    private static long bitsOf(double level, Field field) {
        double fullScale = Math.scalb(1.0, Math.min(8 * field.width(), 48) - 1);
        return switch (field.kind()) {
            case SIGNED -> Math.round(level * fullScale);
            case UNSIGNED -> Math.round(level * fullScale) + (1L << (8 * field.width() - 1));
            case FLOAT -> field.width() == 4 ? Float.floatToIntBits((float) level) : Double.doubleToLongBits(level);
        };
    }
}

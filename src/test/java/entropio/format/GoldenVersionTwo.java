package entropio.format;

import entropio.Codec;
import entropio.Entropio;
import entropio.EntropioOutputStream;
import entropio.Level;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.Scheme;
import entropio.coding.AdaptiveModel;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A committed file of format version 2, and how it was made. Every later release must read it. */
public record GoldenVersionTwo(Scheme scheme, Content content) {
    /** Longer than one of the pieces in which a model learns it. */
    static final byte[] DICTIONARY = Samples.join(Samples.text(66_000, 1), Samples.join(Samples.logLines(30, 2)));

    enum Content {
        /** Every method and kind of block, each followed by one that needs what it left behind. */
        MIXED,
        /** The same, in independent mode. */
        INDEPENDENT,
        /** Literals that hold the marker, in independent mode. */
        ESCAPED,
        /** A little text, noise and sound. */
        SHORT,
        /** The same, after {@link #DICTIONARY}. */
        PRIMED,
        /** The same, with a user's model. */
        MODELLED,
        /** Matches at every scale of length and distance, in three times the window. */
        FAR,
        /** Every type of field, a picture and silences. */
        NUMBERS
    }

    /** Writes the files that are missing, and never one that exists. */
    public static void main(String[] arguments) throws IOException {
        for (GoldenVersionTwo golden : all()) {
            if (!Files.exists(golden.path())) {
                Files.createDirectories(golden.path().getParent());
                Files.write(golden.path(), golden.write());
            }
        }
    }

    static List<GoldenVersionTwo> all() {
        List<GoldenVersionTwo> all = new ArrayList<>();
        for (Level level : Level.values()) {
            all.add(new GoldenVersionTwo(Scheme.of(level), Content.MIXED));
        }
        for (Codec codec : Codec.values()) {
            add(all, Content.SHORT, "auto+" + codec.codecName());
        }
        add(all, Content.SHORT, "lz+ppm", "lz+context-mixing");
        add(all, Content.INDEPENDENT, "entropio-3", "entropio-4", "entropio-6", "huffman");
        add(all, Content.ESCAPED, "entropio-3");
        add(all, Content.PRIMED, "entropio-2", "entropio-5", "entropio-6");
        add(all, Content.MODELLED, "adaptive-arithmetic", "entropio-4");
        add(all, Content.FAR, "entropio-3", "entropio-4");
        add(all, Content.NUMBERS, "delta+huffman", "entropio-5");
        return all;
    }

    private static void add(List<GoldenVersionTwo> all, Content content, String... schemes) {
        for (String scheme : schemes) {
            all.add(new GoldenVersionTwo(Scheme.forName(scheme), content));
        }
    }

    Path path() {
        return Path.of("src/test/resources/golden/v2", this + ".eio");
    }

    byte[] original() throws IOException {
        return Samples.join(messages());
    }

    byte[] read() throws IOException {
        return Entropio.decompress(Files.readAllBytes(path()), options());
    }

    byte[] write() throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new EntropioOutputStream(member, scheme.codec(), scheme.applyTo(options()))) {
            for (byte[] message : messages()) {
                out.write(message);
                out.flush();
            }
        }
        return member.toByteArray();
    }

    private Options options() {
        Options flushed = Options.defaults().withSyncFlush(true);
        return switch (content) {
            case INDEPENDENT, ESCAPED -> flushed.withIndependentBlocks(true);
            case PRIMED -> flushed.withDictionary(PresetDictionary.of(DICTIONARY));
            case MODELLED -> flushed.withModel("counts-1", () -> new AdaptiveModel(256));
            case MIXED, SHORT, FAR, NUMBERS -> flushed;
        };
    }

    private byte[][] messages() throws IOException {
        byte[] text = Samples.text(3000, 3);
        byte[] log = Samples.join(Samples.logLines(20, 4));
        byte[] sound = Signals.tones("s16le x 2", 12_000, 5);
        byte[] noise = Samples.noise(5000, 6);
        return switch (content) {
            case MIXED, INDEPENDENT ->
                new byte[][] {
                    text,
                    Arrays.copyOf(sound, 5001),
                    Samples.join(log, Samples.run(0, 70_000), Samples.skewed(3000, 7)),
                    Arrays.copyOfRange(sound, 5001, 9000),
                    Samples.join(Samples.noise(1500, 8), Frames.marker()),
                    Arrays.copyOfRange(sound, 9000, 12_000),
                    Samples.noise(9, 9),
                    Samples.join(noise, noise),
                    Samples.skewed(2000, 10),
                    Samples.join(log, Arrays.copyOf(text, 300))
                };
            case SHORT, PRIMED, MODELLED -> new byte[][] {log, Arrays.copyOf(sound, 5000), Samples.noise(9, 9), text};
            case ESCAPED -> new byte[][] {Samples.join(noise, Frames.marker(), noise)};
            case FAR -> new byte[][] {echoes()};
            case NUMBERS -> numbers();
        };
    }

    /** Each piece of noise comes twice, and the gap between them doubles until it passes the window. */
    private static byte[] echoes() {
        ByteArrayOutputStream echoes = new ByteArrayOutputStream();
        for (int scale = 0; scale <= 21; scale++) {
            byte[] piece = Samples.noise(200 + scale, 20 + scale);
            echoes.writeBytes(Samples.join(piece, Samples.run(scale, 3 << scale), piece));
        }
        return echoes.toByteArray();
    }

    private static byte[][] numbers() {
        List<byte[]> messages = new ArrayList<>();
        for (String layout : Signals.LAYOUTS) {
            messages.add(Signals.tones(layout, 6000, 11));
        }
        messages.add(Signals.picture("u8 x 3", 100, 60, 12));
        messages.add(Signals.withSilences(11_000, 13));
        return messages.toArray(byte[][]::new);
    }

    @Override
    public String toString() {
        return scheme + "." + content.name().toLowerCase(Locale.ROOT);
    }
}

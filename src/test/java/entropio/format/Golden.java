package entropio.format;

import entropio.Codec;
import entropio.Entropio;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.PresetDictionary;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A committed file of format version 1, and how it was made. Every later release must read it. */
public record Golden(Codec codec, Mode mode) {
    /** Noise long enough to fill and restart the tables of markov-2, which no small file could, and then some text. */
    static final byte[] DICTIONARY = Samples.join(Samples.noise(1_150_000, 1), Samples.text(4000, 2));

    enum Mode {
        /** Every kind of block, more than one segment, many rescalings, and the smallest models, which fill up. */
        ORDINARY,
        /** Several blocks, with the default models. */
        INDEPENDENT,
        /** A short message after {@link #DICTIONARY}. */
        PRIMED
    }

    /** Writes the files that are missing, and never one that exists. */
    public static void main(String[] arguments) throws IOException {
        for (Golden golden : all()) {
            if (!Files.exists(golden.path())) {
                Files.createDirectories(golden.path().getParent());
                Files.write(golden.path(), golden.write(golden.options()));
            }
        }
    }

    static List<Golden> all() {
        List<Golden> all = new ArrayList<>();
        for (Codec codec : Codec.values()) {
            for (Mode mode : Mode.values()) {
                if (mode != Mode.PRIMED || codec.isAdaptive()) {
                    all.add(new Golden(codec, mode));
                }
            }
        }
        return all;
    }

    Path path() {
        return Path.of("src/test/resources/golden/v1", this + ".eio");
    }

    byte[] original() throws IOException {
        return Samples.join(messages());
    }

    byte[] read() throws IOException {
        return Entropio.decompress(Files.readAllBytes(path()), options());
    }

    Options options() {
        Options small = Options.defaults().withModelMemory(codec == Codec.PPM ? 256 << 10 : 1 << 20);
        return switch (mode) {
            case ORDINARY -> small.withBlockSize(1 << 19);
            case INDEPENDENT -> Options.defaults().withIndependentBlocks(true).withSyncFlush(true);
            case PRIMED -> small.withOrder(3).withDictionary(PresetDictionary.of(DICTIONARY));
        };
    }

    byte[] write(Options options) throws IOException {
        ByteArrayOutputStream member = new ByteArrayOutputStream();
        try (OutputStream out = new EntropioOutputStream(member, codec, options)) {
            for (byte[] message : messages()) {
                out.write(message);
                out.flush();
            }
        }
        return member.toByteArray();
    }

    private byte[][] messages() throws IOException {
        byte[] escaped = Samples.join(Samples.noise(1500, 3), Frames.marker());
        byte[] log = Samples.join(Samples.logLines(40, 4));
        return switch (mode) {
            case ORDINARY ->
                new byte[][] {
                    Samples.text(300, 5),
                    Samples.noise(100, 6),
                    escaped,
                    Samples.join(Samples.text(24_000, 7), Samples.run(0, 230_000), Samples.skewed(12_001, 8), log),
                    {'!'},
                    Samples.join(log, Samples.text(3000, 7))
                };
            case INDEPENDENT ->
                new byte[][] {Samples.join(log, Samples.skewed(2000, 9)), escaped, Samples.text(901, 10)};
            case PRIMED -> new byte[][] {Samples.join(Samples.text(1500, 11), Samples.skewed(500, 12))};
        };
    }

    @Override
    public String toString() {
        return codec + "." + mode.name().toLowerCase(Locale.ROOT);
    }
}

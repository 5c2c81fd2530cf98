package entropio;

import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A codec, perhaps behind a transform, in one of the two modes. */
record Format(Scheme scheme, boolean independent) {
    static final int SMALL_BLOCK = 150;

    /** A transform of each kind, and a codec of each way of learning. */
    private static final List<String> TRANSFORMED = List.of("entropio-3", "entropio-5", "entropio-6", "delta+huffman");

    Format(Codec codec, boolean independent) {
        this(Scheme.of(codec), independent);
    }

    static Stream<Format> all() {
        return Stream.concat(
                        Stream.of(Codec.values()).map(Scheme::of),
                        TRANSFORMED.stream().map(Scheme::forName))
                .flatMap(scheme -> Stream.of(new Format(scheme, false), new Format(scheme, true)));
    }

    /** Three small blocks, the last short, that every codec shrinks. */
    static byte[] threeBlocks() {
        Random random = new Random(3);
        byte[] data = new byte[3 * SMALL_BLOCK - 20];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) "aaaaaaaaaabbc".charAt(random.nextInt(13));
        }
        return data;
    }

    Codec codec() {
        return scheme.codec();
    }

    Options options() {
        return scheme.applyTo(
                Options.defaults().withIndependentBlocks(independent).withSyncFlush(true));
    }

    boolean takesDictionary() {
        return codec().isAdaptive() || scheme.equals(Scheme.of(Level.LEVEL_3));
    }

    /** Whether a block can be decoded without those before it. */
    boolean blocksStandAlone() {
        return independent || (!codec().isAdaptive() && scheme.equals(Scheme.of(codec())));
    }

    EntropioOutputStream writer(OutputStream sink) {
        return new EntropioOutputStream(sink, codec(), options());
    }

    byte[] compress(byte[] data) {
        return Entropio.compress(data, codec(), options());
    }

    byte[] compress(byte[] data, int blockSize) {
        return Entropio.compress(data, codec(), options().withBlockSize(blockSize));
    }

    @Override
    public String toString() {
        return independent ? scheme + "-independent" : scheme.toString();
    }
}

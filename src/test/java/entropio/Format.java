package entropio;

import java.io.OutputStream;
import java.util.Random;
import java.util.stream.Stream;

/** A codec in one of the two modes. */
record Format(Codec codec, boolean independent) {
    static final int SMALL_BLOCK = 150;

    static Stream<Format> all() {
        return Stream.of(Codec.values()).flatMap(codec -> Stream.of(new Format(codec, false), new Format(codec, true)));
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

    Options options() {
        return Options.defaults().withIndependentBlocks(independent).withSyncFlush(true);
    }

    boolean takesDictionary() {
        return codec.isAdaptive();
    }

    EntropioOutputStream writer(OutputStream sink) {
        return new EntropioOutputStream(sink, codec, options());
    }

    byte[] compress(byte[] data) {
        return Entropio.compress(data, codec, options());
    }

    byte[] compress(byte[] data, int blockSize) {
        return Entropio.compress(data, codec, options().withBlockSize(blockSize));
    }

    @Override
    public String toString() {
        return independent ? codec + "-independent" : codec.toString();
    }
}

package entropio.benchmarks;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictCompress;
import com.github.luben.zstd.ZstdDictDecompress;
import com.github.luben.zstd.ZstdDictTrainer;
import entropio.MessageCodec;
import entropio.PresetDictionary;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** A way to code messages with a dictionary, each into a new array. The peers reuse their contexts, so serve one thread. */
record MessageContender(UnaryOperator<byte[]> compressor, Decompressor decompressor) {
    static final String ZSTD = "zstd";
    static final String DEFLATER = "Deflater";
    static final String FAST = "fast";
    static final String SMALL = "small";

    private static final int ZSTD_LEVEL = 3;

    interface Decompressor {
        /** The peers are told the original's length, which spares them finding it. */
        byte[] apply(byte[] compressed, int length) throws IOException;
    }

    static MessageContender of(String name, List<byte[]> samples, int dictionarySize) {
        if (name.equals(ZSTD)) {
            return zstd(samples, dictionarySize);
        }
        PresetDictionary dictionary = PresetDictionary.train(samples, dictionarySize);
        if (name.equals(DEFLATER)) {
            return deflater(dictionary.bytes());
        }
        MessageCodec codec = name.equals(FAST) ? MessageCodec.fast(dictionary) : MessageCodec.small(dictionary);
        return new MessageContender(codec::compress, (compressed, length) -> codec.decompress(compressed));
    }

    /** Compresses each message, and checks that it comes back. */
    byte[][] compressAll(List<byte[]> messages) throws IOException {
        byte[][] packed = messages.stream().map(compressor).toArray(byte[][]::new);
        for (int i = 0; i < packed.length; i++) {
            if (!Arrays.equals(messages.get(i), decompressor.apply(packed[i], messages.get(i).length))) {
                throw new AssertionError("message " + i + " did not round-trip");
            }
        }
        return packed;
    }

    private static MessageContender zstd(List<byte[]> samples, int dictionarySize) {
        ZstdDictTrainer trainer = new ZstdDictTrainer(
                samples.stream().mapToInt(sample -> sample.length).sum(), dictionarySize);
        samples.forEach(trainer::addSample);
        byte[] dictionary = trainer.trainSamples();
        ZstdCompressCtx compressor = new ZstdCompressCtx()
                .setLevel(ZSTD_LEVEL)
                .setChecksum(true)
                .loadDict(new ZstdDictCompress(dictionary, ZSTD_LEVEL));
        ZstdDecompressCtx decompressor = new ZstdDecompressCtx().loadDict(new ZstdDictDecompress(dictionary));
        return new MessageContender(compressor::compress, decompressor::decompress);
    }

    private static MessageContender deflater(byte[] dictionary) {
        Deflater deflater = new Deflater();
        Inflater inflater = new Inflater();
        return new MessageContender(
                message -> deflate(deflater, dictionary, message),
                (compressed, length) -> inflate(inflater, dictionary, compressed, length));
    }

    private static byte[] deflate(Deflater deflater, byte[] dictionary, byte[] message) {
        byte[] room = new byte[message.length + message.length / 8 + 64];
        deflater.reset();
        deflater.setDictionary(dictionary);
        deflater.setInput(message);
        deflater.finish();
        return Arrays.copyOf(room, deflater.deflate(room));
    }

    private static byte[] inflate(Inflater inflater, byte[] dictionary, byte[] compressed, int length)
            throws IOException {
        byte[] message = new byte[length];
        inflater.reset();
        inflater.setInput(compressed);
        try {
            inflater.inflate(message); // It stops where it needs the dictionary.
            inflater.setDictionary(dictionary);
            inflater.inflate(message);
        } catch (DataFormatException damage) {
            throw new IOException(damage);
        }
        return message;
    }
}

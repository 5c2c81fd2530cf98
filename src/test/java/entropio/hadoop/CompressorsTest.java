package entropio.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Codec;
import entropio.Entropio;
import entropio.Member;
import entropio.error.CorruptDataException;
import entropio.error.DictionaryException;
import entropio.error.MemoryLimitException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.CompressorStream;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.DecompressorStream;
import org.apache.hadoop.io.file.tfile.TFile;
import org.apache.hadoop.util.ReflectionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The codec's {@link Compressor} and {@link Decompressor}, driven by hand and by Hadoop's own classes. */
class CompressorsTest {
    private static final byte[] TEXT = Samples.text(5000, 1);

    private final EntropioCodec codec = codec(EntropioCodec.BLOCK_SIZE_KEY, "2k");

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 512, 100_000})
    void hadoopsStreamsDriveThemWithAnyBuffer(int bufferSize) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (var out = new CompressorStream(sink, codec.createCompressor(), bufferSize)) {
            out.write(TEXT, 0, 3000);
            out.write(TEXT, 3000, TEXT.length - 3000);
            out.finish();
            out.resetState();
            out.write(TEXT);
        }
        assertThat(sink.toByteArray()).isEqualTo(Samples.join(streamed(), streamed()));
        var source = new ByteArrayInputStream(sink.toByteArray());
        assertThat(new DecompressorStream(source, codec.createDecompressor(), bufferSize))
                .hasBinaryContent(Samples.join(TEXT, TEXT));
    }

    @Test
    void theyCountAndStopAtTheEndOfAMember() throws IOException {
        Compressor compressor = codec.createCompressor();
        assertThat(compressor.finished()).isFalse();
        assertThat(compressor.needsInput()).isTrue();
        byte[] packed = compress(compressor);
        assertThat(compressor.getBytesRead()).isEqualTo(TEXT.length);
        assertThat(compressor.getBytesWritten()).isEqualTo(packed.length);
        compressor.reset();
        assertThat(compressor.finished()).isFalse();
        assertThat(compressor.getBytesRead()).isZero();

        Decompressor decompressor = codec.createDecompressor();
        assertThat(decompressor.needsInput()).isTrue();
        decompressor.setInput(Arrays.copyOf(packed, packed.length + 3), 0, packed.length + 3);
        assertThat(decompressor.needsInput()).isFalse();
        byte[] restored = new byte[TEXT.length];
        assertThat(decompressor.decompress(restored, 0, restored.length)).isEqualTo(TEXT.length);
        assertThat(restored).isEqualTo(TEXT);
        assertThat(decompressor.finished()).isTrue();
        assertThat(decompressor.getRemaining()).isEqualTo(3);
    }

    @Test
    void damageAndACutAreErrors() throws IOException {
        byte[] packed = streamed();
        assertThatThrownBy(() -> decompress(codec.createDecompressor(), Arrays.copyOf(packed, packed.length - 1)))
                .isInstanceOf(EOFException.class);
        packed[packed.length / 2] ^= 1;
        assertThatThrownBy(() -> decompress(codec.createDecompressor(), packed))
                .isInstanceOf(CorruptDataException.class);
    }

    @Test
    void dictionaryHoldsUntilTheNextReset() throws IOException {
        Compressor compressor = codec.createCompressor();
        compressor.setDictionary(TEXT, 100, 4000);
        byte[] primed = compress(compressor);
        assertThat(primed).hasSizeLessThan(streamed().length * 3 / 4);
        assertThatIllegalStateException().isThrownBy(() -> compressor.setDictionary(TEXT, 0, 10));
        compressor.reset();
        assertThat(compress(compressor)).isEqualTo(streamed());

        Decompressor decompressor = codec.createDecompressor();
        decompressor.setDictionary(TEXT, 100, 4000);
        assertThat(decompress(decompressor, primed)).isEqualTo(TEXT);
        assertThatIllegalStateException().isThrownBy(() -> decompressor.setDictionary(TEXT, 0, 10));
        decompressor.reset();
        assertThatThrownBy(() -> decompress(decompressor, primed)).isInstanceOf(DictionaryException.class);
    }

    @Test
    void poolPassesNoJobsSettingsToAnother() throws IOException {
        for (Codec wanted : new Codec[] {Codec.FANO, Codec.MARKOV_1}) {
            EntropioCodec job = codec(EntropioCodec.CODEC_KEY, wanted.codecName());
            Compressor compressor = CodecPool.getCompressor(job);
            assertThat(Entropio.list(new ByteArrayInputStream(compress(compressor))))
                    .extracting(Member::codec)
                    .containsExactly(wanted);
            CodecPool.returnCompressor(compressor);
        }

        CodecPool.returnDecompressor(CodecPool.getDecompressor(codec));
        Decompressor strict = CodecPool.getDecompressor(codec(EntropioCodec.MEMORY_LIMIT_KEY, "1k"));
        assertThatThrownBy(() -> decompress(strict, streamed()))
                .isInstanceOf(MemoryLimitException.class)
                .hasMessageEndingWith(EntropioCodec.MEMORY_LIMIT_KEY);
        CodecPool.returnDecompressor(strict);
        Decompressor ordinary = CodecPool.getDecompressor(codec);
        assertThat(decompress(ordinary, streamed())).isEqualTo(TEXT);
        CodecPool.returnDecompressor(ordinary);
    }

    /** A TFile knows three algorithms, and lets the site's configuration name the codec of the one that it calls LZO. */
    @Test
    void tFileRoundTrips(@TempDir java.nio.file.Path folder) throws IOException {
        Configuration.addDefaultResource("entropio/hadoop/tfile-site.xml");
        var configuration = new Configuration(false);
        var path = new Path(folder.resolve("table").toUri());
        var files = path.getFileSystem(configuration);
        try (var out = files.create(path);
                var writer = new TFile.Writer(out, 20_000, TFile.COMPRESSION_LZO, "memcmp", configuration)) {
            for (byte key = 0; key < 20; key++) {
                writer.append(new byte[] {key}, TEXT);
            }
        }
        byte[] table = Files.readAllBytes(folder.resolve("table"));
        assertThat(Entropio.matches(Arrays.copyOfRange(table, 16, 20), 4)).isTrue();

        try (var in = files.open(path);
                var reader = new TFile.Reader(in, table.length, configuration);
                var scanner = reader.createScannerByKey(new byte[] {7}, null)) {
            var value = new BytesWritable();
            for (int key = 7; key < 20; key++, scanner.advance()) {
                assertThat(scanner.entry().compareTo(new byte[] {(byte) key})).isZero();
                scanner.entry().getValue(value);
                assertThat(value.copyBytes()).isEqualTo(TEXT);
            }
            assertThat(scanner.atEnd()).isTrue();
        }
    }

    private static EntropioCodec codec(String key, String value) {
        var configuration = new Configuration(false);
        configuration.set(key, value);
        return ReflectionUtils.newInstance(EntropioCodec.class, configuration);
    }

    private byte[] streamed() throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = codec.createOutputStream(sink)) {
            out.write(TEXT);
        }
        return sink.toByteArray();
    }

    private static byte[] compress(Compressor compressor) throws IOException {
        compressor.setInput(TEXT, 0, TEXT.length);
        compressor.finish();
        byte[] room = new byte[2 * TEXT.length];
        int length = compressor.compress(room, 0, room.length);
        assertThat(compressor.finished()).isTrue();
        return Arrays.copyOf(room, length);
    }

    private static byte[] decompress(Decompressor decompressor, byte[] packed) throws IOException {
        return new DecompressorStream(new ByteArrayInputStream(packed), decompressor).readAllBytes();
    }
}

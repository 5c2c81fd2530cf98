package entropio.hadoop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import entropio.Codec;
import entropio.Entropio;
import entropio.Member;
import entropio.Transform;
import entropio.error.MemoryLimitException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.BytesWritable;
import org.apache.hadoop.io.DataInputBuffer;
import org.apache.hadoop.io.IntWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.SequenceFile.CompressionType;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.Decompressor;
import org.apache.hadoop.io.compress.SplittableCompressionCodec.READ_MODE;
import org.apache.hadoop.mapred.IFile;
import org.apache.hadoop.util.ReflectionUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class EntropioCodecTest {
    private static final byte[] TEXT = Samples.text(5000, 1);

    private final Configuration configuration = new Configuration(false);
    private final EntropioCodec codec = ReflectionUtils.newInstance(EntropioCodec.class, configuration);

    @TempDir
    private java.nio.file.Path folder;

    @Test
    void hadoopFindsItByExtensionAndByName() {
        var factory = new CompressionCodecFactory(configuration);
        assertThat(factory.getCodec(new Path("logs/part-0.csv.eio"))).isInstanceOf(EntropioCodec.class);
        assertThat(factory.getCodecByName("entropio")).isInstanceOf(EntropioCodec.class);
    }

    @Test
    void worksWithoutOurOtherDependencies() throws Exception {
        URL[] libraryAndHadoop = Stream.of(
                        EntropioCodec.class,
                        Configuration.class,
                        Class.forName("org.apache.hadoop.shaded.com.ctc.wstx.stax.WstxInputFactory"),
                        Class.forName("org.slf4j.Logger"))
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (var cluster = new URLClassLoader(libraryAndHadoop, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = cluster.loadClass(EntropioCodec.class.getName());
            var sink = new ByteArrayOutputStream();
            try (var out = (OutputStream) type.getMethod("createOutputStream", OutputStream.class)
                    .invoke(type.getConstructor().newInstance(), sink)) {
                out.write(TEXT);
            }
            assertThat(Entropio.decompress(sink.toByteArray())).isEqualTo(TEXT);
        }
    }

    @Test
    void writesIndependentPpmByDefault() throws IOException {
        assertThat(members(write(TEXT)))
                .extracting(Member::codec, Member::isIndependent)
                .containsExactly(tuple(Codec.PPM, true));
    }

    @Test
    void takesCodecAndBlockSizeFromTheConfiguration() throws IOException {
        configuration.set(EntropioCodec.CODEC_KEY, " Markov-1\n");
        configuration.set(EntropioCodec.BLOCK_SIZE_KEY, " 2k ");
        assertThat(members(write(TEXT)))
                .extracting(Member::codec, Member::blocks)
                .containsExactly(tuple(Codec.MARKOV_1, 3L));
    }

    @ParameterizedTest
    @CsvSource({
        "entropio-3, HUFFMAN, AUTO",
        "LZ+Fano, FANO, LZ",
        "delta+arithmetic, ARITHMETIC, DELTA",
        "auto+ppm, PPM, AUTO",
        "ppm, PPM, NONE"
    })
    void takesLevelsAndTransformsByName(String name, Codec coder, Transform.Kind transform) throws IOException {
        configuration.set(EntropioCodec.CODEC_KEY, name);
        assertThat(members(write(TEXT)))
                .extracting(Member::codec, Member::transform, Member::isIndependent)
                .containsExactly(tuple(coder, transform, true));
    }

    @ParameterizedTest
    @CsvSource({
        "entropio.codec, entropio-10",
        "entropio.codec, lzw",
        "entropio.block.size, 0",
        "entropio.block.size, 65m",
        "entropio.block.size, 4g",
        "entropio.block.size, 4 MB"
    })
    void badSettingFailsOnlyOurStreamsAndNamesItsKey(String key, String value) {
        configuration.set(key, value);
        CompressionCodec found = new CompressionCodecFactory(configuration).getCodecByName("entropio");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> found.createOutputStream(OutputStream.nullOutputStream()))
                .withMessageStartingWith(key);
    }

    @Test
    void memoryLimitHoldsForWholeFilesAndSplits() throws IOException {
        byte[] packed = write(TEXT);
        configuration.set(EntropioCodec.MEMORY_LIMIT_KEY, "1k");
        assertThatThrownBy(() -> codec.createInputStream(new ByteArrayInputStream(packed))
                        .read())
                .isInstanceOf(MemoryLimitException.class)
                .hasMessageEndingWith(EntropioCodec.MEMORY_LIMIT_KEY);
        try (InputStream file = open(packed)) {
            assertThatThrownBy(() -> codec.createInputStream(file, null, 1, packed.length, READ_MODE.BYBLOCK))
                    .isInstanceOf(MemoryLimitException.class)
                    .hasMessageEndingWith(EntropioCodec.MEMORY_LIMIT_KEY);
        }
    }

    @Test
    void splitPositionPassesTheEndOnlyWithAByteOfTheNextBlock() throws IOException {
        configuration.setInt(EntropioCodec.BLOCK_SIZE_KEY, 100);
        var split = codec.createInputStream(open(write(TEXT)), null, 0, 30, READ_MODE.CONTINUOUS);
        assertThat(split.read(new byte[1000])).isEqualTo(100);
        assertThat(split.getPos()).isBetween(1L, 30L);
        assertThat(split.read()).isEqualTo(TEXT[100]);
        assertThat(split.getPos()).isGreaterThan(30);
        split.close();
        assertThatIOException().isThrownBy(split::read);
    }

    @Test
    void finishAndResetEachEndAMemberAndLoseNothing() throws IOException {
        var sink = new ByteArrayOutputStream();
        var out = codec.createOutputStream(sink);
        out.resetState();
        out.write('a');
        out.finish();
        out.finish();
        out.write('b');
        out.resetState();
        out.write('c');
        out.flush();
        out.write('d');
        out.finish();
        out.close();
        assertThatIOException().isThrownBy(() -> out.write('e'));
        assertThat(members(sink.toByteArray())).extracting(Member::blocks).containsExactly(1L, 1L, 1L);
        assertThat(codec.createInputStream(new ByteArrayInputStream(sink.toByteArray())))
                .hasContent("abcd");
    }

    @Test
    void closingWithoutWritingLeavesAValidFile() throws IOException {
        assertThat(Entropio.decompress(write(new byte[0]))).isEmpty();
    }

    @Test
    void twoBorrowersFromThePoolShareNoState() throws IOException {
        byte[] other = Samples.skewed(TEXT.length, 2);
        Compressor first = CodecPool.getCompressor(codec);
        Compressor second = CodecPool.getCompressor(codec);
        assertThat(first).isNotSameAs(second);
        assertThat(CodecPool.getLeasedCompressorsCount(codec)).isEqualTo(2);

        var firstSink = new ByteArrayOutputStream();
        var secondSink = new ByteArrayOutputStream();
        try (var firstOut = codec.createOutputStream(firstSink, first);
                var secondOut = codec.createOutputStream(secondSink, second)) {
            for (int offset = 0; offset < TEXT.length; offset += 100) {
                firstOut.write(TEXT, offset, 100);
                secondOut.write(other, offset, 100);
            }
        }
        CodecPool.returnCompressor(first);
        CodecPool.returnCompressor(second);
        assertThat(CodecPool.getLeasedCompressorsCount(codec)).isZero();

        Decompressor decompressor = CodecPool.getDecompressor(codec);
        var firstIn = codec.createInputStream(new ByteArrayInputStream(firstSink.toByteArray()), decompressor);
        var secondIn = codec.createInputStream(new ByteArrayInputStream(secondSink.toByteArray()), decompressor);
        CodecPool.returnDecompressor(decompressor);
        assertThat(firstIn).hasBinaryContent(TEXT);
        assertThat(secondIn).hasBinaryContent(other);
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void sequenceFileRoundTrips(CompressionType type) throws IOException {
        configuration.setInt("io.seqfile.compress.blocksize", 5000);
        var path = new Path(folder.resolve("values.seq").toUri());
        try (var writer = SequenceFile.createWriter(
                configuration,
                SequenceFile.Writer.file(path),
                SequenceFile.Writer.keyClass(IntWritable.class),
                SequenceFile.Writer.valueClass(BytesWritable.class),
                SequenceFile.Writer.compression(type, codec))) {
            for (int key = 0; key < 40; key++) {
                writer.append(new IntWritable(key), new BytesWritable(TEXT, key * 50));
            }
        }

        try (var reader = new SequenceFile.Reader(configuration, SequenceFile.Reader.file(path))) {
            assertThat(reader.getCompressionCodec()).isInstanceOf(EntropioCodec.class);
            var key = new IntWritable();
            var value = new BytesWritable();
            for (int expected = 0; expected < 40; expected++) {
                assertThat(reader.next(key)).isTrue();
                assertThat(key.get()).isEqualTo(expected);
                // A reader may leave values unread.
                if (expected % 3 != 1) {
                    reader.getCurrentValue(value);
                    assertThat(value).isEqualTo(new BytesWritable(TEXT, expected * 50));
                }
            }
            assertThat(reader.next(key)).isFalse();
        }
    }

    @Test
    void mapOutputIsCompressedAndComesBack() throws IOException {
        var path = new Path(folder.resolve("spill").toUri());
        var files = path.getFileSystem(configuration);
        try (var spill = files.create(path)) {
            var writer = new IFile.Writer<>(configuration, spill, IntWritable.class, BytesWritable.class, codec, null);
            writer.append(new IntWritable(7), new BytesWritable(TEXT));
            writer.close();
        }
        assertThat(Entropio.matches(Files.readAllBytes(folder.resolve("spill")), 4))
                .isTrue();

        var reader = new IFile.Reader<IntWritable, BytesWritable>(configuration, files, path, codec, null);
        var raw = new DataInputBuffer();
        assertThat(reader.nextRawKey(raw)).isTrue();
        assertThat(raw.readInt()).isEqualTo(7);
        reader.nextRawValue(raw);
        assertThat(raw.readInt()).isEqualTo(TEXT.length);
        assertThat(raw.readAllBytes()).isEqualTo(TEXT);
        assertThat(reader.nextRawKey(raw)).isFalse();
        reader.close();
    }

    @Test
    void splitNeedsASeekableSource() {
        assertThatIOException()
                .isThrownBy(() -> codec.createInputStream(InputStream.nullInputStream(), null, 0, 1, READ_MODE.BYBLOCK))
                .withMessageContaining("Seekable");
    }

    private byte[] write(byte[] data) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = codec.createOutputStream(sink)) {
            out.write(data);
        }
        return sink.toByteArray();
    }

    private InputStream open(byte[] packed) throws IOException {
        var path = new Path(Files.write(folder.resolve("text.eio"), packed).toUri());
        return path.getFileSystem(configuration).open(path);
    }

    private static List<Member> members(byte[] packed) throws IOException {
        return Entropio.list(new ByteArrayInputStream(packed));
    }
}

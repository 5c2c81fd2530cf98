package entropio.compress;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.Codec;
import entropio.Entropio;
import entropio.Member;
import entropio.Options;
import entropio.Scheme;
import entropio.error.OutputLimitException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The provider, as Commons Compress's own factory finds it. */
class ProviderTest {
    private static final byte[] TEXT = Samples.text(5000, 1);

    private final CompressorStreamFactory factory = new CompressorStreamFactory();

    @ParameterizedTest
    @EnumSource(Codec.class)
    void everyCodecNameWorksInAnyCase(Codec codec) throws IOException {
        String lower = codec.codecName();
        String upper = lower.toUpperCase(Locale.ROOT);
        for (String name : List.of(lower, upper, upper.charAt(0) + lower.substring(1))) {
            byte[] packed = write(name, TEXT);
            assertThat(packed).isEqualTo(Entropio.compress(TEXT, codec));
            assertThat(open(name, packed, false)).hasBinaryContent(TEXT);
            assertThat(open("Entropio", packed, false)).hasBinaryContent(TEXT);
        }
    }

    @ParameterizedTest
    @MethodSource("entropio.Scheme#all")
    void everySchemeWorksByNameAndFlushesAllItsData(Scheme scheme) throws IOException {
        String name = scheme.toString().toUpperCase(Locale.ROOT);
        var sink = new ByteArrayOutputStream();
        try (var out = factory.createCompressorOutputStream(name, sink)) {
            out.write(TEXT);
            out.flush();
            assertThat(open(name, sink.toByteArray(), false).readNBytes(TEXT.length))
                    .isEqualTo(TEXT);
        }
        assertThat(write(name, TEXT))
                .isEqualTo(Entropio.compress(TEXT, scheme.codec(), scheme.applyTo(Options.defaults())));
    }

    @Test
    void formatNameWritesPpm() throws IOException {
        assertThat(Entropio.list(new ByteArrayInputStream(write("ENTROPIO", TEXT))))
                .extracting(Member::codec)
                .containsExactly(Codec.PPM);
    }

    @Test
    void unknownNameIsRefusedWithTheChoices() {
        var provider = new EntropioCompressorStreamProvider();
        assertThatThrownBy(() -> provider.createCompressorInputStream("lzw", InputStream.nullInputStream(), true))
                .isInstanceOf(CompressorException.class)
                .hasMessageContainingAll("lzw", "adaptive-huffman");
    }

    @Test
    void joinedMembersAreReadOnlyWhenAsked() throws IOException {
        byte[] rest = Samples.join(write("arithmetic", new byte[0]), write("fano", TEXT));
        byte[] joined = Samples.join(write("huffman", TEXT), rest);

        var source = new ByteArrayInputStream(joined);
        assertThat(factory.createCompressorInputStream("entropio", source).readAllBytes())
                .isEqualTo(TEXT);
        assertThat(source).hasBinaryContent(rest);
        assertThat(open("entropio", joined, true)).hasBinaryContent(Samples.join(TEXT, TEXT));
    }

    @Test
    void streamsCanBeMadeWithoutAFactory() throws IOException {
        var sink = new ByteArrayOutputStream();
        for (Codec codec : List.of(Codec.SHANNON, Codec.HUFFMAN)) {
            try (var out = new EntropioCompressorOutputStream<>(sink, codec)) {
                out.write(TEXT);
            }
        }
        assertThat(new EntropioCompressorInputStream(new ByteArrayInputStream(sink.toByteArray()), false))
                .hasBinaryContent(TEXT);
        assertThat(new EntropioCompressorInputStream(new ByteArrayInputStream(sink.toByteArray()), true))
                .hasBinaryContent(Samples.join(TEXT, TEXT));
    }

    @Test
    void finishEndsTheMemberAndCloseClosesTheSinkOnce() throws IOException {
        var closes = new AtomicInteger();
        var sink = new ByteArrayOutputStream() {
            @Override
            public void close() {
                closes.incrementAndGet();
            }
        };
        var out = factory.createCompressorOutputStream("adaptive-huffman", sink);
        out.write(TEXT);
        out.finish();
        assertThat(Entropio.decompress(sink.toByteArray())).isEqualTo(TEXT);
        assertThat(closes).hasValue(0);
        assertThatIOException().isThrownBy(() -> out.write(1));

        out.close();
        out.close();
        assertThat(out.isClosed()).isTrue();
        assertThat(closes).hasValue(1);
        assertThat(Entropio.decompress(sink.toByteArray())).isEqualTo(TEXT);
    }

    @Test
    void rawTextGoesStraightToTheSink() throws IOException {
        var sink = new ByteArrayOutputStream();
        try (var out = factory.createCompressorOutputStream("huffman", sink)) {
            out.writeUsAsciiRaw("HEAD");
            out.write(TEXT);
        }
        assertThat(sink.toByteArray()).isEqualTo(Samples.join("HEAD".getBytes(US_ASCII), write("huffman", TEXT)));
    }

    @Test
    void flushedBytesDecodeAtOnce() throws IOException {
        var sink = new ByteArrayOutputStream();
        var out = factory.createCompressorOutputStream("adaptive-arithmetic", sink);
        out.write('>');
        out.writeUsAscii("hello");
        out.flush();

        InputStream in = open("entropio", sink.toByteArray(), false);
        assertThat(in.readNBytes(6)).asString(US_ASCII).isEqualTo(">hello");
        assertThatThrownBy(in::read).isInstanceOf(EOFException.class);
    }

    @Test
    void statisticsCountEveryWayOfReading() throws IOException {
        byte[] packed = write("huffman", TEXT);
        InputStream in = open("huffman", packed, false);
        var statistics = (InputStreamStatistics) in;
        assertThat(statistics.getCompressedCount()).isZero();

        assertThat(in.read()).isEqualTo(TEXT[0]);
        in.skipNBytes(99);
        assertThat(statistics.getUncompressedCount()).isEqualTo(100);
        assertThat(in.available()).isEqualTo(TEXT.length - 100);

        assertThat(in.readAllBytes()).isEqualTo(Arrays.copyOfRange(TEXT, 100, TEXT.length));
        assertThat(in.read()).isEqualTo(-1);
        assertThat(statistics.getUncompressedCount()).isEqualTo(TEXT.length);
        assertThat(statistics.getCompressedCount()).isEqualTo(packed.length);
    }

    @Test
    void providerWithOptionsCapsItsOutput() throws IOException {
        var provider = new EntropioCompressorStreamProvider(Options.defaults().withOutputLimit(TEXT.length - 1));
        var in = provider.createCompressorInputStream("entropio", new ByteArrayInputStream(write("fano", TEXT)), true);
        assertThatThrownBy(in::readAllBytes).isInstanceOf(OutputLimitException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"HUFFMAN", "ADAPTIVE_ARITHMETIC", "PPM"})
    void tarArchiveGoesThroughBothWays(Codec codec) throws IOException {
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put("docs/notes.txt", Samples.text(150_000, 2));
        files.put("empty", new byte[0]);
        files.put("noise.bin", Samples.noise(70_001, 3));

        var packed = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(factory.createCompressorOutputStream(codec.codecName(), packed))) {
            for (var file : files.entrySet()) {
                var entry = new TarArchiveEntry(file.getKey());
                entry.setSize(file.getValue().length);
                tar.putArchiveEntry(entry);
                tar.write(file.getValue());
                tar.closeArchiveEntry();
            }
        }

        try (var tar = new TarArchiveInputStream(open("entropio", packed.toByteArray(), false))) {
            for (var file : files.entrySet()) {
                assertThat(tar.getNextEntry().getName()).isEqualTo(file.getKey());
                assertThat(tar.readAllBytes()).isEqualTo(file.getValue());
            }
            assertThat(tar.getNextEntry()).isNull();
        }
    }

    private byte[] write(String name, byte[] data) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
            out.write(data);
        }
        return sink.toByteArray();
    }

    private InputStream open(String name, byte[] packed, boolean concatenated) throws IOException {
        return factory.createCompressorInputStream(name, new ByteArrayInputStream(packed), concatenated);
    }
}

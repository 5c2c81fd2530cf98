package entropio.benchmarks;

import com.github.luben.zstd.ZstdInputStream;
import com.github.luben.zstd.ZstdOutputStream;
import entropio.Codec;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.Scheme;
import htsjdk.samtools.cram.compression.range.RangeDecode;
import htsjdk.samtools.cram.compression.range.RangeEncode;
import htsjdk.samtools.cram.compression.range.RangeParams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** One of our codecs or a peer, called as a user would call it. */
final class Contender {
    /** How the streams are made and fed. */
    enum Route {
        /** Constructed directly, with one array write and array reads. */
        DIRECT,
        /** The same, but ours come from the Commons Compress factory. */
        PROVIDER,
        /** Constructed directly, with {@code write(int)} and {@code read()}. */
        BYTEWISE
    }

    static final String JDK_HUFFMAN = "jdk-huffman";
    static final String GZIP = "gzip";

    /** With buffers of 64 KiB, and no sync flush. */
    static final String WIDE_GZIP = "gzip-64k";

    static final String AIRCOMPRESSOR = "aircompressor-zstd";
    static final String ZSTD_3 = "zstd-3";
    static final String ZSTD_9 = "zstd-9";
    static final String ZSTD_19 = "zstd-19";
    static final String HTSJDK_0 = "htsjdk-0";
    static final String HTSJDK_1 = "htsjdk-1";
    static final String BZIP2 = "bzip2";
    static final String XZ = "xz";

    private static final List<String> PEERS = List.of(
            JDK_HUFFMAN, GZIP, WIDE_GZIP, AIRCOMPRESSOR, ZSTD_3, ZSTD_9, ZSTD_19, HTSJDK_0, HTSJDK_1, BZIP2, XZ);
    private static final CompressorStreamFactory FACTORY = new CompressorStreamFactory();

    private final String name;
    private final Route route;
    private final Options options;

    /** Null for a peer. */
    private final Codec codec;

    Contender(String name, Route route, Options options) {
        this.name = name;
        this.route = route;
        Scheme scheme = PEERS.contains(name) ? null : Scheme.forName(name);
        this.options = scheme == null ? options : scheme.applyTo(options);
        this.codec = scheme == null ? null : scheme.codec();
    }

    Contender(String name) {
        this(name, Route.DIRECT, Options.defaults());
    }

    /** The result may be the sink's own memory. */
    ByteBuffer compress(byte[] data, Sink sink) throws IOException {
        if (isHtsjdk()) {
            return new RangeEncode().compress(ByteBuffer.wrap(data), new RangeParams(name.equals(HTSJDK_1) ? 1 : 0));
        }
        try (OutputStream out = writer(sink.emptied())) {
            if (route == Route.BYTEWISE) {
                for (byte value : data) {
                    out.write(value);
                }
            } else {
                out.write(data);
            }
        }
        return sink.content();
    }

    byte[] compress(byte[] data) throws IOException {
        ByteBuffer packed = compress(data, new Sink(data.length));
        byte[] copy = new byte[packed.remaining()];
        packed.get(copy);
        return copy;
    }

    /** The result may be {@code target}, which has the data's length. */
    byte[] decompress(byte[] packed, byte[] target) throws IOException {
        if (isHtsjdk()) {
            return new RangeDecode().uncompress(ByteBuffer.wrap(packed)).array();
        }
        try (InputStream in = reader(new ByteArrayInputStream(packed))) {
            if (route == Route.BYTEWISE) {
                for (int i = 0; i < target.length; i++) {
                    target[i] = (byte) in.read();
                }
            } else {
                in.readNBytes(target, 0, target.length);
            }
            // Reading the end has the last checksum verified.
            if (in.read() >= 0) {
                throw new IOException(name + " gave too many bytes");
            }
        }
        return target;
    }

    /** A stream whose {@code flush()} makes all that was written decodable, if the format can. */
    OutputStream writer(OutputStream sink) throws IOException {
        return switch (name) {
            case JDK_HUFFMAN ->
                new GZIPOutputStream(sink, 64 << 10) {
                    {
                        def.setStrategy(Deflater.HUFFMAN_ONLY);
                    }
                };
            case GZIP -> new GZIPOutputStream(sink, true);
            case WIDE_GZIP -> new GZIPOutputStream(sink, 64 << 10);
            case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdOutputStream(sink);
            case ZSTD_3, ZSTD_9, ZSTD_19 ->
                new ZstdOutputStream(sink, Integer.parseInt(name.substring("zstd-".length()))).setChecksum(true);
            case BZIP2 -> new BZip2CompressorOutputStream(sink);
            case XZ -> new XZOutputStream(sink, new LZMA2Options());
            default ->
                route == Route.PROVIDER
                        ? FACTORY.createCompressorOutputStream(name, sink)
                        : new EntropioOutputStream(sink, codec, options);
        };
    }

    private InputStream reader(InputStream source) throws IOException {
        return switch (name) {
            case JDK_HUFFMAN, WIDE_GZIP -> new GZIPInputStream(source, 64 << 10);
            case AIRCOMPRESSOR -> new io.airlift.compress.zstd.ZstdInputStream(source);
            case ZSTD_3, ZSTD_9, ZSTD_19 -> new ZstdInputStream(source);
            case GZIP -> new GZIPInputStream(source);
            case BZIP2 -> new BZip2CompressorInputStream(source);
            case XZ -> new XZInputStream(source);
            default ->
                route == Route.PROVIDER
                        ? FACTORY.createCompressorInputStream(name, source)
                        : new EntropioInputStream(source, options);
        };
    }

    private boolean isHtsjdk() {
        return name.equals(HTSJDK_0) || name.equals(HTSJDK_1);
    }
}

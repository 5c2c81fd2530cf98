package entropio.cli.bench;

import entropio.EntropioInputStream;
import entropio.Scheme;
import entropio.cli.files.CodecChoice;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** A pair of streams to measure: one of our codecs, or a peer. All of them frame and checksum their data. */
record Contender(String name, boolean peer, Wrapper<OutputStream> writer, Wrapper<InputStream> reader) {
    /** The JDK's default of 512 bytes would slow it down unfairly. */
    private static final int GZIP_BUFFER = 1 << 16;

    interface Wrapper<T> {
        T wrap(T stream) throws IOException;
    }

    static Contender of(Scheme scheme) {
        return new Contender(
                scheme.toString(), false, sink -> CodecChoice.writer(sink, scheme), EntropioInputStream::new);
    }

    static List<Contender> peers() {
        Wrapper<InputStream> gunzip = source -> new GZIPInputStream(source, GZIP_BUFFER);
        return List.of(
                new Contender("jdk-huffman", true, HuffmanOnlyGzip::new, gunzip),
                new Contender("gzip", true, sink -> new GZIPOutputStream(sink, GZIP_BUFFER), gunzip),
                new Contender("bzip2", true, BZip2CompressorOutputStream::new, BZip2CompressorInputStream::new));
    }

    private static final class HuffmanOnlyGzip extends GZIPOutputStream {
        HuffmanOnlyGzip(OutputStream sink) throws IOException {
            super(sink, GZIP_BUFFER);
            def.setStrategy(Deflater.HUFFMAN_ONLY);
        }
    }
}

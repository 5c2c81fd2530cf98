package entropio.benchmarks;

import entropio.Entropio;
import entropio.EntropioDecoder;
import entropio.EntropioEncoder;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.Scheme;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The mixed input through the engines, 64 KiB at a time both in and out, and through the streams fed the same way. */
@State(Scope.Benchmark)
public class EngineBenchmark {
    private static final int BUFFER = 64 << 10;

    @Param("huffman")
    public String codec;

    private final byte[] buffer = new byte[BUFFER];
    private Scheme scheme;
    private Options options;
    private byte[] data;
    private byte[] packed;
    private Sink sink;

    @Setup
    public void prepare() throws IOException {
        scheme = Scheme.forName(codec);
        options = scheme.applyTo(Options.defaults());
        data = Input.MIXED.bytes();
        packed = Entropio.compress(data, scheme.codec(), options);
        sink = new Sink(data.length);
    }

    @Benchmark
    public int encodeStream(Sizes sizes) throws IOException {
        try (OutputStream out = new EntropioOutputStream(sink.emptied(), scheme.codec(), options)) {
            for (int at = 0; at < data.length; at += BUFFER) {
                out.write(data, at, Math.min(BUFFER, data.length - at));
            }
        }
        return checked(sink.content().remaining(), packed.length, sizes);
    }

    @Benchmark
    public int encodeEngine(Sizes sizes) {
        EntropioEncoder encoder = new EntropioEncoder(scheme.codec(), options);
        int total = 0;
        for (int at = 0; !encoder.finished(); total += encoder.encode(buffer)) {
            if (at < data.length && encoder.needsInput()) {
                encoder.setInput(data, at, Math.min(BUFFER, data.length - at));
                at += BUFFER;
                if (at >= data.length) {
                    encoder.finish();
                }
            }
        }
        return checked(total, packed.length, sizes);
    }

    @Benchmark
    public int decodeStream(Sizes sizes) throws IOException {
        int total = 0;
        try (InputStream in = new EntropioInputStream(new ByteArrayInputStream(packed))) {
            for (int count; (count = in.read(buffer)) >= 0; ) {
                total += count;
            }
        }
        return checked(total, data.length, sizes);
    }

    @Benchmark
    public int decodeEngine(Sizes sizes) throws IOException {
        EntropioDecoder decoder = new EntropioDecoder();
        int total = 0;
        for (int at = 0; !decoder.finished(); total += decoder.decode(buffer)) {
            if (at < packed.length && decoder.needsInput()) {
                decoder.setInput(packed, at, Math.min(BUFFER, packed.length - at));
                at += BUFFER;
            }
        }
        return checked(total, data.length, sizes);
    }

    @Benchmark
    public int decodeOneShot(Sizes sizes) throws IOException {
        return checked(Entropio.decompress(packed).length, data.length, sizes);
    }

    private int checked(int length, int expected, Sizes sizes) {
        if (length != expected) {
            throw new AssertionError(codec + " gave " + length + " bytes, not " + expected);
        }
        sizes.record(data.length, packed.length);
        return length;
    }
}

package entropio.benchmarks;

import entropio.Codec;
import entropio.EntropioChannel;
import entropio.EntropioInputStream;
import entropio.EntropioOutputStream;
import entropio.Options;
import entropio.testing.Corpus;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** A 4 KiB read from a file that holds 1 GB in default blocks, beside one block and a whole pass. */
@State(Scope.Benchmark)
public class SeekBenchmark {
    private static final int BLOCK = 1 << 20;
    private static final int BLOCKS = 1000;

    private final Random random = new Random(1);
    private final ByteBuffer page = ByteBuffer.allocate(4096);
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK);
    private Path file;
    private SeekableByteChannel open;

    @Setup
    public void writeFile() throws IOException {
        byte[] mixed = Corpus.mixed();
        file = Files.createTempFile("entropio", ".eio");
        Options options = Options.defaults().withIndependentBlocks(true);
        try (OutputStream out = new EntropioOutputStream(Files.newOutputStream(file), Codec.HUFFMAN, options)) {
            for (long left = (long) BLOCKS * BLOCK; left > 0; left -= mixed.length) {
                out.write(mixed, 0, (int) Math.min(left, mixed.length));
            }
        }
        open = EntropioChannel.open(file);
    }

    @TearDown
    public void deleteFile() throws IOException {
        open.close();
        Files.delete(file);
    }

    @Benchmark
    public int readPage() throws IOException {
        return readPageOf(open);
    }

    @Benchmark
    public int openAndReadPage() throws IOException {
        try (SeekableByteChannel channel = EntropioChannel.open(file)) {
            return readPageOf(channel);
        }
    }

    @Benchmark
    public int readBlock() throws IOException {
        return open.position((long) random.nextInt(BLOCKS) * BLOCK).read(block.clear());
    }

    @Benchmark
    public long readAll() throws IOException {
        try (InputStream in = new EntropioInputStream(Files.newInputStream(file))) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private int readPageOf(SeekableByteChannel channel) throws IOException {
        return channel.position(random.nextLong(channel.size() - page.capacity()))
                .read(page.clear());
    }
}

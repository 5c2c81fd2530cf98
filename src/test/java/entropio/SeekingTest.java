package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.error.OutputLimitException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.Samples;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeekingTest {
    private static final byte[] DATA = Samples.varied(40_000, 1);

    @ParameterizedTest
    @EnumSource
    void readsAtAnyPositionAcrossJoinedMembers(Codec codec) throws IOException {
        Format format = new Format(codec, true);
        byte[] file = Samples.join(
                format.compress(DATA, 1000),
                format.compress(new byte[0]),
                new Format(Codec.FANO, true).compress(DATA, 777));
        byte[] data = Samples.join(DATA, DATA);
        int[] edges = {0, 999, 1000, DATA.length - 1, DATA.length, data.length - 1};
        Random random = new Random(1);
        try (SeekableByteChannel channel = open(file)) {
            assertThat(channel.size()).isEqualTo(data.length);
            for (int trial = 0; trial < 60; trial++) {
                int from = trial < edges.length ? edges[trial] : random.nextInt(data.length);
                ByteBuffer target = ByteBuffer.allocate(random.nextInt(3000));
                int to = Math.min(data.length, from + target.capacity());
                assertThat(channel.position(from).read(target)).isEqualTo(to - from);
                assertArrayEquals(Arrays.copyOfRange(data, from, to), Arrays.copyOf(target.array(), to - from));
                assertThat(channel.position()).isEqualTo(to);
            }
            assertThat(channel.position(data.length).read(ByteBuffer.allocate(1)))
                    .isEqualTo(-1);
            assertThat(channel.position(Long.MAX_VALUE).read(ByteBuffer.allocate(1)))
                    .isEqualTo(-1);
        }
    }

    @Test
    void readTakesOnlyHeadersAndItsOwnBlockFromTheFile() throws IOException {
        AtomicInteger taken = new AtomicInteger();
        byte[] file = new Format(Codec.HUFFMAN, true).compress(Samples.noise(2_000_000, 1), 100_000);
        SeekableByteChannel counted = new SeekableInMemoryByteChannel(file) {
            @Override
            public int read(ByteBuffer target) throws IOException {
                int read = super.read(target);
                taken.addAndGet(Math.max(read, 0));
                return read;
            }
        };
        try (SeekableByteChannel channel = EntropioChannel.open(counted, Options.defaults())) {
            assertThat(taken.getAndSet(0)).isLessThan(21 * 44);
            assertThat(channel.position(1_234_567).read(ByteBuffer.allocate(4096)))
                    .isEqualTo(4096);
            assertThat(channel.read(ByteBuffer.allocate(4096))).isEqualTo(4096);
            assertThat(taken.get()).isBetween(100_000, 100_044);
        }
    }

    @Test
    void zipFileOpensACompressedArchive(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("archive.zip.eio");
        Options options = Options.defaults().withIndependentBlocks(true).withBlockSize(4096);
        try (ZipOutputStream zip = new ZipOutputStream(new PpmOutputStream(Files.newOutputStream(path), options))) {
            zip.setLevel(0);
            for (int i = 0; i < 12; i++) {
                zip.putNextEntry(new ZipEntry("entry" + i));
                zip.write(Samples.text(1000 * i, i));
            }
        }
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(EntropioChannel.open(path))
                .get()) {
            for (int i = 11; i >= 0; i--) {
                assertArrayEquals(
                        Samples.text(1000 * i, i),
                        zip.getInputStream(zip.getEntry("entry" + i)).readAllBytes());
            }
        }
    }

    @Test
    void ordinaryOrCutFileIsRefusedAndClosed() {
        byte[] independent = new Format(Codec.HUFFMAN, true).compress(DATA, 1000);
        SeekableByteChannel file =
                new SeekableInMemoryByteChannel(Samples.join(independent, Entropio.compress(DATA, Codec.HUFFMAN)));
        assertThatThrownBy(() -> EntropioChannel.open(file, Options.defaults()))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContainingAll("withIndependentBlocks", "--independent");
        assertThat(file.isOpen()).isFalse();
        assertThrows(EOFException.class, () -> open(Arrays.copyOf(independent, independent.length / 2)));
        assertThrows(
                OutputLimitException.class,
                () -> EntropioChannel.open(
                        new SeekableInMemoryByteChannel(independent),
                        Options.defaults().withOutputLimit(39_999)));
    }

    @Test
    void damagedBlockFailsOnlyTheReadsThatTouchIt() throws IOException {
        byte[] data = Samples.noise(3000, 1);
        byte[] file = new Format(Codec.HUFFMAN, true).compress(data, 1000);
        file[1500] ^= 1;
        try (SeekableByteChannel channel = open(file)) {
            assertThat(channel.position(900).read(ByteBuffer.allocate(200))).isEqualTo(100);
            assertThrows(CorruptDataException.class, () -> channel.read(ByteBuffer.allocate(1)));
            ByteBuffer first = ByteBuffer.allocate(1000);
            assertThat(channel.position(0).read(first)).isEqualTo(1000);
            assertArrayEquals(Arrays.copyOf(data, 1000), first.array());
            assertThat(channel.position(2000).read(ByteBuffer.allocate(2000))).isEqualTo(1000);
        }
    }

    @Test
    void channelIsReadOnlyAndCloses() throws IOException {
        SeekableByteChannel channel = open(new Format(Codec.HUFFMAN, true).compress(new byte[0]));
        assertThat(channel.size()).isZero();
        assertThrows(NonWritableChannelException.class, () -> channel.write(ByteBuffer.allocate(1)));
        assertThrows(NonWritableChannelException.class, () -> channel.truncate(0));
        assertThrows(IllegalArgumentException.class, () -> channel.position(-1));
        channel.close();
        assertThat(channel.isOpen()).isFalse();
        assertThrows(ClosedChannelException.class, () -> channel.read(ByteBuffer.allocate(1)));
        assertThrows(ClosedChannelException.class, channel::size);
    }

    private static SeekableByteChannel open(byte[] file) throws IOException {
        return EntropioChannel.open(new SeekableInMemoryByteChannel(file), Options.defaults());
    }
}

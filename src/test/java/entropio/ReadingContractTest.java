package entropio;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import entropio.error.CorruptDataException;
import entropio.error.ForeignFormatException;
import entropio.error.TrailingGarbageException;
import entropio.internal.format.Frames;
import entropio.internal.format.Wording;
import entropio.testing.Samples;
import entropio.testing.ScriptedSource;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingContractTest {
    private static final byte[] DATA = Format.threeBlocks();

    @EveryCodecAndMode
    void joinedMembersReadAsOneStream(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        byte[] other = Samples.text(500, 1);
        byte[] joined = Samples.join(
                member, member, format.compress(new byte[0]), Entropio.compress(other, Codec.MARKOV_1), member);
        assertArrayEquals(Samples.join(DATA, DATA, other, DATA), Entropio.decompress(joined));
    }

    @EveryCodecAndMode
    void singleMemberModeLeavesWhatFollowsInTheSource(Format format) throws IOException {
        byte[] tail = "TAIL".getBytes(US_ASCII);
        for (int threads = 1; threads <= 2; threads++) {
            for (byte[] data : List.of(DATA, new byte[0])) {
                InputStream source = new ScriptedSource(Samples.join(format.compress(data, Format.SMALL_BLOCK), tail));
                InputStream in = new EntropioInputStream(
                        source, Options.defaults().withSingleMember(true).withThreads(threads));
                assertArrayEquals(data, in.readAllBytes());
                assertThat(in.read()).isEqualTo(-1);
                assertArrayEquals(tail, source.readAllBytes());
            }
        }
    }

    @EveryCodecAndMode
    void singleMemberThatIsReadExactlyAndClosedLeavesOnlyWhatFollows(Format format) throws IOException {
        byte[] tail = "TAIL".getBytes(US_ASCII);
        for (int threads = 1; threads <= 2; threads++) {
            Options single = Options.defaults().withSingleMember(true).withThreads(threads);
            for (byte[] data : List.of(DATA, "hello".getBytes(US_ASCII), new byte[0])) {
                InputStream source = new ScriptedSource(Samples.join(format.compress(data, Format.SMALL_BLOCK), tail));
                try (DataInputStream in = new DataInputStream(new EntropioInputStream(source, single))) {
                    in.readFully(new byte[data.length]);
                }
                assertArrayEquals(tail, source.readAllBytes());
            }
        }
    }

    @EveryCodecAndMode
    void closingASingleMemberChecksItsEndMarkButNeverWaitsForIt(Format format) throws IOException {
        Options single = Options.defaults().withSingleMember(true);
        byte[] member = format.compress(DATA);
        for (int missing = 1; missing <= Frames.pieces(member).get(2).length; missing++) {
            ScriptedSource paused = new ScriptedSource(member);
            paused.arrived -= missing;
            try (InputStream in = new EntropioInputStream(paused, single)) {
                assertArrayEquals(DATA, in.readNBytes(DATA.length));
            }
            assertThat(paused.closes).isOne();
        }
        member[member.length - 1] ^= 1;
        ScriptedSource source = new ScriptedSource(member);
        InputStream in = new EntropioInputStream(source, single);
        assertArrayEquals(DATA, in.readNBytes(DATA.length));
        assertThrows(CorruptDataException.class, in::close);
        assertThat(source.closes).isOne();
    }

    @EveryCodecAndMode
    void zerosAfterAMemberAreIgnoredByEveryReader(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        byte[] twice = Samples.join(DATA, DATA);
        for (int zeros : new int[] {1, 3, 4, 13, 14, 15, 512}) {
            byte[] file = Samples.join(member, new byte[zeros], member, new byte[zeros]);
            assertArrayEquals(
                    twice, Entropio.decompress(file, Options.defaults().withThreads(1 + zeros % 2)));
            assertArrayEquals(twice, new EntropioInputStream(new ScriptedSource(file, 3, read -> null)).readAllBytes());
            assertThat(Entropio.list(new ByteArrayInputStream(file)))
                    .extracting(Member::compressedSize)
                    .containsExactly((long) member.length, (long) member.length);

            ByteArrayOutputStream got = new ByteArrayOutputStream();
            Engines.push(file, got, Options.defaults(), new Random(zeros));
            assertThat(Entropio.recover(new SeekableInMemoryByteChannel(file), got, Options.defaults()))
                    .isEmpty();
            assertArrayEquals(Samples.join(twice, twice), got.toByteArray());
            if (format.independent()) {
                try (var channel = EntropioChannel.open(new SeekableInMemoryByteChannel(file), Options.defaults())) {
                    assertThat(channel.size()).isEqualTo(twice.length);
                }
            }

            assertThatThrownBy(() -> Entropio.decompress(Samples.join(member, new byte[zeros], new byte[] {1, 0})))
                    .isInstanceOf(TrailingGarbageException.class)
                    .hasMessageContaining("offset " + Wording.number(member.length + zeros));
            assertThrows(
                    ForeignFormatException.class, () -> Entropio.decompress(Samples.join(new byte[zeros], member)));
        }
    }

    @EveryCodecAndMode
    void loopsOnAvailableAndReadyReadEverything(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        byte[] file = Samples.join(member, format.compress(new byte[0]), member);
        for (int threads = 1; threads <= 2; threads++) {
            Options options = Options.defaults().withThreads(threads);
            InputStream in = new EntropioInputStream(new ByteArrayInputStream(file), options);
            ByteArrayOutputStream read = new ByteArrayOutputStream();
            while (in.available() > 0) {
                read.write(in.read());
            }
            assertArrayEquals(Samples.join(DATA, DATA), read.toByteArray());

            var reader =
                    new InputStreamReader(new EntropioInputStream(new ByteArrayInputStream(file), options), US_ASCII);
            int characters = 0;
            while (reader.ready()) {
                characters += reader.read(new char[100]);
            }
            assertThat(characters).isEqualTo(2 * DATA.length);
        }
    }

    @EveryCodecAndMode
    void availableCountsWholeBlocksAndNeverWaits(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        List<byte[]> pieces = Frames.pieces(member);
        ScriptedSource source = new ScriptedSource(member);
        InputStream in = new EntropioInputStream(source);
        assertThat(in.read(new byte[9], 0, 0)).isZero();
        assertThat(source.reads).isZero();
        for (source.arrived = 0; source.arrived < pieces.get(0).length + pieces.get(1).length; source.arrived++) {
            assertThat(in.available()).isZero();
        }
        assertThat(in.available()).isEqualTo(Format.SMALL_BLOCK);
        assertThat(in.readNBytes(Format.SMALL_BLOCK)).hasSize(Format.SMALL_BLOCK);
        assertThat(in.available()).isZero();
    }

    @Test
    void sourceThatReportsOneUntilItsEndIsNotReadAByteAtATime() throws IOException {
        byte[] data = Samples.noise(50_000, 1);
        for (int threads = 1; threads <= 2; threads++) {
            Options options = Options.defaults().withThreads(threads).withBlockSize(10_000);
            ScriptedSource source = new ScriptedSource(Entropio.compress(data, Codec.HUFFMAN, options));
            InputStream likeAZipEntry = new FilterInputStream(source) {
                @Override
                public int available() {
                    return Math.min(1, source.available());
                }
            };
            byte[] read = new byte[data.length];
            InputStream in = new BufferedInputStream(new EntropioInputStream(likeAZipEntry, options));
            assertThat(in.read(read)).isEqualTo(data.length);
            assertArrayEquals(data, read);
            assertThat(source.reads).isLessThan(100);
        }
    }

    @Test
    void closingFromAnotherThreadBreaksOffAReadThatWaits() throws Exception {
        CountDownLatch waiting = new CountDownLatch(1);
        Semaphore closed = new Semaphore(0);
        InputStream likeASocket = new InputStream() {
            @Override
            public int read() throws IOException {
                waiting.countDown();
                closed.acquireUninterruptibly();
                throw new IOException("the socket is closed");
            }

            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                return read();
            }

            @Override
            public void close() {
                closed.release();
            }
        };
        InputStream in = new EntropioInputStream(
                new BufferedInputStream(likeASocket), Options.defaults().withSingleMember(true));
        FutureTask<Integer> read = new FutureTask<>(in::read);
        new Thread(read).start();
        waiting.await();
        try {
            assertTimeoutPreemptively(Duration.ofSeconds(30), in::close);
        } finally {
            closed.release();
        }
        assertThatThrownBy(read::get).hasRootCauseMessage("the socket is closed");
    }

    @Test
    void loopOnAvailableMeetsDamageInsteadOfEndingQuietly() throws IOException {
        byte[] member = Entropio.compress(Samples.noise(100, 1), Codec.HUFFMAN);
        member[60] ^= 1;
        InputStream in = new EntropioInputStream(new ByteArrayInputStream(member));
        assertThat(in.available()).isOne();
        assertThat(in.available()).isOne();
        assertThatThrownBy(in::read).isInstanceOf(CorruptDataException.class).hasNoCause();
    }

    @Test
    void listingACutFileSaysWhereItWasCut(@TempDir Path folder) throws IOException {
        byte[] cut = Arrays.copyOf(Entropio.compress(Samples.noise(50_000, 1), Codec.HUFFMAN), 30_000);
        try (InputStream in =
                new FileInputStream(Files.write(folder.resolve("cut"), cut).toFile())) {
            assertThatThrownBy(() -> Entropio.list(in))
                    .isInstanceOf(EOFException.class)
                    .hasMessageContaining("offset 30,000");
        }
    }

    @EveryCodecAndMode
    void readerReturnsWhatItHasRatherThanWait(Format format) throws IOException {
        byte[] member = format.compress(DATA, Format.SMALL_BLOCK);
        List<byte[]> pieces = Frames.pieces(member);
        for (int threads = 1; threads <= 2; threads++) {
            for (int partOfNext : new int[] {0, 2, pieces.get(2).length - 1}) {
                ScriptedSource source = new ScriptedSource(member);
                source.arrived = pieces.get(0).length + pieces.get(1).length + partOfNext;
                InputStream in =
                        new EntropioInputStream(source, Options.defaults().withThreads(threads));
                assertThat(in.read(new byte[8192])).isEqualTo(Format.SMALL_BLOCK);
                source.arrived = member.length;
                assertArrayEquals(Arrays.copyOfRange(DATA, Format.SMALL_BLOCK, DATA.length), in.readAllBytes());
            }
        }
    }

    @EveryCodecAndMode
    void everyWayOfReadingGivesTheSameBytes(Format format) throws IOException {
        byte[] data = Samples.varied(20_000, 5);
        byte[] member = format.compress(data, 1500);
        EntropioInputStream in = new EntropioInputStream(new ScriptedSource(member, 7, read -> null));
        Random random = new Random(5);
        int at = 0;
        while (at < data.length - 4100) {
            assertThat(in.read()).isEqualTo(data[at++] & 0xFF);
            int skip = random.nextInt(2000);
            assertThat(in.skip(skip)).isEqualTo(skip);
            at += skip;
            byte[] target = new byte[2010];
            int count = in.readNBytes(target, 10, random.nextInt(2000));
            assertArrayEquals(Arrays.copyOfRange(data, at, at + count), Arrays.copyOfRange(target, 10, 10 + count));
            at += count;
            assertThat(in.uncompressedBytes()).isEqualTo(at);
        }
        ByteArrayOutputStream rest = new ByteArrayOutputStream();
        assertThat(in.transferTo(rest)).isEqualTo(data.length - at);
        assertArrayEquals(Arrays.copyOfRange(data, at, data.length), rest.toByteArray());
        assertThat(in.skip(Long.MAX_VALUE)).isZero();
        assertThat(in.compressedBytes()).isEqualTo(member.length);
    }

    @EveryCodecAndMode
    void markAndResetDoNotReachTheSource(Format format) throws IOException {
        ByteArrayInputStream source = new ByteArrayInputStream(format.compress(DATA, Format.SMALL_BLOCK));
        InputStream in = new EntropioInputStream(source);
        assertThat(in.markSupported()).isFalse();
        in.mark(1000);
        assertThat(in.read()).isEqualTo(DATA[0]);
        int left = source.available();
        assertThrows(IOException.class, in::reset);
        assertThat(source.available()).isEqualTo(left);
        assertThat(in.read()).isEqualTo(DATA[1]);
    }

    @EveryCodecAndMode
    void closeClosesTheSourceOnceAndEndsReading(Format format) throws IOException {
        ScriptedSource source = new ScriptedSource(format.compress(DATA));
        EntropioInputStream in = new EntropioInputStream(source);
        assertThat(in.read()).isEqualTo(DATA[0]);
        in.close();
        in.close();
        assertThat(source.closes).isOne();
        assertThat(in.uncompressedBytes()).isOne();
        assertThatThrownBy(in::read).isInstanceOf(IOException.class).hasMessageContaining("closed");
        assertThrows(IOException.class, () -> in.read(new byte[0]));
        assertThrows(IOException.class, () -> in.skip(0));
        assertThrows(IOException.class, in::available);
    }

    @Test
    void sourceThatReturnsZeroOrCannotSkipOrTellWhatIsAvailableStillWorks() throws IOException {
        byte[] member = new Format(Codec.HUFFMAN, true).compress(DATA, Format.SMALL_BLOCK);
        assertArrayEquals(
                DATA,
                new EntropioInputStream(awkward(member), Options.defaults().withThreads(2)).readAllBytes());
        assertThat(Entropio.list(awkward(member)).get(0).uncompressedSize()).isEqualTo(DATA.length);
        assertThrows(EOFException.class, () -> Entropio.list(awkward(Arrays.copyOf(member, 60))));
    }

    private static InputStream awkward(byte[] bytes) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int offset, int length) {
                return 0;
            }

            @Override
            public long skip(long count) throws IOException {
                throw new IOException("Illegal seek");
            }

            @Override
            public int available() throws IOException {
                throw new IOException("Illegal seek");
            }
        };
    }
}

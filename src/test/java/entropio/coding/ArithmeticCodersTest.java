package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.theory.Distribution;
import entropio.theory.PrefixCodes;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArithmeticCodersTest {
    private static void write(BitWriter out, int[] symbols, Model model) throws IOException {
        ArithmeticEncoder encoder = new ArithmeticEncoder(out);
        for (int symbol : symbols) {
            encoder.encode(symbol, model);
        }
        encoder.finish();
    }

    private static void expect(BitReader in, int[] symbols, Model model) throws IOException {
        ArithmeticDecoder decoder = new ArithmeticDecoder(in);
        for (int symbol : symbols) {
            assertEquals(symbol, decoder.decode(model));
        }
        decoder.finish();
    }

    /** Returns the bits that the message took. */
    private static long roundTrip(int[] symbols, Supplier<Model> model) throws IOException {
        byte[] bytes = Bits.written(out -> write(out, symbols, model.get()));
        BitReader in = Bits.reader(bytes);
        expect(in, symbols, model.get());
        assertThat(in.atEnd()).isTrue();
        return 8L * bytes.length;
    }

    @Test
    void lopsidedSourceTakesUnderTwelveThousandthsOfABitWhereHuffmanTakesOne() throws IOException {
        int[] symbols =
                new Random(1).ints(1_000_000, 0, 1024).map(Integer::signum).toArray();
        assertThat(roundTrip(symbols, () -> FixedModel.of(1, 1023))).isLessThan(12_000);
        assertThat(roundTrip(symbols, () -> new AdaptiveModel(2))).isLessThan(12_000);
        assertThat(roundTrip(symbols, BinaryModel::new)).isLessThan(12_000);
        assertThat(Bits.written(out -> {
                    PrefixEncoder<Integer> huffman =
                            new PrefixEncoder<>(out, PrefixCodes.huffman(Distribution.ofCounts(1, 1023)));
                    for (int symbol : symbols) {
                        huffman.encode(symbol);
                    }
                }))
                .hasSize(1_000_000 / 8);
    }

    @Test
    void messageTakesAtMostElevenBitsMoreThanItsInformation() throws IOException {
        Random random = new Random(2);
        for (int length = 0; length < 300; length++) {
            Model model =
                    FixedModel.of(random.longs(5, 1, 2L << random.nextInt(36)).toArray());
            int[] symbols = random.ints(length, 0, 5).toArray();
            double information = IntStream.of(symbols)
                    .mapToDouble(symbol -> Math.log((double) model.total() / model.frequency(symbol)) / Math.log(2))
                    .sum();
            assertThat((double) roundTrip(symbols, () -> model)).isBetween(information, information + 11);
        }
    }

    @Test
    void extremeAlphabetsAndCountsRoundTrip() throws IOException {
        roundTrip(new int[] {2, 0, 1, 2, 2}, () -> FixedModel.of(Integer.MAX_VALUE, Integer.MAX_VALUE, 1));
        roundTrip(new int[] {1, 1, 0, 1}, () -> FixedModel.of(Long.MAX_VALUE, 1));
        roundTrip(new Random(3).ints(50_000, 0, 65_536).toArray(), () -> new AdaptiveModel(65_536));
        assertEquals(8, roundTrip(new int[10_000], () -> new AdaptiveModel(1)));
    }

    @Test
    void rareSymbolSurvivesManyHalvings() throws IOException {
        int[] symbols = new int[20_000];
        symbols[symbols.length - 1] = 2;
        roundTrip(symbols, () -> new AdaptiveModel(3, 32, 256));
        symbols[symbols.length - 1] = 1;
        roundTrip(symbols, () -> new BinaryModel(2));
    }

    @Test
    void uncheckedFailureOfTheStreamEndsTheMessage() {
        ArithmeticDecoder decoder = new ArithmeticDecoder(new BitReader(new InputStream() {
            @Override
            public int read() {
                throw new IllegalStateException("unplugged");
            }

            @Override
            public int read(byte[] into, int offset, int length) {
                return read();
            }
        }));
        assertThrows(IllegalStateException.class, () -> decoder.decode(new BinaryModel()));
        assertThatThrownBy(() -> decoder.decode(new BinaryModel()))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("unplugged");
    }

    @Test
    void longUnderflowSurvivesEveryEnding() throws IOException {
        for (int last = 0; last < 3; last++) {
            int[] symbols = new int[30_000];
            Arrays.fill(symbols, 1);
            symbols[symbols.length - 1] = last;
            roundTrip(symbols, () -> FixedModel.of(1, 2, 1));
            roundTrip(symbols, () -> FixedModel.uniform(3));
        }
    }

    @Test
    void messagesAndFieldsShareAStreamAtAnyBitOffset() throws IOException {
        Random random = new Random(4);
        List<int[]> messages = IntStream.range(0, 400)
                .mapToObj(i -> random.ints(random.nextInt(120), 0, 200).toArray())
                .toList();
        Model model = FixedModel.uniform(200);
        byte[] bytes = Bits.written(out -> {
            for (int[] message : messages) {
                write(out, message, model);
                out.writeBits(message.length, 7);
            }
        });
        for (BitReader in : List.of(Bits.reader(bytes), Bits.trickle(Arrays.copyOf(bytes, bytes.length + 16)))) {
            for (int[] message : messages) {
                expect(in, message, model);
                assertEquals(message.length, in.readBits(7));
            }
        }
    }

    @Test
    void everyCutIsNoticedBeforeAWrongSymbolIsReturned() throws IOException {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            Model model = FixedModel.of(1 + random.nextInt(1 << trial % 12), 5, 3);
            int[] symbols = random.longs(200, 0, model.total())
                    .mapToInt(model::symbolAt)
                    .toArray();
            byte[] bytes = Bits.written(out -> write(out, symbols, model));
            for (int length = 0; length < bytes.length; length++) {
                BitReader in = Bits.reader(Arrays.copyOf(bytes, length));
                assertThrows(EOFException.class, () -> expect(in, symbols, model));
            }
        }
    }

    @Test
    void decoderKeepsFailingOnceTheInputHasRunOut() {
        ArithmeticDecoder decoder = new ArithmeticDecoder(Bits.reader(new byte[1]));
        EOFException first = assertThrows(EOFException.class, () -> decoder.decode(FixedModel.uniform(1000)));
        assertThatThrownBy(() -> decoder.decode(FixedModel.uniform(1))).isSameAs(first);
        assertThatThrownBy(decoder::finish).isSameAs(first);
    }

    @Test
    void refusedSymbolLeavesTheMessageSoundAndClosingFinishesIt() throws IOException {
        Model model = FixedModel.of(1, 0, 1);
        byte[] bytes = Bits.written(out -> {
            ArithmeticEncoder encoder = new ArithmeticEncoder(out);
            encoder.encode(2, model);
            assertThatThrownBy(() -> encoder.encode(1, model)).hasMessageContaining("its frequency is 0");
            assertThatThrownBy(() -> encoder.encode(3, model)).hasMessageContaining("outside the alphabet");
            encoder.encode(0, model);
        });
        expect(Bits.reader(bytes), new int[] {2, 0}, model);
    }

    @Test
    void unfinishedMessageKeepsOthersOutAndFinishedOneTakesNoMore() throws IOException {
        BitWriter out = new BitWriter(new ByteArrayOutputStream());
        ArithmeticEncoder encoder = new ArithmeticEncoder(out);
        assertThatThrownBy(() -> out.writeBit(1)).hasMessageContaining("finish its encoder");
        assertThrows(IllegalStateException.class, () -> new ArithmeticEncoder(out));
        encoder.finish();
        encoder.finish();
        assertEquals(8, out.bitCount());
        assertThrows(IllegalStateException.class, () -> encoder.encode(0, new BinaryModel()));

        BitReader in = Bits.reader(new byte[9]);
        ArithmeticDecoder decoder = new ArithmeticDecoder(in);
        assertThatThrownBy(in::readBit).hasMessageContaining("finish its decoder");
        decoder.finish();
        assertThrows(IllegalStateException.class, () -> decoder.decode(new BinaryModel()));
    }

    /** Gives every symbol the same run. */
    private record OneRun(long total, long start, long length) implements Model {
        @Override
        public long frequency(int symbol) {
            return length;
        }

        @Override
        public long cumulative(int symbol) {
            return start;
        }

        @Override
        public int symbolAt(long target) {
            return 0;
        }
    }

    @Test
    void faultyModelIsNamed() {
        ArithmeticEncoder encoder = new ArithmeticEncoder(new BitWriter(new ByteArrayOutputStream()));
        assertThatThrownBy(() -> encoder.encode(0, new OneRun(0, 0, 1))).hasMessageContaining("total is 0");
        assertThatThrownBy(() -> encoder.encode(0, new OneRun(4, 3, 2))).hasMessageContaining("does not fit");
        ArithmeticDecoder decoder = new ArithmeticDecoder(Bits.reader(new byte[9]));
        assertThatThrownBy(() -> decoder.decode(new OneRun(4, 2, 2))).hasMessageContaining("outside its run");
    }
}

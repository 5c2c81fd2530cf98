package entropio.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitStreamsTest {
    private static final class FullDisk extends OutputStream {
        final IOException full = new IOException("disk full");
        int closings;

        @Override
        public void write(int value) throws IOException {
            throw full;
        }

        @Override
        public void close() throws IOException {
            closings++;
            throw full;
        }
    }

    @Test
    void bytesFillFromTheTopAndEndInZeros() throws IOException {
        assertThat(Bits.written(out -> {
                    out.writeBit(1);
                    out.writeBits(0b011, 3);
                    out.alignToByte();
                    out.alignToByte();
                    out.writeBits(0x1FF, 9);
                    assertEquals(17, out.bitCount());
                }))
                .containsExactly(0xB0, 0xFF, 0x80);
    }

    @Test
    void fieldsOfEveryWidthEqualTheirBitsAndComeBackWithoutWaitingForMore() throws IOException {
        Random random = new Random(1);
        int[] widths = random.ints(4000, 0, 65).toArray();
        long[] values = new long[widths.length];
        for (int i = 0; i < widths.length; i++) {
            values[i] = widths[i] == 0 ? 0 : random.nextLong() >>> -widths[i];
        }
        byte[] bytes = Bits.written(out -> {
            for (int i = 0; i < widths.length; i++) {
                out.writeBits(values[i], widths[i]);
            }
        });
        int place = 0;
        for (int i = 0; i < widths.length; i++) {
            for (int bit = widths[i] - 1; bit >= 0; bit--, place++) {
                assertEquals(values[i] >>> bit & 1, bytes[place / 8] >> (7 - place % 8) & 1);
            }
        }
        for (BitReader in : List.of(Bits.reader(bytes), Bits.trickle(bytes))) {
            for (int i = 0; i < widths.length; i++) {
                assertEquals(values[i], in.readBits(widths[i]));
            }
            assertEquals(place, in.bitCount());
        }
    }

    @Test
    void readingPastTheEndFailsAndUsesUpNothing() throws IOException {
        BitReader in = Bits.reader(new byte[] {(byte) 0xC1, 0x40});
        assertEquals(1, in.readBit());
        assertThatThrownBy(() -> in.readBits(16))
                .isInstanceOf(EOFException.class)
                .hasMessageContaining("after 2 bytes");
        assertEquals(0b1000001_01, in.readBits(9));
        assertThat(in.atEnd()).isFalse();
        in.alignToByte();
        assertThat(in.atEnd()).isTrue();
        in.close();
        assertThatThrownBy(in::readBit).hasMessageContaining("closed");
    }

    @Test
    void fieldThatDoesNotFitIsRefused() {
        BitWriter out = new BitWriter(new ByteArrayOutputStream());
        assertThatThrownBy(() -> out.writeBits(8, 3)).hasMessage("8 does not fit in an unsigned 3-bit field");
        assertThatThrownBy(() -> out.writeBits(-1, 32)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> out.writeBit(2)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> out.writeBits(0, 65)).hasMessageContaining("not 65");
        assertThatThrownBy(() -> Bits.reader(new byte[1]).readBits(-1)).hasMessageContaining("not -1");
        assertEquals(0, out.bitCount());
    }

    @Test
    void flushSendsWholeBytesAndAddsNoPadding() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (BitWriter out = new BitWriter(bytes)) {
            out.writeBits(0x123, 12);
            out.flush();
            assertThat(bytes.toByteArray()).containsExactly(0x12);
            out.writeBits(0x4, 4);
        }
        assertThat(bytes.toByteArray()).containsExactly(0x12, 0x34);
    }

    @Test
    void failureIsThrownAgainAndTheStreamIsClosedOnce() throws IOException {
        FullDisk disk = new FullDisk();
        BitWriter out = new BitWriter(disk);
        assertThatThrownBy(() -> {
                    try (out) {
                        out.writeBits(1, 8);
                        assertThatThrownBy(out::flush).isSameAs(disk.full);
                        out.writeBit(1);
                    }
                })
                .isSameAs(disk.full);
        out.close();
        assertEquals(1, disk.closings);
        assertThatThrownBy(() -> out.writeBit(1)).hasMessageContaining("closed");
    }

    @Test
    void uncheckedFailureOfTheStreamEndsTheOutputToo() throws IOException {
        BitWriter out = new BitWriter(new OutputStream() {
            @Override
            public void write(int value) {
                throw new IllegalStateException("over quota");
            }
        });
        out.writeBits(1, 8);
        assertThatThrownBy(out::flush).isInstanceOf(IllegalStateException.class);
        assertThatThrownBy(() -> out.writeBit(1))
                .isInstanceOf(IOException.class)
                .hasMessageContaining("over quota");
        assertThatThrownBy(out::close).hasMessageContaining("the output is incomplete");
    }

    @Test
    void failureOnClosingIsReported() throws IOException {
        FullDisk disk = new FullDisk();
        BitWriter out = new BitWriter(disk);
        out.writeBit(1);
        assertThatThrownBy(out::close).isSameAs(disk.full);
        assertEquals(1, disk.closings);
    }

    @Test
    void failureUnderAnArithmeticMessageArrivesAsItself() {
        FullDisk disk = new FullDisk();
        ArithmeticEncoder encoder = new ArithmeticEncoder(new BitWriter(disk));
        Model model = FixedModel.uniform(65_536);
        assertThatThrownBy(() -> {
                    for (int symbol = 0; symbol < 65_536; symbol++) {
                        encoder.encode(symbol, model);
                    }
                })
                .isSameAs(disk.full);
        assertThatThrownBy(encoder::finish).isSameAs(disk.full);
    }
}

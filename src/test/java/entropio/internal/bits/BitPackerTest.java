package entropio.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BitPackerTest {
    @Test
    void fillsEachByteFromItsLowestBit() {
        byte[] bytes = new byte[16];
        var out = new BitPacker(bytes, 1);
        out.write(0b101, 3);
        out.writeGolomb(4, 0);
        out.writeGolomb(1, 1);
        assertThat(out.end()).isEqualTo(3);
        assertThat(bytes).startsWith(0, 0b01_100_101, 0b1_1);
    }

    @Test
    void fieldsOfEveryWidthComeBack() throws CorruptDataException {
        int[] values = new Random(2).ints(500, 0, Integer.MAX_VALUE).toArray();
        byte[] bytes = new byte[8000];
        var out = new BitPacker(bytes, 0);
        for (int i = 0; i < values.length; i++) {
            out.write(values[i] >>> (i % 32), 31 - i % 32);
            out.writeGolomb(values[i] >>> (7 + i % 25), i % 16);
        }
        var in = new BitUnpacker(bytes, 0, out.end());
        for (int i = 0; i < values.length; i++) {
            assertThat(in.read(31 - i % 32)).isEqualTo(values[i] >>> (i % 32));
            assertThat(in.readGolomb(i % 16)).isEqualTo(values[i] >>> (7 + i % 25));
        }
        assertThat(in.end()).isEqualTo(out.end());
    }

    @Test
    void fieldsPastTheArrayAreCountedButDropped() {
        var out = new BitPacker(new byte[10], 0);
        for (int i = 0; i < 100; i++) {
            out.write(0xFF, 8);
        }
        assertThat(out.end()).isEqualTo(100);
    }

    @Test
    void readingPastTheEndIsRefused() throws CorruptDataException {
        var in = new BitUnpacker(new byte[9], 0, 1);
        in.skip(8);
        assertThatThrownBy(() -> in.read(1)).hasMessageContaining("ends too soon");
    }

    @Test
    void anEndlessNumberIsRefused() {
        assertThatThrownBy(() -> new BitUnpacker(new byte[40], 0, 32).readGolomb(0))
                .hasMessageContaining("too long");
    }
}

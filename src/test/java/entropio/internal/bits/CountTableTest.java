package entropio.internal.bits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CountTableTest {
    private final byte[] bytes = new byte[2048];

    @Test
    void bothSidesHoldTheNearestSquares() throws CorruptDataException {
        var random = new Random(3);
        var writer = new CountTable();
        var reader = new CountTable();
        for (int round = 0; round < 500; round++) {
            int[] exact = new int[256];
            for (int n = 1 << (round % 12); n > 0; n--) {
                exact[random.nextInt(256)] = 1 + random.nextInt(1 << random.nextInt(22));
            }
            var out = new BitPacker(bytes, 0);
            writer.write(exact, out);
            var in = new BitUnpacker(bytes, 0, out.end());
            reader.read(in, Arrays.stream(exact).sum());

            int[] squares = Arrays.stream(exact)
                    .map(count -> (int) Math.pow((double) Math.round(Math.sqrt(count)), 2))
                    .toArray();
            assertThat(reader.counts()).isEqualTo(squares).isEqualTo(writer.counts());
            assertThat(in.end()).isEqualTo(out.end());
        }
    }

    @Test
    void countsTooLargeForTheBlockAreRefused() {
        int[] exact = new int[256];
        exact['a'] = 100;
        var out = new BitPacker(bytes, 0);
        new CountTable().write(exact, out);
        assertThatThrownBy(() -> new CountTable().read(new BitUnpacker(bytes, 0, out.end()), 49))
                .hasMessageContaining("twice the block's length");
    }

    @Test
    void runsThatDoNotFitTheAlphabetAreRefused() {
        assertThatThrownBy(() -> readRuns(256)).hasMessageContaining("no symbol");
        assertThatThrownBy(() -> readRuns(250, 6)).hasMessageContaining("too many symbols");
        assertThatThrownBy(() -> readRuns(250, 0, 5)).hasMessageContaining("past the end of the alphabet");
    }

    private void readRuns(int... runs) throws CorruptDataException {
        var out = new BitPacker(bytes, 0);
        for (int run : runs) {
            out.writeGolomb(run, 0);
        }
        new CountTable().read(new BitUnpacker(bytes, 0, out.end()), 1000);
    }
}

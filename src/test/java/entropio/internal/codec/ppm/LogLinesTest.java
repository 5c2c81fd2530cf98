package entropio.internal.codec.ppm;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.Entropio;
import entropio.PpmOutputStream;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class LogLinesTest {
    @Test
    void linesFlushedOneByOneAreSmallerThanWithGzip() throws IOException {
        byte[][] lines = Samples.logLines(10_000, 1);
        ByteArrayOutputStream ppm = new ByteArrayOutputStream();
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream ours = new PpmOutputStream(ppm);
                OutputStream theirs = new GZIPOutputStream(gzip, true)) {
            for (byte[] line : lines) {
                ours.write(line);
                ours.flush();
                theirs.write(line);
                theirs.flush();
            }
        }
        assertThat(ppm.size()).isLessThan(gzip.size() * 3 / 4);
        assertThat(Entropio.decompress(ppm.toByteArray())).isEqualTo(Samples.join(lines));
    }
}

package entropio.benchmarks;

import entropio.testing.Corpus;
import entropio.testing.Samples;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;

/** What the benchmarks compress. */
public enum Input {
    /** Canterbury, Calgary and Large, joined. */
    MIXED,
    /** The mixed input ten times over. */
    TENFOLD,
    /** The first 2 MiB of the mixed input, for what is too slow for all of it. */
    PREFIX,
    /** 2 MiB of English. */
    TEXT,
    /** The mixed input after gzip. Its spreadsheet still shrinks by a quarter. */
    GZIPPED,
    /** The mixed input after xz. */
    XZ,
    /** 2 MiB of one byte value. */
    RUN,
    /** 2 MiB with a period of 7. */
    PERIOD;

    private static final int SHORT = 2 << 20;

    byte[] bytes() throws IOException {
        return switch (this) {
            case MIXED -> Corpus.mixed();
            case TENFOLD -> Samples.join(Collections.nCopies(10, Corpus.mixed()).toArray(byte[][]::new));
            case PREFIX -> Arrays.copyOf(Corpus.mixed(), SHORT);
            case TEXT -> Arrays.copyOf(Files.readAllBytes(Corpus.files("large").get(0)), SHORT);
            case GZIPPED -> new Contender(Contender.GZIP).compress(Corpus.mixed());
            case XZ -> new Contender(Contender.XZ).compress(Corpus.mixed());
            case RUN -> Samples.run('a', SHORT);
            case PERIOD -> Arrays.copyOf("periods".repeat(SHORT / 7 + 1).getBytes(StandardCharsets.US_ASCII), SHORT);
        };
    }
}

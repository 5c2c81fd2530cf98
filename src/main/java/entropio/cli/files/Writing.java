package entropio.cli.files;

import entropio.Codec;
import entropio.Entropio;
import entropio.Options;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** What the flags ask a writer to use. */
record Writing(Codec codec, Options options) {
    Writing with(Options other) {
        return new Writing(codec, other);
    }

    /**
     * {@return the least memory limit under which the result can be read}
     *
     * @throws IllegalArgumentException if the codec does not take the options
     */
    long memoryToRead() throws IOException {
        byte[] empty = Entropio.compress(new byte[0], codec, options);
        return Entropio.list(new ByteArrayInputStream(empty)).get(0).memoryNeeded();
    }
}

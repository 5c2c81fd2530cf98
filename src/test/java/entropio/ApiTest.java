package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.TrailingGarbageException;
import entropio.error.UnsupportedFormatException;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ApiTest {
    private static final byte[] DATA = Samples.text(200_000, 1);

    @ParameterizedTest
    @EnumSource
    void codecIsFoundByItsNameAsPeopleTypeIt(Codec codec) {
        for (String name :
                List.of(codec.codecName(), " " + codec.codecName().toUpperCase(Locale.ROOT) + "\n", codec.name())) {
            assertThat(Codec.forName(name)).isSameAs(codec);
        }
    }

    @Test
    void unknownCodecListsTheKnownOnes() {
        assertThatThrownBy(() -> Codec.forName("zip"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("'zip'", "huffman", "context-mixing");
    }

    @ParameterizedTest
    @CsvSource({
        "Huffman, huffman block-huffman",
        "AdaptiveHuffman, adaptive-huffman adaptive-huffman-fast",
        "Arithmetic, arithmetic",
        "AdaptiveArithmetic, adaptive-arithmetic markov-1 markov-2",
        "Shannon, shannon",
        "Fano, fano",
        "ShannonFanoElias, shannon-fano-elias",
        "Tunstall, tunstall",
        "Ppm, ppm",
        "ContextMixing, context-mixing"
    })
    void namedPairServesItsFamilyAndNamesAnyOtherCodec(String prefix, String names) throws Exception {
        List<String> family = List.of(names.split(" ", -1));
        Class<? extends OutputStream> writer =
                Class.forName("entropio." + prefix + "OutputStream").asSubclass(OutputStream.class);
        Class<? extends InputStream> reader =
                Class.forName("entropio." + prefix + "InputStream").asSubclass(InputStream.class);
        byte[] data = Format.threeBlocks();
        for (Codec codec : Codec.values()) {
            byte[] member = Entropio.compress(data, codec);
            InputStream in = reader.getConstructor(InputStream.class).newInstance(new ByteArrayInputStream(member));
            int rank = family.indexOf(codec.codecName());
            if (rank < 0) {
                assertThatThrownBy(in::read)
                        .isInstanceOf(UnsupportedFormatException.class)
                        .hasMessageContaining("with " + codec + ",");
                continue;
            }
            assertArrayEquals(data, in.readAllBytes());
            ByteArrayOutputStream sink = new ByteArrayOutputStream();
            try (OutputStream out = rank == 0
                    ? writer.getConstructor(OutputStream.class).newInstance(sink)
                    : writer.getConstructor(OutputStream.class, Codec.class).newInstance(sink, codec)) {
                out.write(data);
            }
            assertArrayEquals(member, sink.toByteArray());
        }
    }

    @Test
    void namedWriterRefusesAnotherFamily() {
        assertThatThrownBy(() -> new HuffmanOutputStream(OutputStream.nullOutputStream(), Codec.PPM))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("PpmOutputStream");
    }

    @Test
    void buffersOfEveryKindGiveTheSameBytesAsArrays() throws IOException {
        byte[] expected = Entropio.compress(DATA, Codec.HUFFMAN);
        ByteBuffer slice = ByteBuffer.wrap(Samples.join(new byte[5], DATA, new byte[3]))
                .position(2)
                .slice();
        slice.position(3).limit(3 + DATA.length);
        for (ByteBuffer data : List.of(
                slice,
                ByteBuffer.wrap(DATA).asReadOnlyBuffer(),
                ByteBuffer.allocateDirect(DATA.length).put(DATA).flip())) {
            ByteBuffer packed = Entropio.compress(data, Codec.HUFFMAN);
            assertThat(packed).isEqualTo(ByteBuffer.wrap(expected));
            assertThat(Entropio.decompress(packed)).isEqualTo(ByteBuffer.wrap(DATA));
            assertThat(data.remaining() + packed.remaining()).isZero();
        }
    }

    @Test
    void bufferMovesPastOneMemberAndNotAtAllOnFailure() throws IOException {
        byte[] member = Entropio.compress(DATA, Codec.HUFFMAN);
        ByteBuffer buffer = ByteBuffer.wrap(Samples.join(member, Samples.run(1, 4)));
        assertThrows(TrailingGarbageException.class, () -> Entropio.decompress(buffer));
        assertThat(buffer.position()).isZero();
        assertThat(Entropio.decompress(buffer, Options.defaults().withSingleMember(true)))
                .isEqualTo(ByteBuffer.wrap(DATA));
        assertThat(buffer.remaining()).isEqualTo(4);
    }

    @Test
    void optionsRefuseValuesOutOfRangeAndNameThem() {
        Options options = Options.defaults();
        assertThatThrownBy(() -> options.withBlockSize((64 << 20) + 1))
                .hasMessageContainingAll("block size", "67108865");
        assertThatThrownBy(() -> options.withBlockSize(0)).hasMessageContaining("not 0");
        assertThatThrownBy(() -> options.withThreads(-1)).hasMessageContainingAll("thread", "-1");
        assertThatThrownBy(() -> options.withOrder(0)).hasMessageContaining("order");
        assertThatThrownBy(() -> options.withModelMemory(1023)).hasMessageContaining("1023");
        assertThatThrownBy(() -> options.withMemoryLimit(0)).hasMessageContaining("at least 1");
        assertThatThrownBy(() -> options.withOutputLimit(-1)).hasMessageContaining("at least 0");
        assertThrows(IllegalArgumentException.class, () -> Entropio.compress(DATA, Codec.PPM, options.withOrder(255)));
        assertThrows(
                IllegalArgumentException.class,
                () -> Entropio.compress(DATA, Codec.CONTEXT_MIXING, options.withModelMemory(1024)));
    }

    @Test
    void orderAndModelMemoryReachTheCodecsThatHaveThemAndTheReader() throws IOException {
        Options small = Options.defaults().withOrder(2).withModelMemory(2 << 20);
        for (Codec codec : List.of(Codec.PPM, Codec.CONTEXT_MIXING)) {
            byte[] member = Entropio.compress(DATA, codec, small);
            assertArrayEquals(
                    DATA, Entropio.decompress(member, Options.defaults().withMemoryLimit(5 << 20)));
        }
        assertThat(Entropio.compress(DATA, Codec.PPM, small).length)
                .isGreaterThan(Entropio.compress(DATA, Codec.PPM).length);
        assertArrayEquals(Entropio.compress(DATA, Codec.MARKOV_1), Entropio.compress(DATA, Codec.MARKOV_1, small));
    }
}

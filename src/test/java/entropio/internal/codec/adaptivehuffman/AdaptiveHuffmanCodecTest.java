package entropio.internal.codec.adaptivehuffman;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.coding.AdaptiveHuffmanEncoder;
import entropio.coding.BitWriter;
import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.vitter.LiteralVitter;
import entropio.testing.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class AdaptiveHuffmanCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return AdaptiveHuffmanCodec.DESCRIPTION;
    }

    @Test
    void payloadsAreTheBitsOfTheLiteralAlgorithmAcrossBlocksAndHalvings() throws IOException {
        BlockCodec codec = newCodec();
        LiteralVitter literal = new LiteralVitter(256, 32_768);
        for (byte[] block : new byte[][] {Samples.run(3, 500), Samples.text(45_000, 1), Samples.varied(6000, 2)}) {
            ByteArrayOutputStream expected = new ByteArrayOutputStream();
            try (BitWriter bits = new BitWriter(expected)) {
                for (byte value : block) {
                    String digits = literal.encode(value & 0xFF);
                    bits.writeBits(Long.parseLong(digits, 2), digits.length());
                }
            }
            assertThat(encode(codec, block)).isEqualTo(expected.toByteArray());
        }
    }

    @Test
    void payloadIsWhatThePublicEncoderWrites() throws IOException {
        byte[] block = Samples.varied(200_000, 3);
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        try (BitWriter bits = new BitWriter(expected)) {
            AdaptiveHuffmanEncoder encoder = new AdaptiveHuffmanEncoder(bits, 256);
            for (byte value : block) {
                encoder.encode(value & 0xFF);
            }
        }
        assertThat(encode(newCodec(), block)).isEqualTo(expected.toByteArray());
    }

    @Test
    void givesTheExampleOfTheFormatPage() {
        assertThat(HexFormat.of().formatHex(encode(newCodec(), "abbaaacb".getBytes(StandardCharsets.US_ASCII))))
                .isEqualTo("61316f18d0");
    }

    @Test
    void rareByteStaysCodableAfterManyHalvings() throws CorruptDataException {
        byte[] block = Samples.run('a', 600_000);
        block[0] = 'z';
        block[block.length - 1] = 'z';
        // Two literals, a one-bit escape, two bits each for the second a and z, and a bit for each other a.
        assertThat(roundTrip(1, block)).isEqualTo((16 + 1 + 4 + 599_996 + 7) / 8);
    }

    @Test
    void oldCountsFade() {
        BlockCodec codec = newCodec();
        encode(codec, Samples.text(1_000_000, 4));
        encode(codec, Samples.run(0, 40_000));
        assertThat(encode(codec, Samples.run(0, 8000))).hasSize(1000);
    }

    @Test
    void eachKindOfDamageIsNamed() {
        byte[] sound = encode(newCodec(), Samples.run('a', 100));
        assertThatThrownBy(() -> decode(newCodec(), new byte[] {'a', 'a' >> 1, (byte) 0x80}, 100))
                .hasMessageContaining("a second time");
        assertThatThrownBy(() -> decode(newCodec(), Arrays.copyOf(sound, 9), 100))
                .hasMessageContaining("ends too soon");
        assertThatThrownBy(() -> decode(newCodec(), Arrays.copyOf(sound, sound.length + 1), 100))
                .hasMessageContaining("goes on after");
    }
}

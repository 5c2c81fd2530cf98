package entropio.internal.transform.parts;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PartsTest {
    private final MemoryBudget budget = MemoryBudget.unbounded();
    private final PartWriter writer = new PartWriter(budget);
    private final PartReader reader = new PartReader(budget);

    static List<CodecDescription> codecs() {
        return CodecRegistry.all();
    }

    @ParameterizedTest
    @MethodSource("codecs")
    void codedAndRawPartsKeepBothSidesInStep(CodecDescription codec) throws CorruptDataException {
        byte[] noise = new byte[300];
        new Random(1).nextBytes(noise);
        byte[] text = "abracadabra ".repeat(200).getBytes(US_ASCII);
        List<byte[]> parts = List.of(noise, text, new byte[0], new byte[1], text, noise);
        ModelParameters parameters = codec.resolve(ModelParameters.DEFAULTS);
        PartCodecs encoders = new PartCodecs(codec, parameters, 2, budget);
        PartCodecs decoders = new PartCodecs(codec, parameters, 2, budget);
        byte[] payload = new byte[6000 + BlockCodec.SLACK];

        writer.start(payload, 6000);
        for (int i = 0; i < parts.size(); i++) {
            int before = writer.length();
            writer.putPart(encoders.get(i % 2), parts.get(i), 0, parts.get(i).length);
            assertThat(writer.length() - before).isLessThanOrEqualTo(PartWriter.maxLength(parts.get(i).length));
        }
        assertThat(writer.length()).isLessThan(4000);

        reader.start(payload, writer.length());
        for (int i = 0; i < parts.size(); i++) {
            byte[] part = new byte[parts.get(i).length];
            reader.getPart(decoders.get(i % 2), part, 0, part.length);
            assertThat(part).isEqualTo(parts.get(i));
        }
        reader.requireEnd();
    }

    @Test
    void whatDoesNotFitIsCountedAndDropped() {
        byte[] payload = new byte[4];
        writer.start(payload, 2);
        writer.putByte(7);
        writer.putNumber(300);
        writer.putBytes(new byte[] {1, 2}, 0, 2);
        assertThat(writer.length()).isEqualTo(5);
        assertThat(payload).containsExactly(7, 0, 0, 0);
    }

    @Test
    void readingPastTheEndOrOutOfRangeIsDamage() {
        reader.start(new byte[] {(byte) 0xAC, 2, (byte) 0x80, 1}, 3);
        assertThatThrownBy(() -> reader.getNumber(299, "a count")).hasMessage("a count is out of range");
        assertThatThrownBy(() -> reader.takeBytes(4)).isInstanceOf(CorruptDataException.class);
        assertThatThrownBy(reader::requireEnd).isInstanceOf(CorruptDataException.class);
    }
}

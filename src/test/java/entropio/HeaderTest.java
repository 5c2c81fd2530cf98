package entropio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.error.ForeignFormatException;
import entropio.error.TrailingGarbageException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.format.Descriptor;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeaderTest {
    @ParameterizedTest
    @CsvSource({
        "1f8b0800, a gzip file",
        "425a6839, a bzip2 file",
        "fd377a585a00, an xz file",
        "28b52ffd, a zstd file",
        "504b0304, a zip file",
        "04224d18, an lz4 file",
        "377abcaf, a 7z file",
        "68, magic number",
        "8e454900, magic number"
    })
    void foreignInputIsNamed(String hex, String message) {
        assertThatThrownBy(() -> Entropio.decompress(HexFormat.of().parseHex(hex)))
                .isInstanceOf(ForeignFormatException.class)
                .hasMessageContaining(message);
    }

    @Test
    void trailingGarbageComesAfterAllTheData() throws IOException {
        byte[] member = Entropio.compress(Samples.text(100, 1), Codec.HUFFMAN);
        InputStream in = new EntropioInputStream(new ByteArrayInputStream(Samples.join(member, new byte[] {1})));
        assertArrayEquals(Samples.text(100, 1), in.readNBytes(100));
        assertThatThrownBy(in::read)
                .isInstanceOf(TrailingGarbageException.class)
                .hasMessageContaining("offset " + member.length);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 0, 1, 16, 0, 0, format version 3",
        "1, 4, 6, 16, 0, 0, flag 0x4",
        "2, 64, 1, 16, 0, 0, flag 0x40",
        "2, 4, 1, 16, 0, 0, does not take a user",
        "2, 4, 6, 16, 0, 0, not printable",
        "1, 64, 1, 16, 0, 0, flag 0x40",
        "1, 0, 99, 16, 0, 0, codec 99",
        "1, 0, 0, 16, 0, 0, codec 0",
        "1, 0, 1, 27, 0, 0, 2^27",
        "1, 0, 1, 16, 3, 0, order 3",
        "1, 0, 1, 16, 0, 5, 5 KiB",
        "1, 2, 1, 16, 0, 0, dictionary",
        "1, 0, 13, 16, 0, 0, order 0",
        "1, 0, 13, 16, 255, 1024, 255",
        "1, 0, 14, 16, 0, 9223372036854775807, memory"
    })
    void whatThisReleaseDoesNotKnowIsRefusedByName(
            int version, int flags, int codec, int blockLog, int order, long memory, String message)
            throws IOException {
        byte[] member = Frames.emptyMember(new Descriptor(version, flags, codec, blockLog, order, memory, 0, ""));
        assertThatThrownBy(() -> Entropio.decompress(member))
                .isInstanceOf(UnsupportedFormatException.class)
                .hasMessageContainingAll(message, "offset 0");
    }

    @ParameterizedTest
    @CsvSource({
        "800000000000, malformed number",
        "ffffffffffffffffff01, malformed number",
        "010000000000, impossible lengths",
        "040000000000, impossible lengths",
        "050100000000, impossible lengths",
        "1b0100000000, impossible lengths",
        "c50000000000, malformed number",
        "470000000000, impossible lengths",
        "00010e, claims to follow 1",
        "00000d, member of 13 bytes"
    })
    void impossibleRecordsAreRefusedBeforeTheirPayload(String hex, String message) throws IOException {
        byte[] header = Frames.pieces(Frames.emptyMember(new Descriptor(1, 0, 1, 4, 0, 0, 0, "")))
                .get(0);
        assertThatThrownBy(() ->
                        Entropio.decompress(Samples.join(header, HexFormat.of().parseHex(hex))))
                .isInstanceOf(CorruptDataException.class)
                .hasMessageContainingAll(message, "offset 14");
    }

    @Test
    void signatureIsOursAlone() {
        byte[] member = Entropio.compress(new byte[0], Codec.PPM);
        assertThat(Entropio.matches(member, 4)).isTrue();
        assertThat(Entropio.matches(member, 3)).isFalse();
        assertThat(Entropio.matches(new byte[2], 9)).isFalse();
        assertThat(Entropio.matches(new byte[9], 9)).isFalse();
        assertThrows(CompressorException.class, () -> CompressorStreamFactory.detect(new ByteArrayInputStream(member)));
    }

    @Test
    void listingDescribesEachMemberWithoutItsDictionaryOrMemory() throws IOException {
        PresetDictionary dictionary = PresetDictionary.of(Samples.text(100, 1));
        byte[] first = new Format(Codec.FANO, true).compress(Format.threeBlocks(), Format.SMALL_BLOCK);
        byte[] second =
                Entropio.compress(new byte[7], Codec.PPM, Options.defaults().withDictionary(dictionary));
        List<Member> members = Entropio.list(new ByteArrayInputStream(Samples.join(first, second)));

        assertThat(members).extracting(Member::codec).containsExactly(Codec.FANO, Codec.PPM);
        assertThat(members).extracting(Member::isIndependent).containsExactly(true, false);
        assertThat(members).extracting(Member::blocks).containsExactly(3L, 1L);
        assertThat(members).extracting(Member::uncompressedSize).containsExactly(430L, 7L);
        assertThat(members).extracting(Member::compressedSize).containsExactly((long) first.length, (long)
                second.length);
        assertThat(members.get(0).dictionaryId()).isEmpty();
        assertThat(members.get(1).dictionaryId()).hasValue(dictionary.id());
    }
}

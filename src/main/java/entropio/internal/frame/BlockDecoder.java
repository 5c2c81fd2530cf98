package entropio.internal.frame;

import entropio.error.CorruptDataException;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a block's payload into verified bytes. */
final class BlockDecoder {
    private final @Nullable Primer dictionary;
    private final BlockChecksum checksum = new BlockChecksum();
    private @Nullable Model model;

    BlockDecoder(@Nullable Primer dictionary) {
        this.dictionary = dictionary;
    }

    /** Decodes into {@code data}, where it leaves zeros if it fails. The payload is used up. */
    void decode(BlockHeader block, byte[] payload, byte[] data, int offset) throws IOException {
        boolean verified = false;
        try {
            decodeAndVerify(block, payload, data, offset);
            verified = true;
        } catch (CorruptDataException fault) {
            throw new CorruptDataException("the block at offset " + Text.number(block.position())
                    + " is damaged: " + fault.getMessage() + "; it starts at byte "
                    + Text.number(block.dataOffset()) + " of its member's data");
        } catch (OutOfMemoryError exhausted) {
            model = null;
            throw ReadSettings.heapExhausted(block, exhausted);
        } finally {
            if (!verified) {
                Arrays.fill(data, offset, offset + block.length(), (byte) 0);
            }
        }
    }

    private void decodeAndVerify(BlockHeader block, byte[] payload, byte[] data, int offset)
            throws CorruptDataException {
        if (model == null || !model.member().sameAs(block.member())) {
            model = new Model(block.member(), dictionary);
        }
        model.startBlock(block.dataOffset());
        int length = block.length();
        if (block.kind() == BlockKind.CODED) {
            model.codec().decode(payload, block.payloadLength(), data, offset, length);
        } else {
            Marker.unescape(payload, block.payloadLength(), data, offset, length);
        }
        if (block.check()
                != checksum.of(
                        block.dataOffset(), block.link(), block.kind(), block.payloadLength(), data, offset, length)) {
            throw new CorruptDataException("it fails its checksum");
        }
        if (block.kind() == BlockKind.LEARNED) {
            model.codec().encode(data, offset, length, payload);
        }
    }
}

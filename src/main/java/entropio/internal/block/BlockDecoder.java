package entropio.internal.block;

import entropio.error.CorruptDataException;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockChecksum;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Marker;
import entropio.internal.format.Wording;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns a block's payload into verified bytes. */
public final class BlockDecoder {
    private final @Nullable DictionaryModels dictionary;
    private final BlockChecksum checksum = new BlockChecksum();
    private @Nullable MemberModel model;

    public BlockDecoder(@Nullable DictionaryModels dictionary) {
        this.dictionary = dictionary;
    }

    /** Decodes into {@code data}, where it leaves zeros if it fails. The payload is used up. */
    public void decode(BlockHeader block, byte[] payload, byte[] data, int offset) throws IOException {
        boolean verified = false;
        try {
            decodeAndVerify(block, payload, data, offset);
            verified = true;
        } catch (CorruptDataException fault) {
            throw new CorruptDataException("the block at offset " + Wording.number(block.position())
                    + " is damaged: " + fault.getMessage() + "; it starts at byte "
                    + Wording.number(block.dataOffset()) + " of its member's data");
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
            model = new MemberModel(block.member(), dictionary);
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

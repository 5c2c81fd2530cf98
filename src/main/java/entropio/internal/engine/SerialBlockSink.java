package entropio.internal.engine;

import entropio.internal.block.BlockEncoder;
import entropio.internal.format.EncodedBlock;
import entropio.internal.format.RecordWriter;
import java.io.IOException;

/** Codes each block on the calling thread, straight from the caller's array. */
final class SerialBlockSink implements BlockSink {
    private final RecordWriter records;
    private final BlockEncoder encoder;
    private final EncodedBlock encoded = new EncodedBlock();

    SerialBlockSink(RecordWriter records, BlockEncoder encoder) {
        this.records = records;
        this.encoder = encoder;
    }

    @Override
    public void accept(byte[] data, int offset, int length, long dataOffset) throws IOException {
        encoder.encode(data, offset, length, dataOffset, records.link(), encoded);
        records.writeBlock(encoded);
    }
}

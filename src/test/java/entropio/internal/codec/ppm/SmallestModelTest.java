package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.TestCodecs;

class SmallestModelTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return PpmCodec.DESCRIPTION;
    }

    @Override
    protected BlockCodec newCodec() {
        return TestCodecs.create(PpmCodec.DESCRIPTION, 0, PpmLimits.MIN_MEMORY_KIB);
    }
}

package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.ModelParameters;

class SmallestModelTest extends BlockCodecContract {
    @Override
    protected BlockCodec newCodec() {
        return new PpmCodec(new ModelParameters(0, Limits.MIN_MEMORY_KIB));
    }
}

package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.ModelParameters;

class PpmCodecTest extends BlockCodecContract {
    @Override
    protected BlockCodec newCodec() {
        return new PpmCodec(ModelParameters.DEFAULTS);
    }
}

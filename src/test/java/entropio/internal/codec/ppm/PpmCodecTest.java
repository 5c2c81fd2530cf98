package entropio.internal.codec.ppm;

import entropio.internal.codec.BlockCodecContract;
import entropio.internal.codec.CodecDescription;

class PpmCodecTest extends BlockCodecContract {
    @Override
    protected CodecDescription description() {
        return PpmCodec.DESCRIPTION;
    }
}

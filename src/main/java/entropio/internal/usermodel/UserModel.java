package entropio.internal.usermodel;

import entropio.coding.Model;
import entropio.internal.codec.BlockCodec;
import entropio.internal.codec.CodecDescription;
import entropio.internal.codec.CodecRegistry;
import entropio.internal.codec.Learning;
import entropio.internal.codec.ModelParameters;
import entropio.internal.memory.MemoryBudget;
import java.util.function.Supplier;

/** Describes the codec that codes with a user's model. What the model holds is unknown, and is not counted. */
public final class UserModel extends CodecDescription {
    private static final int BLOCK_SIZE = 128 << 10;

    private final Supplier<? extends Model> supplier;
    private final boolean verifying;

    public UserModel(String name, Supplier<? extends Model> supplier) {
        this(name, supplier, false);
    }

    private UserModel(String name, Supplier<? extends Model> supplier, boolean verifying) {
        super(CodecRegistry.USER_MODEL_ID, name, Learning.FREQUENCIES, BLOCK_SIZE);
        this.supplier = supplier;
        this.verifying = verifying;
    }

    @Override
    public CodecDescription forWriting() {
        return new UserModel(name(), supplier, true);
    }

    @Override
    public long memoryNeeded(ModelParameters resolved, int blockSize) {
        return 0;
    }

    @Override
    public BlockCodec create(ModelParameters resolved, MemoryBudget budget) {
        BlockCodec codec = new UserModelCodec(name(), supplier);
        return verifying ? new VerifyingCodec(name(), codec, new UserModelCodec(name(), supplier)) : codec;
    }
}

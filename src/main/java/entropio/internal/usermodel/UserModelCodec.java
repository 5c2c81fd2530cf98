package entropio.internal.usermodel;

import entropio.coding.ArithmeticDecoder;
import entropio.coding.ArithmeticEncoder;
import entropio.coding.BitReader;
import entropio.coding.BitWriter;
import entropio.coding.Model;
import entropio.error.CorruptDataException;
import entropio.internal.codec.BlockCodec;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Codes a block as one message of an {@link ArithmeticEncoder}, which checks each of the model's answers. Any exception
 * is caught, because a model that is written in Kotlin or Scala throws checked ones too.
 */
final class UserModelCodec implements BlockCodec {
    private static final int MAX_BYTE = 255;

    private final String name;
    private final Supplier<? extends Model> supplier;
    private @Nullable Model model;

    UserModelCodec(String name, Supplier<? extends Model> supplier) {
        this.name = name;
        this.supplier = supplier;
    }

    /** @throws IllegalStateException if the model fails, or gives a byte no valid run */
    @Override
    public int encode(byte[] data, int offset, int length, byte[] payload) {
        Model current = model();
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        try (BitWriter bits = new BitWriter(message)) {
            ArithmeticEncoder encoder = new ArithmeticEncoder(bits);
            for (int i = offset; i < offset + length; i++) {
                encoder.encode(data[i] & 0xFF, current);
            }
        } catch (Exception fault) {
            throw broken(fault);
        }
        System.arraycopy(message.toByteArray(), 0, payload, 0, Math.min(message.size(), length));
        return message.size();
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] data, int offset, int length)
            throws CorruptDataException {
        Model current = model();
        try (BitReader bits = new BitReader(new ByteArrayInputStream(payload, 0, payloadLength))) {
            ArithmeticDecoder decoder = new ArithmeticDecoder(bits);
            for (int i = offset; i < offset + length; i++) {
                int symbol = decoder.decode(current);
                if (symbol < 0 || symbol > MAX_BYTE) {
                    throw new IllegalArgumentException("symbol " + symbol + " is no byte");
                }
                data[i] = (byte) symbol;
            }
        } catch (Exception fault) {
            // Damage can lead a sound model to a symbol, or a state, that the writer's never met.
            CorruptDataException damaged =
                    new CorruptDataException("the model '" + name + "' cannot decode it (" + describe(fault) + ")");
            damaged.initCause(fault);
            throw damaged;
        }
    }

    @Override
    public void learn(byte[] data, int offset, int length) {
        Model current = model();
        try {
            for (int i = offset; i < offset + length; i++) {
                current.update(data[i] & 0xFF);
            }
        } catch (Exception fault) {
            throw broken(fault);
        }
    }

    @Override
    public void reset() {
        model = null;
    }

    private Model model() {
        if (model == null) {
            try {
                model = Objects.requireNonNull(supplier.get(), "it gave null");
            } catch (Exception fault) {
                throw new IllegalStateException("the supplier of the model '" + name + "' failed: " + fault, fault);
            }
        }
        return model;
    }

    private ModelFailure broken(Exception fault) {
        return new ModelFailure("the model '" + name + "' breaks its contract: " + describe(fault), fault);
    }

    private static String describe(Exception fault) {
        return fault instanceof IllegalArgumentException ? String.valueOf(fault.getMessage()) : fault.toString();
    }
}

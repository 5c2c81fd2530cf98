package entropio.internal.codec;

import static org.assertj.core.api.Assertions.assertThat;

import entropio.error.CorruptDataException;
import entropio.testing.Samples;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The memory limit is checked against what a codec states, so its arrays must never add up to more. */
class StatedMemoryTest {
    private static final int BLOCK = 1 << 18;
    private static final Map<Class<?>, Integer> WIDTHS = Map.of(
            byte.class,
            1,
            boolean.class,
            1,
            char.class,
            2,
            short.class,
            2,
            int.class,
            4,
            long.class,
            8,
            double.class,
            8);

    @ParameterizedTest
    @MethodSource("entropio.internal.codec.CodecRegistry#all")
    void encoderAndDecoderHoldNoMoreThanIsStated(CodecDescription description)
            throws CorruptDataException, IllegalAccessException {
        BlockCodec encoder = TestCodecs.create(description, 0, 1024);
        BlockCodec decoder = TestCodecs.create(description, 0, 1024);
        byte[] payload = new byte[BLOCK + BlockCodec.SLACK];
        byte[] text = Samples.text(BLOCK, 1);
        for (byte[] data : List.of(text, text, text, Samples.skewed(BLOCK, 2), Samples.noise(BLOCK, 3))) {
            int length = encoder.encode(data, 0, BLOCK, payload);
            if (length < BLOCK) {
                Arrays.fill(payload, length, payload.length, (byte) 0);
                decoder.decode(payload, length, new byte[BLOCK], 0, BLOCK);
            } else {
                decoder.encode(data, 0, BLOCK, payload);
            }
            for (BlockCodec codec : List.of(encoder, decoder)) {
                // The caller's arrays are the frame's to count.
                Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
                Collections.addAll(seen, data, payload);
                assertThat(arrayBytes(codec, seen))
                        .isBetween(
                                1L, description.memoryNeeded(description.resolve(new ModelParameters(0, 1024)), BLOCK));
            }
        }
    }

    private static long arrayBytes(Object object, Set<Object> seen) throws IllegalAccessException {
        if (object == null || !seen.add(object)) {
            return 0;
        }
        long bytes = 0;
        if (object instanceof Object[] elements) {
            for (Object element : elements) {
                bytes += Integer.BYTES + arrayBytes(element, seen);
            }
        } else if (object.getClass().isArray()) {
            bytes = (long) Array.getLength(object)
                    * WIDTHS.get(object.getClass().getComponentType());
        }
        for (Class<?> type = object.getClass(); type.getName().startsWith("entropio."); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                    field.setAccessible(true);
                    bytes += arrayBytes(field.get(object), seen);
                }
            }
        }
        return bytes;
    }
}

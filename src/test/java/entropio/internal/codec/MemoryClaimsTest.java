package entropio.internal.codec;

import static entropio.testing.Allocations.allocatedBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import entropio.error.CorruptDataException;
import entropio.internal.codec.mixing.ContextMixingCodec;
import entropio.internal.codec.ppm.PpmCodec;
import entropio.internal.memory.MemoryBudget;
import entropio.testing.Samples;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A codec claims what it holds, before it allocates it, and never more than its description states. */
class MemoryClaimsTest {
    private static final int BLOCK = 1 << 18;
    private static final byte[] HELLO = "hello".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] PAYLOAD = new byte[BLOCK + BlockCodec.SLACK];

    /** Objects and arrays too small to be claimed. */
    private static final int UNCLAIMED = 4 << 10;

    /** Small tables are claimed by their upper bounds. */
    private static final int OVERCLAIMED = 24 << 10;

    private static final Map<Class<?>, Integer> WIDTHS =
            Map.of(byte.class, 1, char.class, 2, int.class, 4, long.class, 8, double.class, 8);

    @BeforeAll
    static void loadTheClasses() {
        for (CodecDescription description : CodecRegistry.all()) {
            encode(TestCodecs.create(description, 0, 0), Samples.text(9000, 0));
            assertThrows(MemoryBudget.Exhausted.class, () -> encode(create(description, MemoryBudget.of(0)), HELLO));
        }
    }

    private static BlockCodec create(CodecDescription description, MemoryBudget budget) {
        return description.create(description.resolve(ModelParameters.DEFAULTS), budget);
    }

    private static int encode(BlockCodec codec, byte[] block) {
        return codec.encode(block, 0, block.length, PAYLOAD);
    }

    @ParameterizedTest
    @MethodSource("entropio.internal.codec.CodecRegistry#all")
    @Tag("heavy")
    void claimsFollowWhatIsHeldWithinWhatIsStated(CodecDescription description) throws Exception {
        byte[] text = Samples.text(BLOCK, 1);
        byte[] twoValues = Samples.noise(BLOCK, 4);
        for (int i = 0; i < BLOCK; i++) {
            twoValues[i] &= 1;
        }
        passThrough(description, 1024, HELLO);
        passThrough(description, 1024, Samples.noise(300, 5), Samples.text(300, 6));
        passThrough(description, 1024, text, text, text, twoValues, Samples.skewed(BLOCK, 2), Samples.noise(BLOCK, 3));
    }

    /** Sizes at which a table's share has just doubled, so that the least is left over for growing. */
    @Test
    @Tag("heavy")
    void modelsGrowToTheFullWithinTheirMemory() throws Exception {
        byte[] block = Samples.join(Samples.varied(40_000, 7), Samples.noise(100_000, 8));
        for (int kib : new int[] {256, 386, 512, 772}) {
            passThrough(PpmCodec.DESCRIPTION, kib, HELLO, block);
        }
        for (int kib : new int[] {1792, 2304}) {
            passThrough(ContextMixingCodec.DESCRIPTION, kib, HELLO, block);
        }
    }

    /** Each of an encoder, a decoder and a copy has a budget of just what is stated. */
    private static void passThrough(CodecDescription description, int memoryKib, byte[]... blocks)
            throws CorruptDataException, IllegalAccessException {
        ModelParameters parameters = description.resolve(new ModelParameters(0, memoryKib));
        int longest =
                Arrays.stream(blocks).mapToInt(block -> block.length).max().orElseThrow();
        MemoryBudget[] budgets = new MemoryBudget[3];
        Arrays.setAll(budgets, i -> MemoryBudget.of(description.memoryNeeded(parameters, longest)));
        List<BlockCodec> codecs = Arrays.stream(budgets)
                .map(budget -> description.create(parameters, budget))
                .toList();
        for (byte[] block : blocks) {
            int length = encode(codecs.get(0), block);
            if (length < block.length) {
                Arrays.fill(PAYLOAD, length, PAYLOAD.length, (byte) 0);
                codecs.get(1).decode(PAYLOAD, length, new byte[block.length], 0, block.length);
            } else {
                codecs.get(1).learn(block, 0, block.length);
            }
            codecs.get(2).copyModelFrom(codecs.get(0));
            for (int i = 0; i < budgets.length; i++) {
                // The payload is the caller's to count.
                Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
                seen.add(PAYLOAD);
                long held = arrayBytes(codecs.get(i), seen);
                // Huffman's construction is claimed for its worst case, and a Tunstall tree for both directions.
                long over = description.name().equals("tunstall") ? held : held / 4;
                assertThat(budgets[i].held()).isBetween(held - UNCLAIMED, held + over + OVERCLAIMED);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("entropio.internal.codec.CodecRegistry#all")
    void makingACodecAllocatesNoTable(CodecDescription description) {
        MemoryBudget none = MemoryBudget.of(0);
        assertThat(allocatedBy(() -> create(description, none).reset())).isLessThan(UNCLAIMED);
    }

    @ParameterizedTest
    @MethodSource("entropio.internal.codec.CodecRegistry#all")
    void helloAllocatesWhatItClaims(CodecDescription description) {
        MemoryBudget budget = MemoryBudget.unbounded();
        long allocated = allocatedBy(() -> encode(create(description, budget), HELLO));
        assertThat(allocated).isBetween(budget.held() - OVERCLAIMED, budget.held() + 2 * UNCLAIMED);
        int mostKib = switch (description.name()) {
            case "context-mixing" -> 1120;
            case "markov-2" -> 280;
            case "ppm" -> 200;
            default -> 32;
        };
        assertThat(budget.held()).isLessThan(mostKib * 1024L);
    }

    /** A table that was allocated first and claimed after would show as more allocation than the bound allows. */
    @ParameterizedTest
    @MethodSource("entropio.internal.codec.CodecRegistry#all")
    void aRefusedTableIsNeverAllocated(CodecDescription description) {
        byte[] block = Samples.varied(60_000, 9);
        MemoryBudget enough = MemoryBudget.unbounded();
        encode(create(description, enough), block);
        for (long bound = enough.held() - 1; bound > 0; bound /= 3) {
            BlockCodec codec = create(description, MemoryBudget.of(bound));
            long allocated = allocatedBy(() -> assertThrows(MemoryBudget.Exhausted.class, () -> encode(codec, block)));
            // Outgrown tables count as allocated, and so does the exception's stack trace.
            assertThat(allocated).isLessThan(2 * bound + OVERCLAIMED);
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

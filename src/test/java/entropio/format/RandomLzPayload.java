package entropio.format;

import entropio.internal.bits.BitPacker;
import entropio.internal.transform.lz.Buckets;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A sound lz payload of random sequences, such as no parser would choose, with every part sent as it is. */
final class RandomLzPayload {
    private final ByteArrayOutputStream payload = new ByteArrayOutputStream();
    private final byte[] data = new byte[1 << 14];
    private int length;

    RandomLzPayload(Random random, int flags) {
        Part literals = new Part((flags & 1) != 0);
        Part tokens = new Part(false);
        Numbers runs = new Numbers(Buckets.EXTENSIONS, false);
        Numbers lengths = new Numbers(Buckets.EXTENSIONS, false);
        Numbers offsets = new Numbers(Buckets.OFFSETS, (flags & 2) != 0);
        List<Integer> latest = new ArrayList<>(List.of(1, 4, 8));
        int count = random.nextInt(12);
        for (int i = 0; i < count; i++) {
            int run = anySize(random) + (i == 0 ? 8 : 0);
            int match = 2 + anySize(random);
            int token = 32 * Math.min(run, 7) + Math.min(match - 2, 31);
            addLiterals(literals, run, random);
            tokens.add(0, token);
            if (run >= 7) {
                runs.add(0, run - 7);
            }
            if (match >= 33) {
                lengths.add(0, match - 33);
            }
            int offset = Math.min(anySize(random), length + 2);
            offsets.add(ReferenceLz.classOfToken(token), offset);
            int removed = latest.remove(Math.min(offset, 2));
            latest.add(0, offset <= 2 ? removed : offset - 2);
            for (int end = length + match; length < end; length++) {
                data[length] = data[length - latest.get(0)];
            }
        }
        addLiterals(literals, random.nextInt(3) + (count == 0 ? 1 : 0), random);
        putVarint(4 * count + flags);
        putVarint(literals.count);
        literals.put();
        tokens.put();
        runs.put();
        lengths.put();
        offsets.put();
    }

    byte[] bytes() {
        return payload.toByteArray();
    }

    byte[] data() {
        return Arrays.copyOf(data, length);
    }

    private static int anySize(Random random) {
        return random.nextInt(1 << random.nextInt(10));
    }

    private void addLiterals(Part literals, int run, Random random) {
        for (int end = length + run; length < end; length++) {
            data[length] = (byte) random.nextInt();
            literals.add(ReferenceLz.classOfByte(length == 0 ? 0 : data[length - 1] & 0xFF), data[length]);
        }
    }

    private void putVarint(int value) {
        int rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            payload.write(rest | 0x80);
        }
        payload.write(rest);
    }

    private final class Part {
        private final ByteArrayOutputStream[] classes;
        private int count;

        Part(boolean split) {
            classes = new ByteArrayOutputStream[split ? 8 : 1];
            Arrays.setAll(classes, kind -> new ByteArrayOutputStream());
        }

        void add(int kind, int value) {
            classes[kind % classes.length].write(value);
            count++;
        }

        void put() {
            for (int kind = 0; kind < classes.length; kind++) {
                if (kind < classes.length - 1) {
                    putVarint(classes[kind].size());
                }
                if (classes[kind].size() > 0) {
                    putVarint(0);
                    payload.writeBytes(classes[kind].toByteArray());
                }
            }
        }
    }

    private final class Numbers {
        private final Buckets code;
        private final Part buckets;
        private final byte[] lowBits = new byte[64];
        private final BitPacker packer = new BitPacker(lowBits, 0);

        Numbers(Buckets code, boolean split) {
            this.code = code;
            this.buckets = new Part(split);
        }

        void add(int kind, int number) {
            int bucket = code.bucket(number);
            buckets.add(kind, bucket);
            packer.write(number - code.base(bucket), code.width(bucket));
        }

        void put() {
            buckets.put();
            payload.write(lowBits, 0, packer.end());
        }
    }
}

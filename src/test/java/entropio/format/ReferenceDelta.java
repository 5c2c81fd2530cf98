package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.function.IntFunction;

/** docs/format/delta.md. An instance is the channels of one member. */
final class ReferenceDelta {
    private record Field(int bytes, int type, boolean bigEndian, int zeros) {
        int valueBits() {
            return 8 * bytes - zeros;
        }
    }

    private record Tap(int back, int up, int left, long weight) {}

    private record Predictor(int shift, long bias, List<Tap> taps) {}

    private static final class Channel {
        final Field field;
        final long past;
        final List<Long> values = new ArrayList<>();
        final List<Integer> buckets = new ArrayList<>();
        Predictor predictor = new Predictor(0, 0, List.of());
        int scale;
        int inertia;
        boolean quiet;

        Channel(Field field, long past, int scale) {
            this.field = field;
            this.past = past;
            this.scale = scale;
        }

        long value(int record) {
            return record < 0 ? past : values.get(record);
        }
    }

    private final List<Channel> channels = new ArrayList<>();
    private final List<Queue<Integer>> parts = new ArrayList<>();
    private int row;

    byte[] decode(ReferenceInput in, int length, IntFunction<ReferenceCodec> slots) throws IOException {
        readParts(in, length, slots);
        require(in.varint() == in.remaining(), "the bit stream does not end the payload");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        while (out.size() < length) {
            int kind = in.golomb(0);
            long count = wide(in) + 1;
            require(kind <= 3 && count >= 1 && count <= length - out.size(), "bad run");
            if (kind == 0) {
                for (int i = 0; i < count; i++) {
                    out.write(next(11));
                }
                continue;
            }
            if (kind == 2) {
                readLayout(in, (int) count);
            }
            require(!channels.isEmpty() && count * channels.size() <= 32_768, "no layout, or too many values");
            for (int c = 0; kind == 3 && c < channels.size(); c++) {
                Channel channel = channels.get(c);
                channel.values.add(valueOf(c, channel.values.size(), 0));
                channel.buckets.add(0);
            }
            readRecords(in, (int) count, out);
        }
        in.align();
        require(out.size() == length && in.remaining() == 0, "the runs and the block end apart");
        require(parts.stream().allMatch(Queue::isEmpty), "a part is not used up");
        return out.toByteArray();
    }

    private void readParts(ReferenceInput in, int length, IntFunction<ReferenceCodec> slots) throws IOException {
        long present = in.varint();
        require(present < 4096, "no such slot");
        parts.clear();
        long total = 0;
        for (int slot = 0; slot < 12; slot++) {
            long n = ((present >> slot) & 1) == 0 ? 0 : in.varint();
            total += n;
            require(n <= length && total <= length + length / 8 + 256, "the parts are too long");
            parts.add(ReferenceLz.part(in, slots.apply(slot), n));
        }
    }

    private void readLayout(ReferenceInput in, int count) throws IOException {
        int fields = in.golomb(0) + 1;
        row = in.golomb(0);
        require(fields <= 256 && (row == 0 || (row >= 8 && row <= count)), "bad layout");
        channels.clear();
        Field field = null;
        for (int c = 0; c < fields; c++) {
            if (in.bits(1) == 0) {
                int width = in.golomb(1);
                require(width <= 4, "bad width");
                field = new Field(width == 4 ? 8 : width + 1, in.golomb(0), in.bits(1) == 1, in.golomb(0));
            }
            require(field != null && field.type <= 2 && field.valueBits() > 0, "bad field");
            channels.add(new Channel(field, signed(wide(in)), in.bits(6) * 1024));
        }
    }

    private void readRecords(ReferenceInput in, int count, ByteArrayOutputStream out) throws IOException {
        int first = channels.get(0).values.size();
        for (int c = 0; c < channels.size(); c++) {
            Channel channel = channels.get(c);
            if (in.bits(1) == 1) {
                channel.inertia = in.bits(2);
                channel.predictor = readPredictor(in, c);
            }
            while (channel.buckets.size() < first + count) {
                int left = first + count - channel.buckets.size();
                if (channel.quiet) {
                    takeZeros(channel, left);
                } else {
                    takeGroup(channel, Math.min(8, left));
                }
            }
            for (int i = first; i < first + count; i++) {
                int b = channel.buckets.get(i);
                int r = Math.max(0, b / 4 - 1);
                channel.values.add(valueOf(c, i, signed((b - 4L * r) * (1L << r) + longBits(in, r))));
            }
        }
        for (int i = first; i < first + count; i++) {
            for (Channel channel : channels) {
                put(channel.field, channel.values.get(i), out);
            }
        }
    }

    private Predictor readPredictor(ReferenceInput in, int c) throws IOException {
        int near = in.golomb(1);
        int far = in.golomb(0);
        int shift = in.golomb(1);
        require(near <= 32 && far <= 32 && shift <= 20, "bad predictor");
        long bias = signed(wide(in));
        int k = near + far == 0 ? 0 : in.bits(4);
        List<Tap> taps = new ArrayList<>();
        for (int left = 1; left <= near; left++) {
            taps.add(new Tap(0, 0, left, signed(in.golomb(k))));
        }
        for (int i = 0; i < far; i++) {
            Tap tap = new Tap(in.golomb(0), in.golomb(0), (int) -signed(in.golomb(1)), signed(in.golomb(k)));
            require(tap.back <= c && tap.up <= (row == 0 ? 0 : 3) && tap.back + tap.up > 0, "bad tap");
            require(tap.left <= 32 && tap.left >= (tap.up == 0 ? 0 : -3), "bad tap");
            taps.add(tap);
        }
        return new Predictor(shift, bias, taps);
    }

    private long valueOf(int c, int i, long residual) {
        Channel channel = channels.get(c);
        long sum = channel.predictor.bias;
        for (Tap tap : channel.predictor.taps) {
            sum += tap.weight * channels.get(c - tap.back).value(i - tap.up * row - tap.left);
        }
        long value = channel.value(i - 1) + Math.floorDiv(sum, 1L << channel.predictor.shift) + residual;
        int unused = 64 - channel.field.valueBits();
        return (value << unused) >> unused;
    }

    private void takeGroup(Channel channel, int n) throws IOException {
        int slot = 9;
        int turn = 0;
        if (channel.inertia != 0) {
            int a = 0;
            for (int i = channel.buckets.size() - row, end = i + 8; row != 0 && i < end; i++) {
                a += i < 0 ? 0 : channel.buckets.get(i);
            }
            int h = (row == 0 ? channel.scale : (channel.scale + 96 * a) / 4) / 128;
            slot = h < 20 ? "00112233344455556666".charAt(h) - '0' : 7 + (h - 20) / 4 % 2;
            turn = h < 20 ? 0 : 4 * ((h - 20) / 8);
        }
        int t = 0;
        for (int i = 0; i < n; i++) {
            int bucket = (next(slot) + turn) % 256;
            channel.buckets.add(bucket);
            t += bucket;
        }
        if (channel.inertia != 0) {
            channel.scale += Math.floorDiv(256 * t / n - channel.scale, 1 << (channel.inertia - 1));
        }
        channel.quiet = n == 8 && t == 0;
    }

    private void takeZeros(Channel channel, int left) throws IOException {
        int z = next(10);
        require(z <= left, "too many zeros");
        for (int i = 0; i < z; i++) {
            channel.buckets.add(0);
        }
        if (z != 255 && z != left) {
            channel.buckets.add(next(9));
            channel.quiet = z >= 4;
        }
    }

    private static void put(Field field, long value, ByteArrayOutputStream out) {
        long top = 1L << (field.valueBits() - 1);
        long flipped = field.type == 1 ? top : field.type == 2 && value < 0 ? top - 1 : 0;
        long bits = (value ^ flipped) << field.zeros;
        for (int i = 0; i < field.bytes; i++) {
            out.write((int) (bits >> (8 * (field.bigEndian ? field.bytes - 1 - i : i))));
        }
    }

    private int next(int slot) throws IOException {
        require(!parts.get(slot).isEmpty(), "a part has run out");
        return parts.get(slot).remove();
    }

    private static long wide(ReferenceInput in) throws IOException {
        int n = in.golomb(2);
        require(n <= 64, "a wide number is too long");
        return n == 0 ? 0 : (1L << (n - 1)) + longBits(in, n - 1);
    }

    private static long longBits(ReferenceInput in, int count) throws IOException {
        long value = 0;
        for (int i = 0; i < count; i++) {
            value += (long) in.bits(1) << i;
        }
        return value;
    }

    /** Of an unsigned number of 64 bits. */
    private static long signed(long u) {
        return u % 2 == 0 ? u >>> 1 : -(u >>> 1) - 1;
    }
}

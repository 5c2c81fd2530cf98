package entropio.format;

import static entropio.format.ReferenceInput.require;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;

/**
 * A plain reader of {@code .eio} files, written from docs/format.md alone to show that the page is enough. It and the
 * other {@code Reference} classes use only the JDK. Change them from the pages, never from the library's code.
 */
final class ReferenceDecoder {
    private static final byte[] MAGIC = HexFormat.of().parseHex("8E45494F");
    private static final byte[] MARKER = HexFormat.of().parseHex("F79BC1ADE693DAB5FA97CEA7F58FD3B9");
    private static final byte[] CORE = HexFormat.of().parseHex("FA97CEA7F58FD3");

    /** The kinds of the blocks so far, their methods and their escapes, so that a test can tell what it has covered. */
    final Set<Integer> kindsSeen = new HashSet<>();

    final Set<Integer> methodsSeen = new HashSet<>();

    long escapesSeen;

    private final byte[] file;
    private final ReferenceInput in;
    private final byte[] dictionary;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    ReferenceDecoder(byte[] file, byte[] dictionary) {
        this.file = file.clone();
        in = new ReferenceInput(file);
        this.dictionary = dictionary.clone();
    }

    byte[] decode() throws IOException {
        do {
            new MemberReader().readBlocks();
        } while (skipPadding());
        return out.toByteArray();
    }

    /** Returns whether anything follows the zeros. */
    private boolean skipPadding() throws IOException {
        while (in.remaining() > 0 && file[in.position()] == 0) {
            in.bits(8);
        }
        return in.remaining() > 0;
    }

    private final class MemberReader {
        private final int version;
        private final int start = in.position();
        private final boolean independent;
        private final int blockLog;
        private final byte[] descriptor;
        private final ReferenceModels models;
        private int link;
        private long offset;

        /** Reads the header. */
        MemberReader() throws IOException {
            expect(MAGIC, "no magic");
            version = in.bits(8);
            require(version == 1 || version == 2, "unknown version");
            int flags = in.bits(8);
            require((flags & ~(version == 1 ? 3 : 27)) == 0, "unknown flag");
            independent = (flags & 1) != 0;
            boolean primed = (flags & 2) != 0;
            boolean lz = (flags & 8) != 0;
            int codecId = in.bits(8);
            int sizes = in.bits(8);
            blockLog = lz ? sizes % 32 : sizes;
            require(blockLog <= 26, "block log too large");
            require(in.bits(8) == 0 && in.varint() == 0, "this codec has no order and no memory");
            require(!primed || codecId == 6 || lz, "only adaptive codecs and lz take a dictionary");
            require(!primed || in.bits(32) == crc(dictionary), "wrong dictionary");
            descriptor = in.since(start + MAGIC.length);
            link = readCheckOfBytesSince(start);
            models = new ReferenceModels(
                    codecId, lz ? 17 + sizes / 32 : 0, (flags & 16) != 0, primed ? dictionary : new byte[0]);
        }

        void readBlocks() throws IOException {
            while (true) {
                int recordStart = in.position();
                if (independent) {
                    expect(MARKER, "no marker");
                    expect(descriptor, "the descriptor differs from the header's");
                    require(in.varint() == offset, "wrong offset");
                    require(version == 1 || in.bits(32) == link, "wrong link");
                    models.startAfresh();
                }
                long tag = in.varint();
                if (tag == 0) {
                    require(independent || in.varint() == offset, "wrong data length");
                    require(in.varint() == recordStart - start, "wrong member length");
                    if (independent) {
                        readCheckOfBytesSince(recordStart);
                    }
                    return;
                }
                readBlock(recordStart, tag);
            }
        }

        private void readBlock(int recordStart, long tag) throws IOException {
            int kind = (int) (tag % 4);
            long length = tag / 4;
            long extra = in.varint();
            require(kind != 0 && length >= 1 && length <= 1L << blockLog, "bad tag");
            require(kind == 1 ? extra < length : extra <= length / 7, "bad extra");
            int check = in.bits(32);
            if (independent) {
                readCheckOfBytesSince(recordStart);
            }
            byte[] data = kind == 1
                    ? models.decode(withoutMethodFour(in.take(extra)), (int) length, methodsSeen)
                    : unescape(in.take(length + extra), extra);
            if (kind != 1) {
                models.takeInStored(kind, data);
            }
            require(
                    check == crc(u32(independent ? 0 : link), varint(offset), varint(tag), varint(extra), data),
                    "wrong block check");
            link = check;
            offset += length;
            kindsSeen.add(kind);
            out.writeBytes(data);
        }

        private byte[] withoutMethodFour(byte[] payload) throws IOException {
            int last = payload.length - 1;
            if (!independent || !models.hasTransform() || last < 0 || payload[last] != 4) {
                return payload;
            }
            methodsSeen.add(4);
            long cores = IntStream.rangeClosed(7, last)
                    .filter(end -> Arrays.equals(payload, end - 7, end, CORE, 0, 7))
                    .count();
            return unescape(Arrays.copyOf(payload, last), cores);
        }
    }

    private byte[] unescape(byte[] payload, long escapes) throws IOException {
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        long dropped = 0;
        for (int i = 0; i < payload.length; i++) {
            if (dropped < escapes && i >= 7 && Arrays.equals(payload, i - 7, i, CORE, 0, 7)) {
                require(payload[i] == 0, "no zero after a core");
                dropped++;
            } else {
                data.write(payload[i]);
            }
        }
        require(dropped == escapes, "too few cores");
        escapesSeen += escapes;
        return data.toByteArray();
    }

    private void expect(byte[] bytes, String fault) throws IOException {
        require(Arrays.equals(in.take(bytes.length), bytes), fault);
    }

    private int readCheckOfBytesSince(int start) throws IOException {
        int check = crc(in.since(start));
        require(in.bits(32) == check, "wrong check");
        return check;
    }

    private static int crc(byte[]... parts) {
        CRC32C crc = new CRC32C();
        for (byte[] part : parts) {
            crc.update(part);
        }
        return (int) crc.getValue();
    }

    private static byte[] u32(int value) {
        return new byte[] {(byte) value, (byte) (value >> 8), (byte) (value >> 16), (byte) (value >> 24)};
    }

    private static byte[] varint(long value) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        long rest = value;
        for (; rest >= 0x80; rest >>= 7) {
            bytes.write((int) rest | 0x80);
        }
        bytes.write((int) rest);
        return bytes.toByteArray();
    }
}

package entropio.internal.message.fast;

import static entropio.internal.message.fast.Alphabets.CODES;
import static entropio.internal.message.fast.Alphabets.DISTANCE_BUCKETS;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;
import entropio.internal.codec.prefix.Codebook;
import entropio.internal.codec.prefix.DecodingTable;
import entropio.internal.message.DictionaryLayout;
import entropio.internal.message.PayloadCoder;
import entropio.internal.transform.lz.Buckets;
import entropio.internal.transform.lz.WideCopy;
import java.util.stream.IntStream;

/** Indexes a dictionary and builds its codes once. After that its tables are only read. */
public final class FastCoder implements PayloadCoder {
    private final TextIndex index;
    private final CodeLengths lengths;
    private final long[][] codewords = new long[CODES][];
    private final DecodingTable[] tables = new DecodingTable[CODES];
    private final int zoneWidth;

    public FastCoder(DictionaryLayout dictionary) {
        index = new TextIndex(dictionary);
        lengths = CodeLengths.of(dictionary);
        zoneWidth = Alphabets.zoneWidth(index.length());
        for (int code = 0; code < CODES; code++) {
            int size = Alphabets.size(code);
            Codebook codebook = new Codebook();
            codebook.setCanonical(IntStream.range(0, size).toArray(), lengths.of(code), size);
            codewords[code] = codebook.entries();
            tables[code] = new DecodingTable();
            tables[code].load(codebook);
        }
    }

    @Override
    public int encode(byte[] message, int start, int length, byte[] target, int offset) {
        Writer writer = new Writer(new BitPacker(target, offset));
        new MessageParser(index, lengths, writer, message, start, length).parse();
        return writer.out.end() - offset;
    }

    @Override
    public void decode(byte[] payload, int payloadLength, byte[] message, int start, int length)
            throws CorruptDataException {
        BitUnpacker in = new BitUnpacker(payload, 0, payloadLength);
        int end = start + length;
        int at = start;
        int distance = 1;
        while (at < end) {
            int run = number(in, Alphabets.RUNS, Alphabets.RUN_BUCKETS);
            if (run > end - at) {
                throw new CorruptDataException("its literals run past its end");
            }
            int previous = at == start ? 0 : message[at - 1];
            for (int runEnd = at + run; at < runEnd; at++) {
                previous = symbol(in, Alphabets.literalCode(previous));
                message[at] = (byte) previous;
            }
            if (at < end) {
                int source = symbol(in, Alphabets.SOURCES);
                distance = source == Alphabets.REPEAT ? distance : distance(in, source, at - start);
                int count = Alphabets.MIN_MATCH + number(in, Alphabets.lengthCode(source), Alphabets.LENGTH_BUCKETS);
                if (count > end - at) {
                    throw new CorruptDataException("a match runs past its end");
                }
                copy(message, at, at - start, distance, count);
                at += count;
            }
        }
        if (in.end() != payloadLength) {
            throw new CorruptDataException("its payload goes on after its end");
        }
    }

    /** The result leads to a byte of the message or the text, and so does any later repeat of it. */
    private int distance(BitUnpacker in, int source, int done) throws CorruptDataException {
        if (source >= Alphabets.FIRST_ZONE) {
            int place = (source - Alphabets.FIRST_ZONE) << zoneWidth | in.read(zoneWidth);
            if (place >= index.length()) {
                throw new CorruptDataException("a match starts after the dictionary");
            }
            return done + index.length() - place;
        }
        int bucket = source - Alphabets.FIRST_DISTANCE;
        int distance = 1 + DISTANCE_BUCKETS.base(bucket) + in.read(DISTANCE_BUCKETS.width(bucket));
        if (distance > done) {
            throw new CorruptDataException("a match starts before the message");
        }
        return distance;
    }

    /** The copies are exact, because the bytes after the message are the caller's. */
    private void copy(byte[] message, int at, int done, int distance, int count) throws CorruptDataException {
        if (distance <= done) {
            WideCopy.repeat(message, at - distance, at, count);
        } else if (count <= distance - done) {
            System.arraycopy(index.text(), index.length() - (distance - done), message, at, count);
        } else {
            throw new CorruptDataException("a match runs past the dictionary's end");
        }
    }

    private int number(BitUnpacker in, int code, Buckets buckets) throws CorruptDataException {
        int bucket = symbol(in, code);
        return buckets.base(bucket) + in.read(buckets.width(bucket));
    }

    private int symbol(BitUnpacker in, int code) throws CorruptDataException {
        int slot = tables[code].find(in.peek());
        in.skip(slot & DecodingTable.LENGTH_MASK);
        return slot >>> DecodingTable.LENGTH_BITS;
    }

    /** The packer drops what passes the end of its array, and still counts it. */
    private final class Writer implements SymbolSink {
        private final BitPacker out;

        Writer(BitPacker out) {
            this.out = out;
        }

        @Override
        public void symbol(int code, int symbol, int lowBits, int width) {
            long entry = codewords[code][symbol];
            out.write(Codebook.bits(entry) | (long) lowBits << Codebook.length(entry), Codebook.length(entry) + width);
        }

        @Override
        public void literals(byte[] message, int from, int to) {
            int previous = from == 0 ? 0 : message[from - 1];
            for (int at = from; at < to; at++) {
                long entry = codewords[Alphabets.literalCode(previous)][message[at] & 0xFF];
                out.write(Codebook.bits(entry), Codebook.length(entry));
                previous = message[at];
            }
        }
    }
}

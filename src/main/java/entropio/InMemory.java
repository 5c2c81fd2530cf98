package entropio;

import entropio.error.MemoryLimitException;
import entropio.internal.engine.MemberDecoder;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BufferInput;
import entropio.internal.format.MemberGate;
import entropio.internal.format.Wording;
import entropio.internal.memory.Buffers;
import entropio.internal.scan.MemberWalk;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Runs the engines over whole buffers, for the one-shot calls. */
final class InMemory {
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    /** Headers are believed, before any data has held its checksum, up to so many times the input's length. */
    private static final int TRUSTED_RATIO = 64;

    /** Past that the result grows by this factor, so that all the steps before the last add a sixteenth or so. */
    private static final int GROWTH = 16;

    private InMemory() {}

    static byte[] compress(ByteBuffer data, Codec codec, Options options) {
        EntropioEncoder encoder = new EntropioEncoder(codec, options);
        byte[] member = new byte[data.remaining() / 2 + 64];
        encoder.setInput(data);
        encoder.finish();
        int length = encoder.encode(member);
        while (!encoder.finished()) {
            if (length == MAX_ARRAY) {
                throw new OutOfMemoryError("the compressed data does not fit in one array; use EntropioOutputStream");
            }
            // A little more than double, so that one step is enough for noise.
            member = Arrays.copyOf(member, (int) Math.min(MAX_ARRAY, 2L * length + length / 64));
            length += encoder.encode(member, length, member.length - length);
        }
        return Arrays.copyOf(member, length);
    }

    /** Moves the buffer's position past what was read, unless it fails. */
    static byte[] decompress(ByteBuffer compressed, Options options) throws IOException {
        ReadSettings settings = options.forReading(MemberGate.OPEN);
        long stated = MemberWalk.statedLength(BufferInput.of(compressed.duplicate()), settings.singleMember());
        long trusted = (long) TRUSTED_RATIO * compressed.remaining();
        ByteBuffer view = compressed.duplicate();
        MemberDecoder decoder = new MemberDecoder(BufferInput.of(view), settings);
        try {
            byte[] data = collect(decoder, Math.min(stated, settings.outputLimit()), trusted);
            compressed.position(view.position());
            return data;
        } finally {
            decoder.close();
        }
    }

    /** Sound data has just the expected length. Anything else ends in the decoder's own exception. */
    private static byte[] collect(MemberDecoder decoder, long expected, long trusted) throws IOException {
        byte[] data = Buffers.EMPTY;
        int length = 0;
        while (length < data.length || (length == 0 && expected > 0 && expected <= trusted) || decoder.fill()) {
            if (length == data.length) {
                data = grow(data, expected, Math.max(trusted, (long) GROWTH * length));
            }
            int count = decoder.read(data, length, data.length - length);
            if (count == MemberDecoder.END) {
                return Arrays.copyOf(data, length);
            }
            length += count;
        }
        return data;
    }

    /** Takes the largest of the expected length and its fractions that is within {@code allowed}. */
    private static byte[] grow(byte[] data, long expected, long allowed) throws MemoryLimitException {
        long length = expected;
        while (length > allowed && length / GROWTH > data.length) {
            length /= GROWTH;
        }
        try {
            if (length > MAX_ARRAY) {
                throw new OutOfMemoryError("no array is that long");
            }
            return Arrays.copyOf(data, Math.max((int) length, data.length + 1));
        } catch (OutOfMemoryError exhausted) {
            // The input decides this size, so running out is a fault in the input, not in the program.
            MemoryLimitException failure = new MemoryLimitException(
                    "the data, of " + Wording.number(expected) + " bytes by its headers, does not fit in one array on"
                            + " this heap; read it with EntropioInputStream, or give the JVM a larger heap (-Xmx)",
                    expected,
                    Runtime.getRuntime().freeMemory());
            failure.initCause(exhausted);
            throw failure;
        }
    }
}

package entropio;

import entropio.internal.format.Magic;
import entropio.internal.format.MemberGate;
import entropio.internal.format.StreamInput;
import entropio.internal.scan.MemberWalk;
import entropio.internal.scan.Salvage;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * Whole jobs in one call: compressing and decompressing in memory, and recognising, listing and salvaging files. The
 * bytes are the same as those of the streams. Each call blocks until it is done, and closes nothing.
 */
public final class Entropio {
    private Entropio() {}

    /**
     * Compresses an array at a level.
     *
     * @param data the bytes to compress
     * @param level how to trade speed for size
     * @return one member
     */
    public static byte[] compress(byte[] data, Level level) {
        return compress(data, level, Options.defaults());
    }

    /**
     * Compresses an array at a level, with options.
     *
     * @param data the bytes to compress
     * @param level how to trade speed for size
     * @param options how to write
     * @return one member
     * @throws IllegalArgumentException if the options do not suit the level's codec
     */
    public static byte[] compress(byte[] data, Level level, Options options) {
        return compress(data, level.codec(), level.applyTo(options));
    }

    /**
     * Compresses an array with the default options.
     *
     * @param data the bytes to compress
     * @param codec how to code them
     * @return one member
     */
    public static byte[] compress(byte[] data, Codec codec) {
        return compress(data, codec, Options.defaults());
    }

    /**
     * Compresses an array.
     *
     * @param data the bytes to compress
     * @param codec how to code them
     * @param options how to write
     * @return one member
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public static byte[] compress(byte[] data, Codec codec, Options options) {
        return InMemory.compress(ByteBuffer.wrap(data), codec, options);
    }

    /**
     * Compresses the rest of a buffer at a level.
     *
     * @param data the bytes to compress; its position moves to its limit
     * @param level how to trade speed for size
     * @return a new buffer, ready to be read, that holds one member
     */
    public static ByteBuffer compress(ByteBuffer data, Level level) {
        return compress(data, level, Options.defaults());
    }

    /**
     * Compresses the rest of a buffer at a level, with options.
     *
     * @param data the bytes to compress; its position moves to its limit
     * @param level how to trade speed for size
     * @param options how to write
     * @return a new buffer, ready to be read, that holds one member
     * @throws IllegalArgumentException if the options do not suit the level's codec
     */
    public static ByteBuffer compress(ByteBuffer data, Level level, Options options) {
        return compress(data, level.codec(), level.applyTo(options));
    }

    /**
     * Compresses the rest of a buffer with the default options.
     *
     * @param data the bytes to compress; its position moves to its limit
     * @param codec how to code them
     * @return a new buffer, ready to be read, that holds one member
     */
    public static ByteBuffer compress(ByteBuffer data, Codec codec) {
        return compress(data, codec, Options.defaults());
    }

    /**
     * Compresses the rest of a buffer.
     *
     * @param data the bytes to compress; its position moves to its limit
     * @param codec how to code them
     * @param options how to write
     * @return a new buffer, ready to be read, that holds one member
     * @throws IllegalArgumentException if the options do not suit the codec
     */
    public static ByteBuffer compress(ByteBuffer data, Codec codec, Options options) {
        return ByteBuffer.wrap(InMemory.compress(data, codec, options));
    }

    /**
     * Decompresses an array with the default options.
     *
     * @param compressed one or more members
     * @return their data
     * @throws IOException as {@link #decompress(byte[], Options)}
     */
    public static byte[] decompress(byte[] compressed) throws IOException {
        return decompress(compressed, Options.defaults());
    }

    /**
     * Decompresses an array.
     *
     * @param compressed one or more members
     * @param options how to read
     * @return their data
     * @throws IOException as {@link EntropioInputStream} does; also if the data does not fit in an array or the heap
     */
    public static byte[] decompress(byte[] compressed, Options options) throws IOException {
        return InMemory.decompress(ByteBuffer.wrap(compressed), options);
    }

    /**
     * Decompresses the rest of a buffer with the default options.
     *
     * @param compressed one or more members; its position moves past them, unless the call fails
     * @return a new buffer, ready to be read, that holds their data
     * @throws IOException as {@link #decompress(byte[], Options)}
     */
    public static ByteBuffer decompress(ByteBuffer compressed) throws IOException {
        return decompress(compressed, Options.defaults());
    }

    /**
     * Decompresses the rest of a buffer, or with {@link Options#withSingleMember} its next member.
     *
     * @param compressed one or more members; its position moves past those read, unless the call fails
     * @param options how to read
     * @return a new buffer, ready to be read, that holds their data
     * @throws IOException as {@link #decompress(byte[], Options)}
     */
    public static ByteBuffer decompress(ByteBuffer compressed, Options options) throws IOException {
        return ByteBuffer.wrap(InMemory.decompress(compressed, options));
    }

    /**
     * Tells Entropio data by its first four bytes.
     *
     * @param signature the start of some data
     * @param length how many bytes of {@code signature} are filled in
     * @return whether they open a member
     */
    public static boolean matches(byte[] signature, int length) {
        return Magic.matches(signature, length);
    }

    /**
     * Lists the members of an input from their headers. Payloads are skipped, so their checksums are not verified.
     *
     * @param in read to its end
     * @return the members, in order
     * @throws IOException if the source fails, or the input is foreign, cut short or has a damaged header
     */
    public static List<Member> list(InputStream in) throws IOException {
        List<Member> members = new ArrayList<>();
        MemberWalk.walk(
                new StreamInput(Objects.requireNonNull(in, "in")),
                (descriptor, compressed, uncompressed, blocks) ->
                        members.add(new Member(descriptor, compressed, uncompressed, blocks)));
        return Collections.unmodifiableList(members);
    }

    /**
     * Writes out what is intact in a damaged file: every sound member, and every sound block that can be decoded
     * without a lost one, as all can in independent mode. Nothing is written in place of lost data.
     *
     * @param file read from offset 0
     * @param sink gets the verified bytes, in file order, in arrays that it must not change
     * @param options the dictionary, the user's models and the limits; blocks that are decoded in vain count against the output limit too
     * @return the damage, in order; empty if the file is whole
     * @throws IOException if the file or the sink fails, a limit is passed, the dictionary is not the right one, or the
     *     file is foreign, is of an unknown version or needs a model that the options lack, and nothing of it is saved
     */
    public static List<LostRange> recover(SeekableByteChannel file, OutputStream sink, Options options)
            throws IOException {
        List<LostRange> lost = new ArrayList<>();
        Salvage.run(
                file,
                Objects.requireNonNull(sink, "sink"),
                options.forReading(MemberGate.OPEN),
                (fileStart, fileEnd, dataStart, dataLength, cause) ->
                        lost.add(new LostRange(fileStart, fileEnd, dataStart, dataLength, cause)));
        return Collections.unmodifiableList(lost);
    }
}

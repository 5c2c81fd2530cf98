package entropio.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import entropio.Codec;
import entropio.Entropio;
import entropio.Level;
import entropio.Options;
import entropio.Scheme;
import entropio.internal.bits.Unaligned;
import entropio.internal.codec.BlockCodec;
import entropio.internal.format.Frames;
import entropio.testing.Samples;
import entropio.testing.Signals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Sound inputs for a fuzzer to start from. */
public final class Seeds {
    private Seeds() {}

    /** Writes a target's seeds into a folder. */
    public static void main(String[] arguments) throws IOException {
        int number = 0;
        for (byte[] seed : of(arguments[0])) {
            Files.write(Path.of(arguments[1], "seed-" + number++), seed);
        }
    }

    static List<byte[]> of(String target) throws IOException {
        return switch (target) {
            case "Frame" -> members();
            case "Transform" -> TransformTarget.seeds();
            case "Block" -> payloads(Integer.getInteger("codec", 0));
            case "Message" -> MessageTarget.seeds();
            case "Table" -> TableTarget.seeds();
            default ->
                Stream.of(".4,.3,.2,.1", "a=1/2; b=1/2", "40% 60%", "0,5;0,5", "3 1 2", "'x'=1e-3,y=.999")
                        .map(typed -> typed.getBytes(UTF_8))
                        .toList();
        };
    }

    private static List<byte[]> members() throws IOException {
        byte[] data = Samples.join(Samples.run('a', 50), Samples.skewed(90, 1), Frames.marker());
        byte[] unchecked = "CRC!".getBytes(UTF_8);
        List<byte[]> members = new ArrayList<>();
        for (Scheme scheme : Scheme.all().subList(0, Level.values().length + Codec.values().length)) {
            for (boolean independent : new boolean[] {false, true}) {
                Options options = Options.defaults().withBlockSize(70).withIndependentBlocks(independent);
                byte[] member = Entropio.compress(data, scheme.codec(), scheme.applyTo(options));
                members.add(member);
                int start = 0;
                byte[] open = member.clone();
                for (byte[] piece : Frames.pieces(member)) {
                    int check = headerCheckOf(piece);
                    if (check >= 0) {
                        System.arraycopy(unchecked, 0, open, start + check, unchecked.length);
                    }
                    start += piece.length;
                }
                members.add(open);
            }
        }
        byte[] mixed = Samples.join(Signals.tones("s16le", 1200, 2), Samples.text(600, 3), Samples.text(600, 3));
        for (String name : List.of("entropio-1", "entropio-4", "delta+huffman")) {
            Scheme scheme = Scheme.forName(name);
            Options options = Options.defaults().withBlockSize(600);
            members.add(Entropio.compress(mixed, scheme.codec(), scheme.applyTo(options)));
        }
        byte[] marked = Samples.join(Samples.noise(300, 4), Frames.marker(), Samples.noise(300, 4));
        members.add(Entropio.compress(marked, Level.LEVEL_3, Options.defaults().withIndependentBlocks(true)));
        members.add(Samples.join(members.get(0), members.get(2), members.get(6)));
        return members;
    }

    /** Where the piece holds the CRC of all before that, if it does. */
    private static int headerCheckOf(byte[] piece) {
        CRC32C crc = new CRC32C();
        for (int at = 1; at + 4 <= piece.length; at++) {
            crc.update(piece[at - 1]);
            if (Unaligned.getIntLE(piece, at) == (int) crc.getValue()) {
                return at;
            }
        }
        return -1;
    }

    private static List<byte[]> payloads(int only) {
        List<byte[]> inputs = new ArrayList<>();
        for (int id = 1; id <= Codec.values().length; id++) {
            for (byte[] data : List.of(
                    Samples.run(0, 40),
                    Samples.text(300, 1),
                    Samples.skewed(1500, 1),
                    Samples.text(5000, 2),
                    Samples.join(Samples.run(1, 33_000), Samples.skewed(2000, 3)))) {
                if (only != 0 && only != id) {
                    continue;
                }
                byte[] payload = new byte[data.length + BlockCodec.SLACK];
                int length = BlockTarget.create(id).encode(data, 0, data.length, payload);
                byte[] prefix = {(byte) (id - 1), (byte) (data.length >> 8), (byte) data.length};
                inputs.add(Samples.join(prefix, Arrays.copyOf(payload, Math.min(length, data.length))));
            }
        }
        return inputs;
    }
}

package entropio.testing;

import entropio.PresetDictionary;
import entropio.internal.bits.Varint;
import java.util.zip.CRC32C;

/** Messages that pass their check, whatever they hold. */
public final class ForgedMessages {
    private ForgedMessages() {}

    public static byte[] of(int kind, long length, byte[] payload, PresetDictionary dictionary) {
        byte[] header = new byte[1 + Varint.length(length)];
        header[0] = (byte) kind;
        Varint.write(length, header, 1);
        CRC32C crc = new CRC32C();
        crc.update(header);
        crc.update(payload);
        int check = (int) crc.getValue() ^ dictionary.id();
        header[0] = (byte) (32 * kind + (dictionary.id() & 31));
        return Samples.join(header, payload, new byte[] {(byte) check, (byte) (check >> 8), (byte) (check >> 16)});
    }
}

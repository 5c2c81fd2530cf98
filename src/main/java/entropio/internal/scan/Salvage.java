package entropio.internal.scan;

import entropio.error.CorruptDataException;
import entropio.error.ForeignFormatException;
import entropio.error.TrailingGarbageException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.block.BlockBuffer;
import entropio.internal.block.BlockDecoder;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Marker;
import entropio.internal.format.RecordReader;
import entropio.internal.format.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Writes out the intact blocks of a damaged file. After damage it scans for the next marker, and goes on from there. */
public final class Salvage {
    /** Told of each stretch of damage, in order. */
    public interface Visitor {
        void lost(long fileStart, long fileEnd, long dataStart, OptionalLong dataLength, String cause);
    }

    private final SeekableByteChannel file;
    private final OutputStream sink;
    private final ReadSettings settings;
    private final Visitor visitor;
    private final BlockDecoder decoder;
    private final BlockBuffer buffer = new BlockBuffer();

    /** The last record that was sound, if any. */
    private @Nullable BlockHeader lastSound;

    /** What opened the stretch of damage that is being crossed, and where. */
    private @Nullable IOException damage;

    private long damagePosition;

    /** Where the record that was tried last starts. */
    private long tried;

    /** Where the last scan found a marker; -1 before the first damage. */
    private long joinedAt = -1;

    private long written;
    private long knownLost;

    private Salvage(SeekableByteChannel file, OutputStream sink, ReadSettings settings, Visitor visitor) {
        this.file = file;
        this.sink = sink;
        this.settings = settings;
        this.visitor = visitor;
        this.decoder = new BlockDecoder(settings.dictionary());
    }

    public static void run(SeekableByteChannel file, OutputStream sink, ReadSettings settings, Visitor visitor)
            throws IOException {
        new Salvage(file, sink, settings, visitor).run();
    }

    private void run() throws IOException {
        RecordReader records = RecordReader.atStart(new ChannelInput(file, 0), settings, false);
        while (!copyUntilDamage(records)) {
            // A record that is only out of sequence is sound when read on its own, so each is tried once that way.
            long from = tried == joinedAt ? tried + 1 : tried;
            PushbackInputStream in = Marker.scannable(new ChannelInput(file, from));
            long passed = Marker.skipTo(in, Long.MAX_VALUE);
            if (passed < 0) {
                reportTail();
                return;
            }
            joinedAt = from + passed;
            records = RecordReader.atMarker(in, joinedAt, settings);
        }
    }

    /** Returns true if it reached the end of the file instead. */
    private boolean copyUntilDamage(RecordReader records) throws IOException {
        while (true) {
            BlockHeader header = null;
            try {
                header = records.next();
                if (header == null) {
                    return true;
                }
                if (header.kind() != BlockKind.END) {
                    settings.requireRoom(header, written);
                    if (joinedAt >= 0 && header.member().independent()) {
                        requireNoMarkerIn(header, records.source().position());
                    }
                    buffer.load(header, records);
                    buffer.decode(header, decoder);
                }
            } catch (CorruptDataException
                    | EOFException
                    | ForeignFormatException
                    | TrailingGarbageException
                    | UnsupportedFormatException fault) {
                tried = header != null ? header.position() : records.recordPosition();
                if (damage == null) {
                    damage = fault;
                    damagePosition = tried;
                }
                return false;
            }
            report(header.position(), lostBefore(header));
            sink.write(buffer.data, 0, header.length());
            written += header.length();
            lastSound = header;
        }
    }

    /** Else headers that each claim the rest of the file as their payload would have it read once for each of them. */
    private void requireNoMarkerIn(BlockHeader block, long payloadPosition) throws IOException {
        long resume = file.position();
        if (Marker.skipTo(Marker.scannable(new ChannelInput(file, payloadPosition)), block.payloadLength()) >= 0) {
            throw new CorruptDataException(
                    "the block at offset " + Wording.number(block.position()) + " is cut short by another");
        }
        file.position(resume);
    }

    /** The data between the last sound record and this one; unknown if a member's end was lost with it. */
    private OptionalLong lostBefore(BlockHeader next) {
        if (lastSound == null || lastSound.kind() == BlockKind.END) {
            return OptionalLong.of(next.dataOffset());
        }
        long gap = next.dataOffset() - (lastSound.dataOffset() + lastSound.length());
        return gap >= 0 && next.member().sameAs(lastSound.member()) ? OptionalLong.of(gap) : OptionalLong.empty();
    }

    private void reportTail() throws IOException {
        if (lastSound == null
                && (damage instanceof ForeignFormatException || damage instanceof UnsupportedFormatException)) {
            throw damage;
        }
        report(file.size(), OptionalLong.empty());
    }

    private void report(long fileEnd, OptionalLong dataLength) {
        if (damage != null) {
            visitor.lost(damagePosition, fileEnd, written + knownLost, dataLength, String.valueOf(damage.getMessage()));
            knownLost += dataLength.orElse(0);
            damage = null;
        }
    }
}

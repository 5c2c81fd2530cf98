package entropio.internal.scan;

import entropio.error.CorruptDataException;
import entropio.error.ForeignFormatException;
import entropio.error.TrailingGarbageException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.block.BlockReader;
import entropio.internal.block.DecodedBlock;
import entropio.internal.engine.ReadSettings;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import entropio.internal.format.Descriptor;
import entropio.internal.format.RecordReader;
import entropio.internal.format.Wording;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * Writes out the intact blocks of a damaged file. Past a damaged payload it follows the headers while they hold, which
 * keeps it out of any file that lies stored in the data. Where they do not, it scans for a marker or a magic number.
 */
public final class Salvage {
    private static final long NONE = -1;

    /** A record that was cut a little short may hold by chance, with the first bytes of what follows for its last. */
    private static final int OVERLAP = 8;

    private final SeekableByteChannel file;
    private final ScanningInput input;
    private final OutputStream sink;
    private final ReadSettings settings;
    private final LossReport report;
    private final BlockReader blocks;

    /** Where the first record since the last sound one starts: no length after that can be trusted. */
    private long firstUnproven = NONE;

    /** Where the last record that was tried on its own starts. */
    private long joinedAt = NONE;

    /** Whether a block of this ordinary member is lost, and with it the model that later ones were coded with. */
    private boolean modelLost;

    /** The length of all blocks that were decoded, whether or not they held. */
    private long decoded;

    /** The bytes of the file that have been parsed, counting each time. */
    private long parsed;

    private Salvage(SeekableByteChannel file, OutputStream sink, ReadSettings settings, LossReport report)
            throws IOException {
        this.file = file;
        this.input = new ScanningInput(new ChannelInput(file, 0), 0);
        this.sink = sink;
        this.settings = settings;
        this.report = report;
        this.blocks = settings.newBlockReader();
    }

    public static void run(
            SeekableByteChannel file, OutputStream sink, ReadSettings settings, LossReport.Visitor visitor)
            throws IOException {
        new Salvage(file, sink, settings, new LossReport(visitor)).run();
    }

    private void run() throws IOException {
        RecordReader records = RecordReader.atStart(input, this::admit, false);
        long start = 0;
        while (records != null && !copyWhileHeadersHold(records)) {
            parsed += records.position() - start;
            records = scanForStart();
            start = joinedAt;
        }
        report.end(file.size());
    }

    /** A member whose model is lacking is passed over, so that the others are still saved. */
    private void admit(Descriptor member, long position) throws IOException {
        try {
            settings.admit(member, position);
        } catch (UnsupportedFormatException lacking) {
            report.refused(lacking);
            throw lacking;
        }
    }

    private @Nullable RecordReader scanForStart() throws IOException {
        // A record that is only out of sequence is sound when read on its own, so each is tried once that way.
        moveTo(Math.max(joinedAt + 1, firstUnproven - OVERLAP));
        ScanningInput.Start found = input.skipToStart(Long.MAX_VALUE, true);
        joinedAt = input.position();
        firstUnproven = joinedAt;
        modelLost = false;
        return switch (found) {
            case MARKER -> RecordReader.atMarker(input, joinedAt, this::admit);
            case MAGIC -> RecordReader.atMember(input, joinedAt, this::admit);
            case NONE -> null;
        };
    }

    /** Returns true if it reached the end of the file. */
    private boolean copyWhileHeadersHold(RecordReader records) throws IOException {
        while (true) {
            BlockHeader header = null;
            DecodedBlock block;
            try {
                header = records.next();
                if (header == null) {
                    return true;
                }
                block = header.kind() == BlockKind.END ? null : tryBlock(header, records);
            } catch (CorruptDataException
                    | EOFException
                    | ForeignFormatException
                    | TrailingGarbageException
                    | UnsupportedFormatException fault) {
                noteFault(fault, header != null ? header.position() : records.recordPosition());
                return false;
            }
            if (block != null || header.kind() == BlockKind.END) {
                report.sound(header, records.memberPosition());
                firstUnproven = NONE;
                modelLost &= block != null;
            }
            if (block != null) {
                sink.write(block.bytes(), block.offset(), header.length());
            }
        }
    }

    /** Returns null for a block of an ordinary member that is lost, once its payload has been passed. */
    private @Nullable DecodedBlock tryBlock(BlockHeader header, RecordReader records) throws IOException {
        boolean independent = header.member().independent();
        // Else headers that each claim the rest of the file as their payload would have it read once for each of them.
        if (independent ? joinedAt != NONE : parsed > 2 * file.size()) {
            requireNoStartIn(header, !independent);
        }
        if (modelLost && header.needsEarlierBlocks()) {
            records.skipPayload(header);
            return null;
        }
        settings.requireRoom(header, decoded);
        decoded += header.length();
        try {
            return blocks.read(header, records);
        } catch (CorruptDataException fault) {
            // Its model must not learn from a later block, or start the next member.
            blocks.clear();
            if (independent) {
                joinedAt = header.position();
                throw fault;
            }
            noteFault(fault, header.position());
            modelLost = true;
            return null;
        }
    }

    private void requireNoStartIn(BlockHeader block, boolean magicToo) throws IOException {
        long payloadPosition = input.position();
        if (input.skipToStart(payloadPosition + block.payloadLength(), magicToo) != ScanningInput.Start.NONE) {
            throw new CorruptDataException(
                    "the block at offset " + Wording.number(block.position()) + " is cut short by another");
        }
        moveTo(payloadPosition);
    }

    private void noteFault(IOException fault, long position) {
        report.fault(fault, position);
        if (firstUnproven == NONE) {
            firstUnproven = position;
        }
    }

    private void moveTo(long position) throws IOException {
        if (input.moveTo(position)) {
            file.position(position);
        }
    }
}

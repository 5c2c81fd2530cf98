package entropio.internal.scan;

import entropio.error.ForeignFormatException;
import entropio.error.UnsupportedFormatException;
import entropio.internal.format.BlockHeader;
import entropio.internal.format.BlockKind;
import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Joins the faults that a salvage meets into stretches of damage, and works out how much data each has cost. */
public final class LossReport {
    /** Told of each stretch of damage, in order. */
    public interface Visitor {
        void lost(long fileStart, long fileEnd, long dataStart, OptionalLong dataLength, String cause);
    }

    private final Visitor visitor;

    /** The last record that was sound, if any. */
    private @Nullable BlockHeader lastSound;

    /** What opened the stretch of damage that is being crossed, and where. */
    private @Nullable IOException damage;

    private long damagePosition;

    /** Why the last header that was intact, and could not be used, was refused. */
    private @Nullable IOException refusal;

    /** The data that was saved, and that is known to be lost. */
    private long accountedFor;

    public LossReport(Visitor visitor) {
        this.visitor = visitor;
    }

    void fault(IOException fault, long position) {
        if (damage == null) {
            damage = fault;
            damagePosition = position;
        }
    }

    void refused(IOException why) {
        refusal = why;
    }

    /** Notes a sound record. Its member's header, if that was read, is at {@code memberPosition}. */
    void sound(BlockHeader record, long memberPosition) {
        boolean opensMember =
                lastSound == null ? memberPosition >= damagePosition : memberPosition > lastSound.position();
        if (damage != null && opensMember) {
            damagePosition = Math.min(damagePosition, memberPosition);
            close(damage, memberPosition, OptionalLong.empty());
        } else if (damage != null) {
            close(damage, record.position(), lostBefore(record));
        }
        accountedFor += record.length();
        lastSound = record;
    }

    /** Ends the report. If nothing was sound, and the file is not one that this reader takes, that is thrown. */
    void end(long fileSize) throws IOException {
        if (lastSound == null && refusal != null) {
            throw refusal;
        }
        if (lastSound == null
                && (damage instanceof ForeignFormatException || damage instanceof UnsupportedFormatException)) {
            throw damage;
        }
        if (damage != null) {
            close(damage, fileSize, OptionalLong.empty());
        }
    }

    /** The data between the last sound record and this one; unknown if a member's end was lost with it. */
    private OptionalLong lostBefore(BlockHeader next) {
        if (lastSound == null || lastSound.kind() == BlockKind.END) {
            return OptionalLong.of(next.dataOffset());
        }
        long gap = next.dataOffset() - (lastSound.dataOffset() + lastSound.length());
        return gap >= 0 && next.member().sameAs(lastSound.member()) ? OptionalLong.of(gap) : OptionalLong.empty();
    }

    private void close(IOException cause, long fileEnd, OptionalLong dataLength) {
        visitor.lost(damagePosition, fileEnd, accountedFor, dataLength, String.valueOf(cause.getMessage()));
        accountedFor += dataLength.orElse(0);
        damage = null;
    }
}

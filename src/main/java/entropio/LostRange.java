package entropio;

import java.util.OptionalLong;

/**
 * A stretch of a damaged file that {@link Entropio#recover} could not use, and the data that went with it.
 *
 * @param fileStart the offset of the stretch in the compressed file
 * @param fileEnd the offset just past it
 * @param dataStart where the lost bytes start in the original data; a lower bound after a loss of unknown length
 * @param dataLength how many bytes were lost, which is 0 if only framing was; unknown if the member's end was lost too
 * @param cause what was wrong at {@code fileStart}
 */
public record LostRange(long fileStart, long fileEnd, long dataStart, OptionalLong dataLength, String cause) {}

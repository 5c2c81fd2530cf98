package entropio.internal.codec.prefix;

import entropio.error.CorruptDataException;
import entropio.internal.bits.BitPacker;
import entropio.internal.bits.BitUnpacker;

/** A way to choose a segment's code and to tell the decoder of it. The next call overwrites the code returned. */
interface PrefixDesign {
    /** An upper bound on the heap that an instance holds. */
    int MEMORY = (32 << 10) + Codebook.MEMORY;

    /** Builds a code for 256 counts, and writes what the decoder needs to build it too. */
    Codebook write(int[] counts, BitPacker out);

    /** Builds the code of a segment of {@code length} bytes. */
    Codebook read(BitUnpacker in, int length) throws CorruptDataException;
}

package entropio.internal.block;

import entropio.internal.format.BlockHeader;

/** Where a block's bytes go. It is asked only if they need a place, so that a buffer need not be made in vain. */
interface Destination {
    /** A place with room for the block. */
    DecodedBlock placeFor(BlockHeader block);

    /** How many bytes the caller has made room for, from this block on; or 0 if it has made none. */
    default int room() {
        return 0;
    }
}

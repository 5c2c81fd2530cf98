package entropio.internal.block;

import entropio.internal.format.BlockHeader;

/** A block's bytes, which start at {@code bytes[offset]} and are only lent. Outside this package they are verified. */
@SuppressWarnings("ArrayRecordComponent") // A view, which is never compared.
public record DecodedBlock(BlockHeader header, byte[] bytes, int offset) {}

package entropio.internal.codec.prefix;

/** A length-limited canonical Huffman code for each segment. See docs/format/huffman.md. */
public final class HuffmanCodec extends SegmentedCodec {
    @Override
    CodeDesign newDesign() {
        return new HuffmanDesign();
    }
}

package entropio.internal.codec.tunstall;

import static entropio.internal.bits.Branchless.maskIfBelow;

import entropio.internal.bits.BitPacker;
import entropio.internal.construction.TunstallTree;

/** Cuts bytes into the words of a tree, and writes their numbers. */
final class WordParser {
    private static final int CHUNK = 1024;

    private byte[] letters = new byte[0];

    /** The words that ended in the last chunk. */
    private char[] words = new char[0];

    /** Where the word in progress has got to. */
    private int node;

    /** Every byte must be a letter of the tree. Stops early once the payload is as long as the block. */
    void parse(TunstallTree tree, int width, byte[] data, int offset, int length, BitPacker out) {
        if (words.length == 0) {
            words = new char[CHUNK];
            letters = new byte[256];
        }
        for (int letter = 0; letter < tree.letters(); letter++) {
            letters[tree.symbol(letter)] = (byte) letter;
        }
        node = 0;
        for (int done = 0; done < length && out.end() < length; done += CHUNK) {
            write(cut(tree, data, offset + done, offset + Math.min(length, done + CHUNK)), width, out);
        }
        if (node != 0) {
            // The reader knows the length, so any word that starts so will do.
            int link = node;
            while (link >= 0) {
                link = tree.child(link, 0);
            }
            out.write(~link, width);
        }
    }

    /** Where words end cannot be guessed, so every link is stored, and only a leaf's is kept. Returns their number. */
    private int cut(TunstallTree tree, byte[] data, int from, int to) {
        int current = node;
        int count = 0;
        for (int i = from; i < to; i++) {
            int link = tree.child(current, letters[data[i] & 0xFF] & 0xFF);
            int ifLeaf = maskIfBelow(link, 0);
            words[count] = (char) ~link;
            count -= ifLeaf;
            current = link & ~ifLeaf;
        }
        node = current;
        return count;
    }

    private void write(int count, int width, BitPacker out) {
        int i = 0;
        for (; i < count - 2; i += 3) {
            out.write(words[i] | (long) words[i + 1] << width | (long) words[i + 2] << (2 * width), 3 * width);
        }
        for (; i < count; i++) {
            out.write(words[i], width);
        }
    }
}

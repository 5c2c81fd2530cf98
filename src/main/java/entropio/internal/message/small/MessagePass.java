package entropio.internal.message.small;

/**
 * One pass of the model over one message, with all that the message teaches it. Each byte is first guessed, which
 * settles most of them in one binary step. Only a byte that was guessed wrong is spelled out in eight more.
 */
final class MessagePass {
    /** A message's own tables have two to four places a byte, within these powers of two. */
    private static final int MIN_OWN_BITS = 8;

    private static final int MAX_OWN_BITS = 18;

    private final TallyTable tallies;
    private final MessageContexts contexts;
    private final Echo echo;
    private final Guesser guesser;
    private final Speller speller;
    private final boolean reads;
    private final byte[] message;
    private final int start;
    private final int length;

    /** The pass changes {@code weights}, and if its decisions are learned, {@code bits}. */
    MessagePass(
            TallyTable tallies,
            BitEvidence bits,
            int[] weights,
            Decisions decisions,
            byte[] message,
            int start,
            int length) {
        int digits = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        int ownBits = Math.max(MIN_OWN_BITS, Math.min(MAX_OWN_BITS, digits + 1));
        this.tallies = tallies;
        this.message = message;
        this.start = start;
        this.length = length;
        reads = decisions.areRead();
        contexts = new MessageContexts(length);
        echo = new Echo(message, start, ownBits);
        guesser = new Guesser(tallies, ownBits, echo, weights, decisions);
        speller = new Speller(bits, ownBits, weights, decisions);
    }

    void run() {
        for (int at = 0; at < length; at++) {
            int value = code(message[start + at] & 0xFF);
            if (reads) {
                message[start + at] = (byte) value;
            }
            contexts.add(value);
            echo.advance(at + 1, contexts.last(Echo.MIN_LENGTH));
        }
    }

    /** Returns the byte. A reader ignores {@code actual}. */
    private int code(int actual) {
        int longest = tallies.get(contexts.longest());
        boolean sure = Guesser.isSure(longest);
        if (sure && guesser.confirmSure(longest, actual)) {
            return TallyTable.lead(longest);
        }
        int best = guesser.gather(contexts, longest);
        int guess = sure ? TallyTable.lead(longest) : best;
        int value = !sure && guesser.confirm(guess, actual)
                ? guess
                : speller.spell(contexts, guess, guesser.runnerUp(guess), actual);
        guesser.learn(value, contexts);
        return value;
    }
}

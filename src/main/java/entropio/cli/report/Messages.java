package entropio.cli.report;

/** Remarks and errors, a line each on standard error, so that standard output holds only results. */
public final class Messages {
    private Messages() {}

    /** Prints an error or a warning. */
    public static void problem(String text) {
        note("entropio: " + text);
    }

    /** {@return the heap's size and how to raise it, to end an error with} */
    public static String heapAdvice() {
        String how = System.getProperty("entropio.home") == null ? "java -Xmx" : "ENTROPIO_JAVA_OPTS=-Xmx";
        return "the Java heap is " + Figures.size(Runtime.getRuntime().maxMemory()) + "; raise it with " + how + "SIZE";
    }

    /** Prints a remark. */
    public static void note(String text) {
        System.err.println(SafeText.terminal(text));
    }
}

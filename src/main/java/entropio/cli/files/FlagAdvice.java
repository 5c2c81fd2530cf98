package entropio.cli.files;

import entropio.cli.io.FileException;
import entropio.cli.report.Figures;
import entropio.cli.report.Messages;
import entropio.error.DictionaryException;
import entropio.error.MemoryLimitException;
import entropio.error.OutputLimitException;
import java.io.IOException;
import java.util.HexFormat;

/** Where the library's message would point to its API, this one points to the flag. */
final class FlagAdvice {

    private FlagAdvice() {}

    static FileException on(Object file, IOException failure) {
        if (failure instanceof MemoryLimitException memory) {
            return new FileException(file, onMemory(memory));
        } else if (failure instanceof OutputLimitException output) {
            return new FileException(
                    file, "decodes to more than " + Figures.size(output.limit()) + "; raise --max-output");
        } else if (failure instanceof DictionaryException dictionary) {
            return new FileException(
                    file,
                    "needs the dictionary that it was written with (id "
                            + HexFormat.of().toHexDigits(dictionary.wantedId()) + "); name that file with -D");
        }
        return FileException.of(file, failure);
    }

    private static String onMemory(MemoryLimitException memory) {

        String need = "needs " + Figures.size(memory.needed());
        boolean heapIsShort = memory.needed() <= memory.limit()
                || memory.needed() > Runtime.getRuntime().maxMemory() / 4 * 3;
        return heapIsShort
                ? need + " of memory; " + Messages.heapAdvice()
                : need + " to decode and the limit is " + Figures.size(memory.limit()) + "; raise it with "
                        + LibraryOptions.memoryFlag(memory.needed()) + " or more";
    }
}

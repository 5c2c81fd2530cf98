package entropio.cli.train;

import entropio.cli.io.FileException;
import entropio.cli.io.Folders;
import entropio.cli.io.InputFile;
import entropio.cli.report.UserException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

/** Turns what the user named into samples. */
final class SampleReader {
    private static final String UTF_8_MARK = "efbbbf";
    private static final List<String> UTF_16_MARKS = List.of("fffe", "feff");

    private SampleReader() {}

    /** The inputs that paths name, with each folder's files in the order of their names. */
    static List<InputFile> inputs(List<Path> paths) throws IOException {
        List<InputFile> inputs = new ArrayList<>();
        for (Path path : paths) {
            if (!Files.isDirectory(path)) {
                inputs.add(InputFile.of(path.toString()));
                continue;
            }
            for (Path file : Folders.filesUnder(path)) {
                inputs.add(InputFile.of(file));
            }
        }
        return inputs;
    }

    /** The samples that are not empty: each input, or each line without its end. */
    static List<byte[]> read(List<InputFile> inputs, boolean byLine) throws IOException {
        List<byte[]> samples = new ArrayList<>();
        for (InputFile input : inputs) {
            byte[] content;
            try (InputStream in = input.open()) {
                content = in.readAllBytes();
            } catch (IOException failure) {
                throw FileException.of(input.toString(), failure);
            }
            if (byLine) {
                addLines(input, content, samples);
            } else if (content.length > 0) {
                samples.add(content);
            }
        }
        return samples;
    }

    private static void addLines(InputFile input, byte[] text, List<byte[]> samples) {
        String opening = HexFormat.of().formatHex(text, 0, Math.min(text.length, 3));
        if (UTF_16_MARKS.stream().anyMatch(opening::startsWith)) {
            throw new UserException(input + " is UTF-16, and a dictionary must hold the bytes that messages will have;"
                    + " save it as UTF-8, or give each message a file");
        }
        int start = opening.equals(UTF_8_MARK) ? 3 : 0;
        for (int at = start; at <= text.length; at++) {
            if (at == text.length || text[at] == '\n' || text[at] == '\r') {
                if (at > start) {
                    samples.add(Arrays.copyOfRange(text, start, at));
                }
                start = at + 1;
            }
        }
    }
}

package entropio.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;

/** A compressed file that Hadoop's own line reader reads, a split at a time. Records are Latin-1, so any byte will do. */
final class SplitFile {
    private static final TaskAttemptContext TASK = task();

    private final org.apache.hadoop.fs.Path path;
    private final int length;
    private final byte[] delimiter;

    /** An empty delimiter stands for Hadoop's default: LF, CR or CRLF. */
    SplitFile(Path folder, byte[] content, String delimiter) throws IOException {
        this.path = new org.apache.hadoop.fs.Path(
                Files.write(folder.resolve("records.eio"), content).toUri());
        this.length = content.length;
        this.delimiter = delimiter.getBytes(ISO_8859_1);
    }

    int length() {
        return length;
    }

    List<String> read(int start, int end) throws IOException {
        List<String> records = new ArrayList<>();
        try (var reader = new LineRecordReader(delimiter.length == 0 ? null : delimiter)) {
            reader.initialize(new FileSplit(path, start, end - start, null), TASK);
            while (reader.nextKeyValue()) {
                records.add(new String(reader.getCurrentValue().copyBytes(), ISO_8859_1));
            }
        }
        return records;
    }

    /** The records of the two splits that meet at an offset. */
    List<String> readSplitAt(int offset) throws IOException {
        List<String> records = read(0, offset);
        records.addAll(read(offset, length));
        return records;
    }

    /** The records of all splits of one size. */
    List<String> readInSplitsOf(int size) throws IOException {
        List<String> records = new ArrayList<>();
        for (int start = 0; start < length; start += size) {
            records.addAll(read(start, Math.min(start + size, length)));
        }
        return records;
    }

    private static TaskAttemptContext task() {
        var configuration = new Configuration(false);
        configuration.set("fs.file.impl", RawLocalFileSystem.class.getName());
        // Shorter than some blocks, so that the reader refills both inside blocks and at their edges.
        configuration.setInt("io.file.buffer.size", 24);
        return new TaskAttemptContextImpl(configuration, new TaskAttemptID());
    }
}

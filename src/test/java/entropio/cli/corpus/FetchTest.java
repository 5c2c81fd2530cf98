package entropio.cli.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import entropio.cli.io.Folders;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class FetchTest {
    private static final List<CorpusFile> MANIFEST = List.of(
            new CorpusFile(Corpus.CALGARY, "one", CorpusFile.hash("first".getBytes(UTF_8))),
            new CorpusFile(Corpus.CALGARY, "two", CorpusFile.hash("second".getBytes(UTF_8))));

    private final ByteArrayOutputStream errors = new ByteArrayOutputStream();
    private final PrintStream standardError = System.err;
    private final AtomicInteger requests = new AtomicInteger();
    private HttpServer server;

    @TempDir
    Path to;

    @TempDir
    Path local;

    @BeforeEach
    void start() throws IOException {
        System.setErr(new PrintStream(errors, true, UTF_8));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.start();
    }

    @AfterEach
    void stop() {
        System.setErr(standardError);
        server.stop(0);
    }

    @Test
    void filesAreMatchedByBaseNameAndDownloadedOnce() throws IOException {
        serve(zip("../deep/ONE", "first", "two", "second", "stray", "x"), 0);
        assertThat(fetch(address())).isZero();
        assertThat(fetch(address())).isZero();

        assertThat(requests).hasValue(1);
        assertThat(Folders.filesUnder(to)).containsExactly(to.resolve("calgary/one"), to.resolve("calgary/two"));
        assertThat(to.resolve("calgary/one")).hasContent("first");
    }

    @Test
    void aCutDownloadKeepsNothing() throws IOException {
        serve(zip("one", "first", "two", "second"), 30);
        assertThat(fetch(address())).isOne();
        assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("calgary.zip", "cut short");
        assertThat(to).isEmptyDirectory();
    }

    @Test
    void aFileWithTheWrongHashIsNotKept() throws IOException {
        serve(zip("one", "first", "two", "altered"), 0);
        assertThat(fetch(address())).isOne();
        assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("calgary/two", "SHA-256");
        assertThat(Folders.filesUnder(to)).containsExactly(to.resolve("calgary/one"));
    }

    @Test
    void aMissingArchiveOrAnErrorPageIsNamed() throws IOException {
        assertThat(fetch(address())).isOne();
        serve("<html>Sign in first</html>".getBytes(UTF_8), 0);
        assertThat(fetch(address())).isOne();
        assertThat(errors.toString(UTF_8)).hasLineCount(2).containsSubsequence("HTTP 404", "not a zip");
    }

    @Test
    void aFolderMayHoldLooseFilesAndArchivesAndMendsDamage() throws IOException {
        Files.writeString(Files.createDirectory(to.resolve("calgary")).resolve("one"), "damaged");
        Files.writeString(local.resolve("one"), "first");
        Files.write(local.resolve("calgary.zip"), zip("two", "second"));
        assertThat(fetch(local.toString())).isZero();
        assertThat(to.resolve("calgary/one")).hasContent("first");
    }

    @Test
    void aTarballThatLacksAFileSaysWhich() throws IOException {
        Path tarball = local.resolve("some.tgz");
        try (var tar = new TarArchiveOutputStream(new GZIPOutputStream(Files.newOutputStream(tarball)))) {
            TarArchiveEntry entry = new TarArchiveEntry("x/one");
            entry.setSize(5);
            tar.putArchiveEntry(entry);
            tar.write("first".getBytes(UTF_8));
            tar.closeArchiveEntry();
        }
        assertThat(fetch(tarball.toString())).isOne();
        assertThat(errors.toString(UTF_8)).contains("lacks two");
        assertThat(to.resolve("calgary/one")).hasContent("first");
    }

    private int fetch(String from) {
        return new CommandLine(new FetchCommand(MANIFEST))
                .setOut(new PrintWriter(new StringWriter()))
                .execute("--from", from, "--to", to.toString());
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/mirror";
    }

    private void serve(byte[] body, int withheld) {
        server.createContext("/mirror/calgary.zip", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body, 0, body.length - withheld);
            exchange.getResponseBody().flush();
            exchange.getResponseBody().close();
        });
    }

    private static byte[] zip(String... namesAndContents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < namesAndContents.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndContents[i]));
                zip.write(namesAndContents[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }
}

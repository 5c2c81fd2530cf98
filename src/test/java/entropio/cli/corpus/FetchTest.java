package entropio.cli.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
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
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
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
    void aRefusalPointsToAnotherSource() {
        server.createContext("/", exchange -> exchange.sendResponseHeaders(403, -1));
        assertThat(fetch(address())).isOne();
        assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("HTTP 403", "--from");
    }

    @Test
    void aRedirectToHttpsIsFollowedAndTheHashDecides() throws Exception {
        SSLContext tls = selfSigned();
        HttpsServer secure =
                HttpsServer.create(new InetSocketAddress(server.getAddress().getAddress(), 0), 0);
        secure.setHttpsConfigurator(new HttpsConfigurator(tls));
        byte[] archive = zip("one", "first", "two", "altered");
        secure.createContext("/moved.zip", exchange -> {
            exchange.sendResponseHeaders(200, archive.length);
            exchange.getResponseBody().write(archive);
            exchange.close();
        });
        redirect("/mirror/calgary.zip", "../hop");
        redirect("/hop", "https://127.0.0.1:" + secure.getAddress().getPort() + "/moved.zip");
        SSLSocketFactory usual = HttpsURLConnection.getDefaultSSLSocketFactory();
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
        secure.start();
        try {
            assertThat(fetch(address())).isOne();
        } finally {
            secure.stop(0);
            HttpsURLConnection.setDefaultSSLSocketFactory(usual);
        }
        assertThat(errors.toString(UTF_8)).hasLineCount(1).contains("calgary/two", "SHA-256");
        assertThat(Folders.filesUnder(to)).containsExactly(to.resolve("calgary/one"));
    }

    @Test
    void aRedirectInACircleOrOffTheWebIsRefused() throws IOException {
        redirect("/mirror/calgary.zip", "calgary.zip");
        redirect(
                "/mirror/other/calgary.zip",
                Files.write(local.resolve("all.zip"), zip("one", "first"))
                        .toUri()
                        .toString());
        assertThat(fetch(address())).isOne();
        assertThat(fetch(address() + "/other")).isOne();
        assertThat(errors.toString(UTF_8)).containsSubsequence("more than 10 times", "no http or https address");
        assertThat(to).isEmptyDirectory();
    }

    @Test
    void figuresCanSayWhichFilesTheyCover() throws IOException {
        Path large = Files.createDirectory(to.resolve("large"));
        Files.createFile(large.resolve("bible.txt"));
        Files.createFile(large.resolve("world192.txt"));
        assertThat(Corpus.LARGE.coverage(to)).isEqualTo("large without E.coli");
        Files.createFile(large.resolve("E.coli"));
        assertThat(Corpus.LARGE.coverage(to)).isEqualTo("large, all 3 files");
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

    private void redirect(String path, String location) {
        server.createContext(path, exchange -> {
            exchange.getResponseHeaders().set("Location", location);
            exchange.sendResponseHeaders(301, -1);
            exchange.close();
        });
    }

    /** {@return a context that has a new certificate for the loopback address, and trusts only that} */
    private SSLContext selfSigned() throws Exception {
        String password = "for-one-test";
        Path file = local.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/keytool"));
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=test", "-ext", "san=ip:127.0.0.1"));
        command.addAll(List.of("-keystore", file.toString(), "-storepass", password));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();

        KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
        KeyManagerFactory keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keys.init(store, password.toCharArray());
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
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

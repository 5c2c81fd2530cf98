package entropio.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import entropio.Entropio;
import entropio.testing.Recipe;
import entropio.testing.Samples;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HttpUploadTest {
    private static final int TEMPORARY_REDIRECT = 307;
    private static final int CREATED = 201;

    @Test
    void bodyArrivesCompressedAndAgainAfterARedirect(@TempDir Path classes, @TempDir Path folder) throws Exception {
        byte[] text = Samples.text(400_000, 1);
        Path file = Files.write(folder.resolve("notes.txt"), text);
        List<byte[]> bodies = new CopyOnWriteArrayList<>();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            bodies.add(exchange.getRequestBody().readAllBytes());
            exchange.getResponseHeaders().set("Location", "/moved");
            exchange.sendResponseHeaders(bodies.size() == 1 ? TEMPORARY_REDIRECT : CREATED, -1);
            exchange.close();
        });
        server.start();
        try (var recipe = Recipe.compile("An HTTP upload", classes)) {
            var address = server.getAddress();
            var target = new URI(
                    "http", null, address.getAddress().getHostAddress(), address.getPort(), "/notes", null, null);
            var request = (HttpRequest) recipe.loadClass("Uploads")
                    .getMethod("compressed", URI.class, Path.class)
                    .invoke(null, target, file);
            HttpClient client = HttpClient.newBuilder()
                    .proxy(HttpClient.Builder.NO_PROXY)
                    .followRedirects(HttpClient.Redirect.NORMAL)
                    .build();
            assertThat(client.send(request, BodyHandlers.discarding()).statusCode())
                    .isEqualTo(CREATED);
        } finally {
            server.stop(0);
        }
        assertThat(bodies).hasSize(2).allSatisfy(body -> {
            assertThat(body).hasSizeLessThan(text.length / 2);
            assertThat(Entropio.decompress(body)).isEqualTo(text);
        });
    }
}

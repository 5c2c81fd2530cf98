package entropio.cli.corpus;

import entropio.cli.report.Figures;
import entropio.cli.report.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Set;

/** Fetches one archive over HTTP into memory, whole or not at all. */
final class Download {
    /** Several times the largest corpus. */
    private static final int LIMIT = 32 << 20;

    private static final int TIMEOUT_MILLIS = 30_000;

    private static final int MOST_REDIRECTS = 10;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private Download() {}

    /** Follows redirects itself, since the JDK stops at one between http and https. The hashes vouch for the bytes. */
    static byte[] of(URI start, String name) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.setInstanceFollowRedirects(false);
            try {
                int status = connection.getResponseCode();
                String location = connection.getHeaderField("Location");
                if (status == HttpURLConnection.HTTP_OK) {
                    return body(connection, name);
                } else if (!REDIRECTS.contains(status) || location == null) {
                    throw new IOException("the server answered HTTP " + status);
                }
                address = redirected(address, location);
            } catch (UnknownHostException unknown) {
                throw new IOException("the host " + address.getHost() + " cannot be found", unknown);
            } finally {
                connection.disconnect();
            }
        }
        throw new IOException("the server redirects more than " + MOST_REDIRECTS + " times");
    }

    private static URI redirected(URI from, String location) throws IOException {
        try {
            URI to = from.resolve(new URI(location.replace(" ", "%20")));
            if (String.valueOf(to.getScheme()).matches("(?i)https?")
                    && to.getHost() != null
                    && to.getPort() <= 0xFFFF) {
                return to;
            }
        } catch (URISyntaxException invalid) {
            // Refused below, like any other address that is no web address.
        }
        throw new IOException("the server redirects to " + location + ", which is no http or https address");
    }

    private static byte[] body(HttpURLConnection connection, String name) throws IOException {
        long promised = connection.getContentLengthLong();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = connection.getInputStream();
                Progress progress = Progress.ofBytes(name, promised, true)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                if (Math.max(promised, body.size() + count) > LIMIT) {
                    throw new IOException("the download is over " + Figures.size(LIMIT) + ", too large for a corpus");
                }
                body.write(buffer, 0, count);
                progress.advance(count);
            }
        }
        if (body.size() < promised) {
            throw new IOException("the download was cut short, after " + Figures.count(body.size()) + " of "
                    + Figures.count(promised) + " bytes");
        }
        return body.toByteArray();
    }
}

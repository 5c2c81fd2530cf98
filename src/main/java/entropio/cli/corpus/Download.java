package entropio.cli.corpus;

import entropio.cli.report.Figures;
import entropio.cli.report.Progress;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;

/** Fetches one archive over HTTP into memory, whole or not at all. */
final class Download {
    /** Several times the largest corpus. */
    private static final int LIMIT = 32 << 20;

    private static final int TIMEOUT_MILLIS = 30_000;

    private Download() {}

    static byte[] of(URI address, String name) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout(TIMEOUT_MILLIS);
        connection.setReadTimeout(TIMEOUT_MILLIS);
        try {
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                throw new IOException("the server answered HTTP " + status);
            }
            return body(connection, name);
        } catch (UnknownHostException unknown) {
            throw new IOException("the host cannot be found; --from takes a local folder or archive", unknown);
        } finally {
            connection.disconnect();
        }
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

package dev.eciton.types.net;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import org.jspecify.annotations.Nullable;

/** The answer to a {@link UrlRequest}. The caller closes it. */
public final class UrlResponse implements Closeable {
    private final URLConnection connection;
    private final int status;
    private @Nullable InputStream body;

    UrlResponse(URLConnection connection) throws IOException {
        this.connection = connection;
        if (connection instanceof HttpURLConnection http) {
            status = http.getResponseCode();
        } else {
            body = connection.getInputStream();
            status = HttpURLConnection.HTTP_OK;
        }
    }

    /** The URL that answered, after any redirects. */
    public URL url() {
        return connection.getURL();
    }

    public boolean isHttp() {
        return connection instanceof HttpURLConnection;
    }

    /** The HTTP status, or -1 for an answer that is no HTTP. With another protocol it is 200. */
    public int status() {
        return status;
    }

    public @Nullable String header(String name) {
        return connection.getHeaderField(name);
    }

    /** The length of the body in bytes, or -1. */
    public long length() {
        return connection.getContentLengthLong();
    }

    /** Milliseconds since 1970, or 0. */
    public long lastModified() {
        return connection.getLastModified();
    }

    /**
     * The content, unbuffered.
     *
     * @throws IOException if the status is 400 or more
     */
    public InputStream body() throws IOException {
        if (body == null) {
            if (status >= HttpURLConnection.HTTP_BAD_REQUEST) {
                throw new IOException("The server answered " + connection.getHeaderField(0));
            }
            body = connection.getInputStream();
        }
        return body;
    }

    /** Gives up the connection, or leaves it to the next request if the body is empty or has been read. */
    @Override
    public void close() throws IOException {
        if (body != null) {
            body.close();
        } else if (connection instanceof HttpURLConnection http) {
            InputStream error = http.getErrorStream();
            if (error != null) {
                error.close();
            } else if (length() != 0) {
                http.disconnect();
            }
        }
    }
}

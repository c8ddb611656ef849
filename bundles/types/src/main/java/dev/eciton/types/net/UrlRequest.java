package dev.eciton.types.net;

import dev.eciton.api.Project;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileReplacement;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.ProtocolException;
import java.net.Proxy;
import java.net.URL;
import java.net.URLConnection;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to ask for a URL of any protocol. It uses the JDK's URL connections, which start fast and obey the JVM's proxies
 * and URL handlers. Each use is noted as an effect of the task. Only {@link #abort()} is thread-safe.
 */
public final class UrlRequest {
    private static final int MOST_REDIRECTS = 25;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final FileAccess files;
    private final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private String method = "GET";
    private @Nullable String authorization;
    private boolean authorizeRedirects;
    private boolean followRedirects = true;
    private boolean lenient;
    private Consumer<String> redirectLog = message -> {};
    private boolean useCaches = true;
    private @Nullable Proxy proxy;
    private int connectTimeout;
    private int readTimeout;
    private long ifModifiedSince;
    private long bodyLength;
    private FileReplacement.@Nullable Content body;
    private volatile @Nullable HttpURLConnection current;

    /** Without a project, nothing is noted. */
    public UrlRequest(@Nullable Project project) {
        files = FileAccess.of(project);
    }

    /** Sets the HTTP method. {@link #send} throws a {@link ProtocolException} for one that the JDK does not know. */
    public UrlRequest method(String name) {
        method = name;
        return this;
    }

    public UrlRequest header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Sets the {@code Authorization} header, and whether it goes to where a redirect leads too. */
    public UrlRequest authorization(@Nullable String value, boolean onRedirects) {
        authorization = value;
        authorizeRedirects = onRedirects;
        return this;
    }

    /** Sets whether redirects are followed, within a protocol and to HTTPS; by default they are. */
    public UrlRequest followRedirects(boolean follow) {
        followRedirects = follow;
        return this;
    }

    /** Lets a redirect lead from HTTPS to HTTP, and takes one that has no location for the answer. */
    public UrlRequest lenientRedirects() {
        lenient = true;
        return this;
    }

    /** Sets who gets a line for each redirect. */
    public UrlRequest logRedirects(Consumer<String> log) {
        redirectLog = log;
        return this;
    }

    /** Sets whether proxies may answer from their caches; by default they may. */
    public UrlRequest useCaches(boolean use) {
        useCaches = use;
        return this;
    }

    /** Sets the way to the server; null, the default, leaves that to the JVM. */
    public UrlRequest proxy(@Nullable Proxy through) {
        proxy = through;
        return this;
    }

    /** Sets the milliseconds to wait for a connection; 0, the default, is no limit. */
    public UrlRequest connectTimeout(int millis) {
        connectTimeout = millis;
        return this;
    }

    /** Sets the milliseconds to wait for each read; 0, the default, is no limit. */
    public UrlRequest readTimeout(int millis) {
        readTimeout = millis;
        return this;
    }

    /** Asks only for what has changed since a time, in milliseconds since 1970; 0 asks for anything. */
    public UrlRequest ifModifiedSince(long millis) {
        ifModifiedSince = millis;
        return this;
    }

    /** Sets the body to send, which is written anew after a redirect. */
    public UrlRequest body(long length, FileReplacement.Content content) {
        bodyLength = length;
        body = content;
        return this;
    }

    /**
     * Sends the request. An HTTP error is an answer like any other.
     *
     * @throws RedirectException if a redirect has no location, an unsafe one, or no end
     */
    public UrlResponse send(URL start) throws IOException {
        URL url = files.read(start);
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            UrlResponse response = new UrlResponse(open(url, redirects == 0 || authorizeRedirects));
            if (!followRedirects
                    || !REDIRECTS.contains(response.status())
                    || (lenient && response.header("Location") == null)) {
                return response;
            }
            try (response) {
                url = redirect(url, response);
            }
        }
        throw new RedirectException(start + " redirects more than " + MOST_REDIRECTS + " times", true);
    }

    private URL redirect(URL from, UrlResponse response) throws IOException {
        String location = response.header("Location");
        if (location == null) {
            throw new RedirectException(
                    from + " redirects with status " + response.status() + ", but gives no Location", false);
        }
        boolean permanent = response.status() == HttpURLConnection.HTTP_MOVED_PERM;
        redirectLog.accept(from + (permanent ? " permanently" : "") + " moved to " + location);
        URL to = new URL(from, location);
        boolean http = to.getProtocol().equals("http");
        if (to.getProtocol().equals("https")
                || (http && (lenient || from.getProtocol().equals("http")))) {
            return to;
        }
        throw new RedirectException(
                from + " redirects to " + to + (http ? ", which is not encrypted" : ", which is no web address"), true);
    }

    private URLConnection open(URL url, boolean authorize) throws IOException {
        URLConnection connection = proxy == null ? url.openConnection() : url.openConnection(proxy);
        // The JDK would keep a cached jar open, and serve it stale, for the life of the process.
        connection.setUseCaches(useCaches && connection instanceof HttpURLConnection);
        connection.setIfModifiedSince(ifModifiedSince);
        connection.setConnectTimeout(connectTimeout);
        connection.setReadTimeout(readTimeout);
        if (authorize && authorization != null) {
            connection.setRequestProperty("Authorization", authorization);
        }
        headers.forEach(connection::setRequestProperty);
        if (connection instanceof HttpURLConnection http) {
            current = http;
            http.setInstanceFollowRedirects(false);
            http.setRequestMethod(method);
            if (body != null) {
                http.setFixedLengthStreamingMode(bodyLength);
            }
        }
        if (body != null) {
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                body.writeTo(out);
            }
        }
        return connection;
    }

    /** Breaks off an HTTP request that another thread waits for. It may itself wait for that thread's read. */
    public void abort() {
        HttpURLConnection connection = current;
        if (connection != null) {
            connection.disconnect();
        }
    }
}

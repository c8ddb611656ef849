package dev.eciton.types.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.URLProvider;
import java.io.File;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLConnection;
import java.util.Set;
import org.jspecify.annotations.Nullable;

@Doc("What a URL leads to.")
public final class UrlResource extends Resource implements URLProvider {
    private static final int MOST_REDIRECTS = 25;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private @Nullable URL url;
    private @Nullable URL baseURL;
    private @Nullable String relativePath;
    private volatile @Nullable Probe lastProbe;

    /** What one connection told, and for which task. */
    private record Probe(@Nullable Task task, long size, long lastModified) {}

    public UrlResource() {}

    public UrlResource(URL url) {
        this.url = url;
    }

    @Doc("The URL.")
    public void setURL(URL url) {
        checkAttributesAllowed();
        this.url = url;
    }

    @Doc("A file, in place of its URL.")
    public void setFile(File file) throws MalformedURLException {
        setURL(URI.create(file.toURI().toASCIIString()).toURL());
    }

    @Doc("The URL that relativePath is resolved against.")
    public void setBaseURL(URL baseURL) {
        checkAttributesAllowed();
        this.baseURL = baseURL;
    }

    @Doc("A path relative to baseURL.")
    public void setRelativePath(String relativePath) {
        checkAttributesAllowed();
        this.relativePath = relativePath;
    }

    @Override
    public URL getURL() {
        if (isReference()) {
            return getCheckedRef(URLProvider.class).getURL();
        }
        if (url != null) {
            if (baseURL != null || relativePath != null) {
                throw new BuildException(
                        "can't define URL and " + (baseURL != null ? "baseURL" : "relativePath") + " attribute",
                        getLocation());
            }
            return url;
        }
        try {
            return new URL(
                    required(baseURL, "URL not set"),
                    required(relativePath, "must provide relativePath attribute when using baseURL."));
        } catch (MalformedURLException e) {
            throw new BuildException(
                    "Cannot resolve " + relativePath + " against " + baseURL + ": " + e.getMessage(), e, getLocation());
        }
    }

    @Override
    public String getName() {
        String path = getURL().getFile();
        return path.isEmpty() ? path : path.substring(1);
    }

    @Override
    public boolean isDirectory() {
        return getName().endsWith("/");
    }

    @Override
    public boolean isExists() {
        return (isReference() || url != null || baseURL != null) && probe() != null;
    }

    @Override
    public long getLastModified() {
        Probe probe = probe();
        return probe == null ? UNKNOWN_DATETIME : probe.lastModified();
    }

    @Override
    public long getSize() {
        Probe probe = probe();
        return probe == null ? 0 : probe.size();
    }

    /** Gives null if the URL cannot be read. A server that has answered is asked once in each task. */
    private @Nullable Probe probe() {
        Task task = hasProject() ? getProject().getCurrentTask() : null;
        Probe known = lastProbe;
        if (known != null && task != null && task.equals(known.task())) {
            return known;
        }
        try {
            URLConnection connection = connect();
            InputStream content = connection.getInputStream();
            try (content) {
                Probe probe = new Probe(task, connection.getContentLengthLong(), connection.getLastModified());
                lastProbe = connection instanceof HttpURLConnection ? probe : null;
                return probe;
            }
        } catch (IOException e) {
            log("Cannot reach " + this + ": " + e, Project.MSG_VERBOSE);
            return null;
        }
    }

    /** Connects, and follows redirects to any web address, which the JDK does only within one protocol. */
    private URLConnection connect() throws IOException {
        URL location = getURL();
        for (int i = 0; i <= MOST_REDIRECTS; i++) {
            URLConnection connection = location.openConnection();
            if (!(connection instanceof HttpURLConnection http)) {
                // The JDK would keep a jar open, and serve it stale, for the life of the process.
                connection.setUseCaches(false);
                return connection;
            }
            http.setInstanceFollowRedirects(false);
            String next = REDIRECTS.contains(http.getResponseCode()) ? http.getHeaderField("Location") : null;
            if (next == null) {
                return http;
            }
            http.disconnect();
            location = new URL(location, next);
            if (!location.getProtocol().equals("http")
                    && !location.getProtocol().equals("https")) {
                throw new IOException(this + " redirects to " + location + ", which is no web address");
            }
        }
        throw new IOException(this + " redirects more than " + MOST_REDIRECTS + " times");
    }

    @Override
    public InputStream getInputStream() throws IOException {
        return connect().getInputStream();
    }

    @Override
    public OutputStream getOutputStream() throws IOException {
        URLConnection connection = getURL().openConnection();
        connection.setDoOutput(true);
        OutputStream request = connection.getOutputStream();
        return new FilterOutputStream(request) {
            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                request.write(bytes, offset, length);
            }

            @Override
            public void close() throws IOException {
                request.close();
                if (connection instanceof HttpURLConnection) {
                    // The request is sent when the answer is asked for.
                    connection.getInputStream().close();
                }
            }
        };
    }

    @Override
    protected String getDataTypeName() {
        return "url";
    }

    @Override
    public String toString() {
        return isReference() || url != null || baseURL != null ? getURL().toString() : "null";
    }
}

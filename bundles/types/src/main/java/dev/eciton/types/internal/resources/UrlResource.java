package dev.eciton.types.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.runs.TaskRuns;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import dev.eciton.types.resources.URLProvider;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import org.jspecify.annotations.Nullable;

@Doc("What a URL leads to.")
public final class UrlResource extends Resource implements URLProvider {

    private @Nullable URL url;
    private @Nullable URL baseURL;
    private @Nullable String relativePath;
    private volatile @Nullable Probe lastProbe;

    /** What one connection told, and for which run of a task. */
    private record Probe(TaskRuns.@Nullable Run run, long size, long lastModified) {}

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
                throw new BuildException("<url> takes either url, or baseURL with relativePath", getLocation());
            }
            return url;
        }
        try {
            return new URL(
                    required(baseURL, "<url> needs a url, a file or a baseURL"),
                    required(relativePath, "<url> needs a relativePath beside its baseURL"));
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
        TaskRuns.Run run = hasProject() ? TaskRuns.current(getProject()) : null;
        Probe known = lastProbe;
        if (known != null && run != null && run.equals(known.run())) {
            return known;
        }
        try (UrlResponse response = request().send(getURL())) {
            response.body();
            Probe probe = new Probe(run, response.length(), response.lastModified());
            lastProbe = response.isHttp() ? probe : null;
            return probe;
        } catch (IOException e) {
            log("Cannot reach " + this + ": " + e, Project.MSG_VERBOSE);
            return null;
        }
    }

    private UrlRequest request() {
        return new UrlRequest(hasProject() ? getProject() : null).lenientRedirects();
    }

    @Override
    public InputStream getInputStream() throws IOException {
        UrlResponse response = request().send(getURL());
        try {
            return response.body();
        } catch (IOException e) {
            response.close();
            throw new IOException("Cannot read " + this + ": " + e.getMessage(), e);
        }
    }

    /** The content is sent when the stream is closed. */
    @Override
    public OutputStream getOutputStream() {
        URL target = getURL();
        return new ByteArrayOutputStream() {
            private boolean sent;

            @Override
            public void close() throws IOException {
                if (!sent) {
                    sent = true;
                    try (UrlResponse response =
                            request().method("POST").body(size(), this::writeTo).send(target)) {
                        response.body();
                    }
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

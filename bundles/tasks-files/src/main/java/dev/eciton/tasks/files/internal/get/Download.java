package dev.eciton.tasks.files.internal.get;

import dev.eciton.api.Task;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileReplacement;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** One download. It runs on a thread of its own, since a socket that waits does not notice an interruption. */
final class Download {
    private static final int MOST_REDIRECTS = 25;
    private static final int BYTES_PER_DOT = 100 * 1024;
    private static final int DOTS_PER_LINE = 50;
    private static final long MILLIS_TO_CLEAN_UP = 1000;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);

    private final Task task;
    private final Request request;
    private final File target;
    private final int level;
    private final boolean showProgress;
    private volatile @Nullable HttpURLConnection current;

    Download(Task task, Request request, File target, int level, boolean showProgress) {
        this.task = task;
        this.request = request;
        this.target = target;
        this.level = level;
        this.showProgress = showProgress;
    }

    /** Downloads within a number of seconds, or with 0 for as long as it takes. */
    void run(URL url, long seconds) throws IOException {
        FutureTask<Boolean> work = new FutureTask<>(() -> fetch(url, seconds));
        Thread thread = new Thread(work, "eciton-get");
        thread.setDaemon(true);
        thread.start();
        try {
            if (!work.get(seconds > 0 ? seconds : Long.MAX_VALUE, TimeUnit.SECONDS)) {
                task.log("Not modified - so not downloaded", level);
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException problem
                    ? problem
                    : new IOException(String.valueOf(e.getCause()), e);
        } catch (TimeoutException e) {
            stop(thread);
            throw new IOException("The GET operation took longer than " + seconds + " seconds, stopping it.", e);
        } catch (InterruptedException e) {
            stop(thread);
            Thread.currentThread().interrupt();
            Bulk.checkInterrupted();
        }
    }

    private void stop(Thread thread) {
        thread.interrupt();
        HttpURLConnection connection = current;
        if (connection != null) {
            // Disconnecting can wait for a read, so it must not hold up the build.
            Thread closer = new Thread(connection::disconnect, "eciton-get-stop");
            closer.setDaemon(true);
            closer.start();
        }
        try {
            thread.join(MILLIS_TO_CLEAN_UP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells whether there was anything newer to download. */
    private boolean fetch(URL url, long seconds) throws IOException {
        long localTime = request.useTimestamp() ? target.lastModified() : 0;
        // A read that is still waiting once the time is up ends soon after by itself.
        int timeout = seconds > 0
                ? (int) Math.min(
                        TimeUnit.SECONDS.toMillis(Math.min(seconds, Integer.MAX_VALUE)) + MILLIS_TO_CLEAN_UP / 2,
                        Integer.MAX_VALUE)
                : 0;
        for (int attempt = 1; ; attempt++) {
            URLConnection connection;
            InputStream in;
            try {
                connection = follow(url, localTime, timeout);
                if (localTime != 0 && isUnchanged(connection, localTime)) {
                    disconnect();
                    return false;
                }
                in = connection.getInputStream();
            } catch (IOException e) {
                disconnect();
                Bulk.checkInterrupted();
                if (attempt >= request.attempts()) {
                    throw url.getProtocol().startsWith("http")
                            ? new IOException("Can't get " + url + " to " + target + ": " + e, e)
                            : e;
                }
                task.log("Error opening connection " + e, level);
                continue;
            }
            try (in) {
                save(connection, in);
            }
            return true;
        }
    }

    private void disconnect() {
        HttpURLConnection connection = current;
        if (connection != null) {
            connection.disconnect();
        }
    }

    private static boolean isUnchanged(URLConnection connection, long localTime) throws IOException {
        if (!(connection instanceof HttpURLConnection http)) {
            return false;
        }
        long remoteTime = http.getLastModified();
        return http.getResponseCode() == HttpURLConnection.HTTP_NOT_MODIFIED
                || (http.getResponseCode() == HttpURLConnection.HTTP_OK && remoteTime != 0 && localTime >= remoteTime);
    }

    private URLConnection follow(URL start, long localTime, int timeout) throws IOException {
        URL url = start;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            URLConnection connection = open(url, redirects == 0 || request.authorizeRedirects());
            connection.setIfModifiedSince(localTime);
            connection.setConnectTimeout(timeout);
            connection.setReadTimeout(timeout);
            if (!(connection instanceof HttpURLConnection http)) {
                return connection;
            }
            current = http;
            http.setInstanceFollowRedirects(false);
            int status = http.getResponseCode();
            if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
                throw new IOException("HTTP Authorization failure");
            }
            String location = http.getHeaderField("Location");
            if (!REDIRECTS.contains(status) || location == null) {
                return http;
            }
            http.disconnect();
            task.log(
                    url + (status == HttpURLConnection.HTTP_MOVED_PERM ? " permanently" : "") + " moved to " + location,
                    level);
            URL next = new URL(url, location);
            if (!next.getProtocol().equals(url.getProtocol())
                    && !next.getProtocol().equals("https")) {
                throw new IOException("Redirection detected from " + url.getProtocol() + " to " + next.getProtocol()
                        + ". Protocol switch unsafe, not allowed.");
            }
            url = next;
        }
        throw new IOException("More than " + MOST_REDIRECTS + " times redirected, giving up");
    }

    private URLConnection open(URL url, boolean authorize) throws IOException {
        URLConnection connection = url.openConnection();
        // A cached jar: connection would keep its archive open, and stale, for later builds.
        connection.setUseCaches(request.useCaches() && connection instanceof HttpURLConnection);
        if (authorize && request.authorization() != null) {
            connection.setRequestProperty("Authorization", request.authorization());
        }
        request.headers().forEach(connection::setRequestProperty);
        return connection;
    }

    private void save(URLConnection connection, InputStream raw) throws IOException {
        boolean packed = request.gzip() && "gzip".equals(connection.getContentEncoding());
        try (InputStream in = packed ? new GZIPInputStream(raw) : raw;
                FileReplacement file = FileReplacement.open(task.getProject(), target.toPath(), false)) {
            long received = 0;
            int dots = 0;
            byte[] buffer = new byte[BYTES_PER_DOT];
            for (int count = in.readNBytes(buffer, 0, buffer.length);
                    count > 0;
                    count = in.readNBytes(buffer, 0, buffer.length)) {
                Bulk.checkInterrupted();
                file.stream().write(buffer, 0, count);
                received += count;
                if (++dots == DOTS_PER_LINE) {
                    progress(dots);
                    dots = 0;
                }
            }
            Bulk.checkInterrupted();
            progress(dots);
            if (!packed && connection instanceof HttpURLConnection && received < connection.getContentLengthLong()) {
                throw new IOException("The connection ended after " + received + " of "
                        + connection.getContentLengthLong() + " bytes of " + connection.getURL());
            }
            if (request.useTimestamp() && connection.getLastModified() != 0) {
                file.setLastModified(connection.getLastModified());
            }
            file.commit();
        }
    }

    private void progress(int dots) {
        if (showProgress && dots > 0) {
            task.log(".".repeat(dots));
        }
    }
}

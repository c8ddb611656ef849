package dev.eciton.tasks.files.internal.get;

import dev.eciton.api.Task;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileReplacement;
import dev.eciton.types.net.RedirectException;
import dev.eciton.types.net.UrlRequest;
import dev.eciton.types.net.UrlResponse;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;

/** One download. It runs on a thread of its own, since a socket that waits does not notice an interruption. */
final class Download {

    private static final int BYTES_PER_DOT = 100 * 1024;
    private static final int DOTS_PER_LINE = 50;
    private static final long MILLIS_TO_CLEAN_UP = 1000;

    private final Task task;
    private final UrlRequest request;
    private final Options options;
    private final File target;
    private final int level;
    private final boolean showProgress;
    /** What to do about the answer. */
    record Options(boolean gzip, boolean useTimestamp, int attempts) {}

    Download(Task task, UrlRequest request, Options options, File target, int level, boolean showProgress) {
        this.task = task;
        this.request = request;
        this.options = options;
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
            boolean fetched = work.get(seconds > 0 ? seconds : Long.MAX_VALUE, TimeUnit.SECONDS);
            task.getProject()
                    .getBuild()
                    .getRecorder()
                    .explain(
                            fetched
                                    ? "it is not known that " + target + " is up to date"
                                    : "the server has nothing newer than " + target);
            if (!fetched) {
                task.log("Not modified - so not downloaded", level);
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException problem
                    ? problem
                    : new IOException(String.valueOf(e.getCause()), e);
        } catch (TimeoutException e) {
            stop(thread);
            throw new IOException("it did not finish within the maxtime of " + seconds + " s", e);
        } catch (InterruptedException e) {
            stop(thread);
            Thread.currentThread().interrupt();
            Bulk.checkInterrupted();
        }
    }

    private void stop(Thread thread) {
        thread.interrupt();
        // Disconnecting can wait for a read, so it must not hold up the build.
        Thread closer = new Thread(request::abort, "eciton-get-stop");
        closer.setDaemon(true);
        closer.start();
        try {
            thread.join(MILLIS_TO_CLEAN_UP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells whether there was anything newer to download. */
    private boolean fetch(URL url, long seconds) throws IOException {
        long localTime = options.useTimestamp() ? new FileResource(task.getProject(), target).getLastModified() : 0;
        // A read that is still waiting once the time is up ends soon after by itself.
        int timeout = seconds > 0
                ? (int) Math.min(
                        TimeUnit.SECONDS.toMillis(Math.min(seconds, Integer.MAX_VALUE)) + MILLIS_TO_CLEAN_UP / 2,
                        Integer.MAX_VALUE)
                : 0;
        request.ifModifiedSince(localTime).connectTimeout(timeout).readTimeout(timeout);
        try (UrlResponse response = ask(url)) {
            if (isUnchanged(response, localTime)) {
                return false;
            }
            if (response.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
                throw new IOException("The server answered 401; check username and password");
            }
            save(response);
            return true;
        }
    }

    /** Asks again after a fault of the network or the server. A refusal stands: a password is not tried twice. */
    private UrlResponse ask(URL url) throws IOException {
        for (int attempt = 1; ; attempt++) {
            boolean last = attempt >= options.attempts();
            try {
                UrlResponse response = request.send(url);
                if (last || response.status() < HttpURLConnection.HTTP_INTERNAL_ERROR) {
                    return response;
                }
                response.close();
                task.log("Trying again, since the server answered " + response.status(), level);
            } catch (IOException e) {
                Bulk.checkInterrupted();
                if (last || e instanceof RedirectException || e instanceof FileNotFoundException) {
                    throw e;
                }
                task.log("Trying again after " + e, level);
            }
        }
    }

    /** A 304 has no content, whichever header has asked for it. */
    private static boolean isUnchanged(UrlResponse response, long localTime) {
        return response.status() == HttpURLConnection.HTTP_NOT_MODIFIED
                || (response.isHttp()
                        && response.status() == HttpURLConnection.HTTP_OK
                        && response.lastModified() != 0
                        && localTime >= response.lastModified());
    }

    private void save(UrlResponse response) throws IOException {
        boolean packed = options.gzip() && "gzip".equals(response.header("Content-Encoding"));
        try (InputStream in = packed ? new GZIPInputStream(response.body()) : response.body();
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
            if (!packed && response.isHttp() && received < response.length()) {
                throw new IOException("The connection ended after " + received + " of " + response.length() + " bytes");
            }
            if (options.useTimestamp() && response.lastModified() != 0) {
                file.setLastModified(response.lastModified());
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

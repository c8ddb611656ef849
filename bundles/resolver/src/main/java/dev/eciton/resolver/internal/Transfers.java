package dev.eciton.resolver.internal;

import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.ChecksumFailureException;
import org.eclipse.aether.transfer.TransferCancelledException;
import org.eclipse.aether.transfer.TransferEvent;

/** Tells of downloads, and ends one whose checksum is wrong, where Maven by default only warns. Thread-safe. */
final class Transfers extends AbstractTransferListener {
    private static final long PROGRESS_MILLIS = 2000;

    private final Consumer<String> progress;
    private final AtomicLong lastLine = new AtomicLong(System.currentTimeMillis());
    private volatile boolean cancelled;

    Transfers(Consumer<String> progress) {
        this.progress = progress;
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public void transferInitiated(TransferEvent event) throws TransferCancelledException {
        if (cancelled) {
            throw new TransferCancelledException();
        }
    }

    @Override
    public void transferProgressed(TransferEvent event) throws TransferCancelledException {
        transferInitiated(event);
        long length = event.getResource().getContentLength();
        if (System.currentTimeMillis() - lastLine.get() > PROGRESS_MILLIS && event.getTransferredBytes() != length) {
            say("Downloading " + nameOf(event) + ": " + size(event.getTransferredBytes())
                    + (length > 0 ? " of " + size(length) : ""));
        }
    }

    @Override
    public void transferCorrupted(TransferEvent event) throws TransferCancelledException {
        if (event.getException() instanceof ChecksumFailureException failure
                && failure.getExpected() != null
                && !failure.getExpected().isEmpty()) {
            throw new TransferCancelledException(nameOf(event) + " does not match its checksum (expected "
                    + failure.getExpected() + ", got " + failure.getActual() + ")");
        }
        say("Warning: " + event.getResource().getRepositoryId() + " has no checksum for " + nameOf(event));
    }

    @Override
    public void transferSucceeded(TransferEvent event) {
        say("Downloaded " + nameOf(event) + " from " + event.getResource().getRepositoryId() + " ("
                + size(event.getTransferredBytes()) + ")");
    }

    private void say(String line) {
        lastLine.set(System.currentTimeMillis());
        progress.accept(line);
    }

    private static String nameOf(TransferEvent event) {
        String path = event.getResource().getResourceName();
        return path.endsWith("maven-metadata.xml") ? path : path.substring(path.lastIndexOf('/') + 1);
    }

    private static String size(long bytes) {
        return bytes < 1_000_000 ? (bytes + 999) / 1000 + " kB" : String.format(Locale.ROOT, "%.1f MB", bytes / 1e6);
    }
}

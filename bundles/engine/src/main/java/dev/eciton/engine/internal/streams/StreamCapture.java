package dev.eciton.engine.internal.streams;

import dev.eciton.api.engine.BuildRequest;
import org.osgi.framework.BundleContext;

/**
 * One build's use of the stand-ins for the standard streams. In another program's JVM it begins only when the build
 * comes to code that may use those streams, which Eciton's own does not. Thread-safe.
 */
public final class StreamCapture {
    private final SystemStreams streams;
    private boolean active;
    private volatile boolean decided;

    public StreamCapture(SystemStreams streams, BuildRequest request, BundleContext context) {
        this.streams = streams;
        boolean guest = context.getProperty("eciton.launcher") == null;
        decided = guest && "false".equals(context.getProperty("eciton.streams.capture"));
        if (!guest
                || request.output().isPresent()
                || request.error().isPresent()
                || request.inputHandler().isPresent()
                || !request.setUps().isEmpty()) {
            begin();
        }
    }

    /** Does nothing a second time, or after the end. */
    public void begin() {
        if (!decided) {
            beginOnce();
        }
    }

    private synchronized void beginOnce() {
        if (!decided) {
            streams.acquire();
            active = true;
            decided = true;
        }
    }

    public synchronized void end() {
        decided = true;
        if (active) {
            active = false;
            streams.release();
        }
    }
}

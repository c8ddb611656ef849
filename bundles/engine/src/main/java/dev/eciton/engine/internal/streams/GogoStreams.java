package dev.eciton.engine.internal.streams;

import java.io.InputStream;
import java.io.PrintStream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/**
 * Keeps a build's standard streams in a container that has the Gogo shell. Gogo stands in for them too, and puts its
 * stand-ins back whenever any command starts or ends. So a build also tells Gogo where its threads' streams are. This
 * goes by reflection, because the engine must not be refreshed when a shell comes or goes.
 */
public final class GogoStreams {
    private static final String THREAD_IO = "org.apache.felix.service.threadio.ThreadIO";

    private GogoStreams() {}

    /** Does work, during which Gogo sends this thread and those that it starts to the build's streams. */
    public static void around(BundleContext context, SystemStreams streams, Runnable work) {
        Runnable leave = enter(context, streams);
        try {
            work.run();
        } finally {
            leave.run();
        }
    }

    private static Runnable enter(BundleContext context, SystemStreams streams) {
        try {
            ServiceReference<?>[] references = context.getAllServiceReferences(THREAD_IO, null);
            Bundle provider = references == null ? null : references[0].getBundle();
            Object gogo = references == null ? null : context.getService(references[0]);
            if (provider == null || gogo == null) {
                return () -> {};
            }
            Class<?> type = provider.loadClass(THREAD_IO);
            type.getMethod("setStreams", InputStream.class, PrintStream.class, PrintStream.class)
                    .invoke(
                            gogo,
                            streams.taskInput(),
                            streams.taskOutput(behindGogo(System.out), false),
                            streams.taskOutput(behindGogo(System.err), true));
            return () -> leave(type, gogo);
        } catch (ReflectiveOperationException | InvalidSyntaxException | IllegalStateException unusable) {
            // The shell or the engine is stopping, and the engine's own stand-ins remain.
            return () -> {};
        }
    }

    /** Where this thread's output goes now, which must not lead back to Gogo. */
    private static PrintStream behindGogo(PrintStream standard) throws ReflectiveOperationException {
        PrintStream host = standard instanceof RoutedPrintStream routed ? routed.host() : standard;
        try {
            return (PrintStream) host.getClass().getMethod("getCurrent").invoke(host);
        } catch (NoSuchMethodException replacedByTheHost) {
            return host;
        }
    }

    private static void leave(Class<?> type, Object gogo) {
        try {
            type.getMethod("close").invoke(gogo);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Gogo's ThreadIO cannot be closed", e);
        }
    }
}

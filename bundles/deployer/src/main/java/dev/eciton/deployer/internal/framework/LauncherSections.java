package dev.eciton.deployer.internal.framework;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Asks Eciton's launcher to start a section of its bundle list. Any other container starts its bundles itself. */
public final class LauncherSections {
    private LauncherSections() {}

    /** The bundles start on a thread that is no build's, because the threads that they start are none either. */
    @SuppressWarnings({"unchecked", "rawtypes"}) // the launcher shares only the JDK's types with bundles
    public static void start(BundleContext context, String section) {
        try {
            for (ServiceReference<Consumer> starter :
                    context.getServiceReferences(Consumer.class, "(eciton.role=starter)")) {
                Consumer<String> sections = context.getService(starter);
                try {
                    CompletableFuture.runAsync(() -> sections.accept(section), DetachedThreads::start)
                            .join();
                } finally {
                    context.ungetService(starter);
                }
            }
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}

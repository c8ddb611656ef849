package dev.eciton.launcher.url;

import java.io.IOException;
import java.net.ContentHandler;
import java.net.ContentHandlerFactory;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.URLStreamHandlerFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.url.URLConstants;
import org.osgi.service.url.URLStreamHandlerService;

/**
 * One framework's URL and content handlers. Felix would serve them by setting the JVM's factories, which can be set only
 * once, and which a task or an embedding program may need. Thread-safe.
 */
public final class HandlerServices implements BundleActivator, URLStreamHandlerFactory, ContentHandlerFactory {
    /** The JDK makes {@link HandlerProvider} itself, so only a static field can lead it to a framework. */
    static final List<HandlerServices> RUNNING = new CopyOnWriteArrayList<>();

    /** The JDK keeps a protocol's first handler for good, so a service that may leave cannot stand in for these. */
    private static final Set<String> BUILT_IN = Set.of("file", "ftp", "http", "https", "jar", "jmod", "jrt", "mailto");

    private volatile @Nullable BundleContext context;

    @Override
    public void start(BundleContext started) {
        context = started;
        started.registerService(
                new String[] {URLStreamHandlerFactory.class.getName(), ContentHandlerFactory.class.getName()},
                this,
                null);
        RUNNING.add(this);
    }

    @Override
    public void stop(BundleContext stopped) {
        RUNNING.remove(this);
        context = null;
    }

    @Override
    public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
        BundleContext running = context;
        if (running == null || BUILT_IN.contains(protocol)) {
            return null;
        }
        if (protocol.equals(BundleUrlHandler.PROTOCOL)) {
            return new BundleUrlHandler(running);
        }
        return best(URLStreamHandlerService.class, URLConstants.URL_HANDLER_PROTOCOL, protocol) == null
                ? null
                : new ServiceUrlHandler(this, protocol);
    }

    @Override
    public @Nullable ContentHandler createContentHandler(String type) {
        if (best(ContentHandler.class, URLConstants.URL_CONTENT_MIMETYPE, type) == null) {
            return null;
        }
        return new ContentHandler() {
            @Override
            public Object getContent(URLConnection connection) throws IOException {
                ContentHandler handler = service(ContentHandler.class, URLConstants.URL_CONTENT_MIMETYPE, type);
                return handler == null ? connection.getInputStream() : handler.getContent(connection);
            }
        };
    }

    /** The service of highest ranking that has a value in a property. The framework releases it when it leaves. */
    <S> @Nullable S service(Class<S> type, String property, String value) {
        BundleContext running = context;
        ServiceReference<?> reference = best(type, property, value);
        return running == null || reference == null ? null : type.cast(running.getService(reference));
    }

    private @Nullable ServiceReference<?> best(Class<?> type, String property, String value) {
        BundleContext running = context;
        String filter = "(" + property + "=" + value.replaceAll("[\\\\*()]", "\\\\$0") + ")";
        try {
            ServiceReference<?>[] found = running == null ? null : running.getServiceReferences(type.getName(), filter);
            return found == null ? null : Collections.max(Arrays.asList(found));
        } catch (InvalidSyntaxException | IllegalStateException e) {
            // The name is empty, or the framework is stopping: no service has it.
            return null;
        }
    }
}

package dev.eciton.embed.internal;

import java.io.IOException;
import java.net.ContentHandler;
import java.net.ContentHandlerFactory;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.net.URLStreamHandlerFactory;
import java.net.spi.URLStreamHandlerProvider;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Leads the JDK to the handler services of the embedded frameworks, for what the program's own factories do not handle.
 * The JDK keeps a handler for good, so those that it gets here hold no framework. Thread-safe.
 */
public final class HandlerProvider extends URLStreamHandlerProvider implements ContentHandlerFactory {
    /** The JDK makes this class's instances itself, so only a static field can lead them to the frameworks. */
    private static final List<Handlers> RUNNING = new CopyOnWriteArrayList<>();

    private record Handlers(URLStreamHandlerFactory urls, ContentHandlerFactory contents) {}

    /** Serves a framework's handlers, and gives the step that ends it. */
    public static Runnable serve(URLStreamHandlerFactory urls, ContentHandlerFactory contents) {
        Handlers handlers = new Handlers(urls, contents);
        RUNNING.add(handlers);
        return () -> RUNNING.remove(handlers);
    }

    @Override
    public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
        return urlHandlers(protocol).isEmpty() ? null : new Forwarder(protocol);
    }

    @Override
    public @Nullable ContentHandler createContentHandler(String type) {
        if (contentHandler(type).isEmpty()) {
            return null;
        }
        return new ContentHandler() {
            @Override
            public Object getContent(URLConnection connection) throws IOException {
                Optional<ContentHandler> handler = contentHandler(type);
                return handler.isEmpty()
                        ? connection.getInputStream()
                        : handler.get().getContent(connection);
            }
        };
    }

    private static List<URLStreamHandler> urlHandlers(String protocol) {
        return RUNNING.stream()
                .map(framework -> framework.urls().createURLStreamHandler(protocol))
                .filter(Objects::nonNull)
                .toList();
    }

    private static Optional<ContentHandler> contentHandler(String type) {
        return RUNNING.stream()
                .map(framework -> framework.contents().createContentHandler(type))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** A handler's methods are protected, so this reaches another handler through a URL that has it. */
    private static final class Forwarder extends URLStreamHandler {
        private final String protocol;

        Forwarder(String protocol) {
            this.protocol = protocol;
        }

        @Override
        protected void parseURL(URL url, String spec, int start, int limit) {
            URLStreamHandler handler =
                    urlHandlers(protocol).stream().findFirst().orElseThrow(() -> new IllegalStateException(absence()));
            try {
                URL base = url.getFile() == null ? null : new URL(null, url.toExternalForm(), handler);
                URL parsed = new URL(base, spec, handler);
                setURL(
                        url,
                        protocol,
                        parsed.getHost(),
                        parsed.getPort(),
                        parsed.getAuthority(),
                        parsed.getUserInfo(),
                        parsed.getPath(),
                        parsed.getQuery(),
                        parsed.getRef());
            } catch (MalformedURLException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            IOException failure = new MalformedURLException(absence());
            for (URLStreamHandler handler : urlHandlers(protocol)) {
                try {
                    return new URL(null, url.toExternalForm(), handler).openConnection();
                } catch (IOException e) {
                    failure = e; // the URL may be another framework's
                }
            }
            throw failure;
        }

        /** The host of such a URL need not be a machine. */
        @Override
        protected @Nullable InetAddress getHostAddress(URL url) {
            return null;
        }

        private String absence() {
            return "No running Eciton serves the URL protocol " + protocol + " any more";
        }
    }
}

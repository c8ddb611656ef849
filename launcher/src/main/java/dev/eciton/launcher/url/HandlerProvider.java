package dev.eciton.launcher.url;

import java.net.ContentHandler;
import java.net.ContentHandlerFactory;
import java.net.URLStreamHandler;
import java.net.spi.URLStreamHandlerProvider;
import org.jspecify.annotations.Nullable;

/** What the JDK asks for a handler that no factory has. A launcher's process has one framework at most. */
public final class HandlerProvider extends URLStreamHandlerProvider implements ContentHandlerFactory {
    @Override
    public @Nullable URLStreamHandler createURLStreamHandler(String protocol) {
        return HandlerServices.RUNNING.stream()
                .findFirst()
                .map(framework -> framework.createURLStreamHandler(protocol))
                .orElse(null);
    }

    @Override
    public @Nullable ContentHandler createContentHandler(String type) {
        return HandlerServices.RUNNING.stream()
                .findFirst()
                .map(framework -> framework.createContentHandler(type))
                .orElse(null);
    }
}

package dev.eciton.deployer.internal.space;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/** Makes {@code jar:} URLs that name one file and open another, and keep it out of the JVM's cache of open jars. */
final class JarUrls extends URLStreamHandler {
    private final String shown;
    private final Supplier<Path> actual;

    private JarUrls(String shown, Supplier<Path> actual) {
        this.shown = shown;
        this.actual = actual;
    }

    /** The URL of an entry, unless no URL can hold its name. */
    static Optional<URL> of(Path shown, Supplier<Path> actual, String entry) {
        try {
            String path = new URI(null, null, "/" + entry, null).toASCIIString();
            return Optional.of(new URL("jar", "", -1, root(shown) + path, new JarUrls(root(shown), actual)));
        } catch (MalformedURLException | URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String root(Path jar) {
        return jar.toFile().toURI().toASCIIString().replace("!", "%21") + "!";
    }

    @Override
    protected URLConnection openConnection(URL url) throws IOException {
        String file = url.getFile();
        URLConnection connection = new URL(
                        "jar:" + (file.startsWith(shown) ? root(actual.get()) + file.substring(shown.length()) : file))
                .openConnection();
        connection.setUseCaches(false);
        return connection;
    }

    /** A URL that is relative to a resource's inherits this handler, and resolves as in any jar. */
    @Override
    protected void parseURL(URL url, String spec, int start, int limit) {
        try {
            URL resolved = url.getFile() == null ? new URL(spec) : new URL(new URL("jar:" + url.getFile()), spec);
            setURL(url, "jar", "", -1, null, null, resolved.getFile(), null, resolved.getRef());
        } catch (MalformedURLException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}

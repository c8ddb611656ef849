package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarIndex;
import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;

/** A jar, whose content stays as it was when the bundle was made. */
record JarSource(Jar jar) implements Source {
    @Override
    public Path origin() {
        return jar.origin();
    }

    @Override
    public List<Path> copies() {
        return List.of(jar.copy());
    }

    /** The JVM may have cached an earlier jar under the origin's name, and would serve that one's entries. */
    @Override
    public Path onDisk() {
        return jar.first() && jar.isAtOrigin() ? jar.origin() : jar.copy();
    }

    @Override
    public JarIndex index() {
        return jar.index();
    }

    @Override
    public boolean follow() {
        return false;
    }

    @Override
    public boolean followNames() {
        return false;
    }

    @Override
    public Optional<URL> find(String name, boolean reopened) {
        if (name.endsWith(".class")
                && !name.startsWith("META-INF/")
                && !index().classPackages().contains(JarIndex.packageOf(name))) {
            return Optional.empty();
        }
        try (JarFile file = new JarFile(jar.copy().toFile(), false, ZipFile.OPEN_READ, Runtime.version())) {
            JarEntry entry = file.getJarEntry(name);
            if (entry == null) {
                return Optional.empty();
            }
            String path =
                    new URI(null, null, "/" + (entry.isDirectory() ? name : entry.getRealName()), null).toASCIIString();
            Path shown = reopened ? onDisk() : jar.isAtOrigin() ? origin() : jar.copy();
            return Optional.of(new URL("jar", "", -1, root(shown) + path, new Opener(root(shown), root(jar.copy()))));
        } catch (IOException | URISyntaxException e) {
            return Optional.empty();
        }
    }

    private static String root(Path jar) {
        return jar.toFile().toURI().toASCIIString().replace("!", "%21") + "!";
    }

    /** Opens the bundle's copy, whichever file the URL names, and keeps it out of the JVM's cache of open jars. */
    private static final class Opener extends URLStreamHandler {
        private final String shown;
        private final String actual;

        Opener(String shown, String actual) {
            this.shown = shown;
            this.actual = actual;
        }

        @Override
        protected URLConnection openConnection(URL url) throws IOException {
            String file = url.getFile();
            URLConnection connection = new URL(
                            "jar:" + (file.startsWith(shown) ? actual + file.substring(shown.length()) : file))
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
}

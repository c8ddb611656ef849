package dev.eciton.deployer.internal.space;

import dev.eciton.deployer.internal.store.Jar;
import dev.eciton.deployer.internal.store.JarIndex;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar, whose content stays as it was when the bundle was made. It is opened when it may first hold an answer. */
final class JarSource implements Source {
    private final Jar jar;
    private @Nullable JarFile open;
    private boolean keepsOpen;

    private interface Use<T> {
        T apply(JarFile file, JarEntry entry) throws IOException;
    }

    /** Makes a source that keeps its file open until it is closed, or one that opens it for each question. */
    JarSource(Jar jar, boolean keepsOpen) {
        this.jar = jar;
        this.keepsOpen = keepsOpen;
    }

    Jar jar() {
        return jar;
    }

    @Override
    public Path origin() {
        return jar.origin();
    }

    /** The JVM may have cached an earlier jar under the origin's name, and would serve that one's entries. */
    @Override
    public Path onDisk() {
        return jar.first() && jar.isAtOrigin() ? jar.origin() : readable(jar);
    }

    /** The copy goes with the bundle. Code that outlives it may still read the origin, if that is unchanged. */
    private static Path readable(Jar jar) {
        return Files.exists(jar.copy()) || !jar.isAtOrigin() ? jar.copy() : jar.origin();
    }

    @Override
    public byte @Nullable [] read(String name) throws IOException {
        return with(name, (file, entry) -> {
                    try (InputStream in = file.getInputStream(entry)) {
                        return in.readAllBytes();
                    }
                })
                .orElse(null);
    }

    @Override
    public Optional<URL> find(String name, boolean reopened) {
        Jar content = jar;
        try {
            return with(name, (file, entry) -> entry.isDirectory() ? name : entry.getRealName())
                    .flatMap(entry -> JarUrls.of(
                            reopened || !content.isAtOrigin() ? onDisk() : origin(), () -> opened(content), entry));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Tools ask a resource's connection for its jar, to find the files beside that. */
    private static Path opened(Jar jar) {
        return jar.isAtOrigin() ? jar.origin() : jar.copy();
    }

    private <T> Optional<T> with(String name, Use<T> use) throws IOException {
        if (!mayHold(name)) {
            return Optional.empty();
        }
        synchronized (this) {
            JarFile file = open != null
                    ? open
                    : new JarFile(readable(jar).toFile(), false, ZipFile.OPEN_READ, Runtime.version());
            open = keepsOpen ? file : null;
            try {
                JarEntry entry = file.getJarEntry(name);
                return entry == null ? Optional.empty() : Optional.of(use.apply(file, entry));
            } finally {
                if (!keepsOpen) {
                    file.close();
                }
            }
        }
    }

    /** The index knows which folders hold files. Any name but these may be a folder's own. */
    private boolean mayHold(String name) {
        if (name.startsWith("META-INF/versions/")) {
            return true;
        }
        if (name.endsWith(".class")) {
            return jar.index().classPackages().contains(JarIndex.packageOf(name));
        }
        boolean file = name.endsWith(".properties") || name.endsWith(".xml") || name.startsWith("META-INF/services/");
        return !file || jar.index().packages().contains(JarIndex.packageOf(name));
    }

    @Override
    public @Nullable String packageAttribute(String packageName, Attributes.Name header) {
        Manifest manifest = jar.index().manifest();
        Attributes section = manifest.getAttributes(packageName.replace('.', '/') + "/");
        String value = section == null ? null : section.getValue(header);
        return value != null ? value : manifest.getMainAttributes().getValue(header);
    }

    @Override
    public boolean isCurrent() {
        return true;
    }

    @Override
    public synchronized void close() {
        keepsOpen = false;
        try {
            if (open != null) {
                open.close();
            }
        } catch (IOException e) {
            // Nothing was written, so nothing is lost.
        } finally {
            open = null;
        }
    }
}

package dev.eciton.engine.internal.parse;

import dev.eciton.api.Location;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Settings;
import java.io.DataInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where a file's bytes come from: the file system, or a URL or resource that the build named. Equal by name. */
public final class Source {
    private static final int BLOCK = 32 << 10;

    private final String name;
    private final @Nullable Opener opener;

    /** Opens bytes that are not in a plain file. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    private Source(String name, @Nullable Opener opener) {
        this.name = name;
        this.opener = opener;
    }

    public static Source of(File file) {
        return new Source(file.getAbsolutePath(), null);
    }

    public static Source of(String name, Opener opener) {
        return new Source(name, opener);
    }

    public static Source of(URL url) {
        if (url.getProtocol().equals("file")) {
            return of(Path.of(fileOf(url.toString())).normalize().toFile());
        }
        return new Source(url.toString(), () -> {
            URLConnection connection = url.openConnection();
            connection.setUseCaches(false);
            return connection.getInputStream();
        });
    }

    /** The source that a location's file name stands for. */
    public static Source named(String name) throws MalformedURLException {
        return new File(name).isAbsolute() ? new Source(name, null) : of(new URL(name));
    }

    /** The absolute path, or the URL. */
    public String name() {
        return name;
    }

    public boolean isFile() {
        return opener == null;
    }

    /** Resolves a path or a URL against this source. */
    public Source resolve(String reference) throws MalformedURLException {
        if (reference.startsWith("file:")) {
            return resolve(fileOf(reference));
        }
        if (new File(reference).isAbsolute() && (isFile() || new File(reference).exists())) {
            return of(Path.of(reference).normalize().toFile());
        }
        if (isFile() && !reference.contains(":/")) {
            return of(Path.of(name)
                    .resolveSibling(reference.replace('\\', '/'))
                    .normalize()
                    .toFile());
        }
        return of(isFile() ? new URL(reference) : new URL(new URL(name), reference));
    }

    /** The path in a {@code file:} URL, which in old builds is often relative or not escaped. */
    private static String fileOf(String url) {
        return unescape(url.substring("file:".length())
                .replaceFirst("^//(localhost)?/", "/")
                .replaceFirst("^//\\.", "."));
    }

    static String unescape(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEscaped) {
            return path;
        }
    }

    /** Whether reading it needs no network. */
    public boolean isLocal() {
        return isFile()
                ? !name.startsWith("\\\\")
                : name.startsWith("bundle") || name.matches("jar:file:(/[^/]|///).*");
    }

    public boolean exists() {
        if (isFile()) {
            return new File(name).exists();
        }
        try {
            open().close();
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    public InputStream open() throws IOException {
        return opener == null ? new FileInputStream(name) : opener.open();
    }

    /** Whether it has just these bytes. Every sub-build asks this, so it compares block by block and copies nothing. */
    boolean holds(byte[] expected) throws IOException {
        byte[] block = new byte[Math.min(expected.length + 1, BLOCK)];
        try (InputStream in = open()) {
            int done = 0;
            for (int count = in.read(block); count >= 0; count = in.read(block)) {
                if (count > expected.length - done || !Arrays.equals(block, 0, count, expected, done, done + count)) {
                    return false;
                }
                done += count;
            }
            return done == expected.length;
        }
    }

    byte[] read(int limit) throws IOException {
        try (InputStream in = open()) {
            // On JDK 17, a FileInputStream cannot read all of a pipe by itself.
            byte[] content = new DataInputStream(in).readNBytes(limit + 1);
            if (content.length > limit) {
                throw Exceptions.located(
                        Settings.exceeded("The file has too many bytes", limit, "limit.file.size"), new Location(name));
            }
            return content;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Source that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}

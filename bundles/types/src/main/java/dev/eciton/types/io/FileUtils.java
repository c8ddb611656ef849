package dev.eciton.types.io;

import dev.eciton.api.BuildException;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The names of files. Nothing here touches the file system. */
public final class FileUtils {
    /** By how many milliseconds a source must be newer than its target to count as newer, by default. */
    public static final long DEFAULT_GRANULARITY = File.separatorChar == '\\' ? 2000 : 1000;

    private FileUtils() {}

    /** Turns both kinds of slash into this platform's. */
    public static String toNativeSlashes(String name) {
        return name.replace('/', File.separatorChar).replace('\\', File.separatorChar);
    }

    /** Resolves a name, with either kind of slash, against a folder, and folds {@code .} and {@code ..}. */
    public static File resolveFile(@Nullable File base, String name) {
        File file = new File(toNativeSlashes(name));
        return normalize((file.isAbsolute() || base == null ? file : new File(base, file.getPath())).getAbsolutePath());
    }

    /** Folds {@code .} and {@code ..} without following links. */
    public static File normalize(String path) {
        File file = new File(path);
        return path.contains(File.separator.concat("."))
                ? file.toPath().normalize().toFile()
                : file;
    }

    /** A file's name below a folder: empty for the folder itself, and absolute if it is not below it. */
    public static String removeLeadingPath(File leading, File file) {
        String folder = normalize(leading.getAbsolutePath()).getPath();
        String path = normalize(file.getAbsolutePath()).getPath();
        if (path.equals(folder)) {
            return "";
        }
        String prefix = folder.endsWith(File.separator) ? folder : folder.concat(File.separator);
        return path.startsWith(prefix) ? path.substring(prefix.length()) : path;
    }

    /** Whether a file is a folder or lies below it, by their names alone. */
    public static boolean isLeadingPath(File leading, File file) {
        return absolute(file).startsWith(absolute(leading));
    }

    /** The way from a folder to a file, with forward slashes and {@code ..} where needed; "." if they are the same. */
    public static String getRelativePath(File from, File to) {
        String way = absolute(from).relativize(absolute(to)).toString();
        return way.isEmpty() ? "." : way.replace(File.separatorChar, '/');
    }

    private static Path absolute(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }

    /**
     * The encoding of a name, or for null the platform's.
     *
     * @throws BuildException if there is none of that name
     */
    public static Charset charset(@Nullable String encoding) {
        try {
            return encoding == null ? Charset.defaultCharset() : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BuildException("Unsupported encoding \"" + encoding + "\"", e);
        }
    }
}

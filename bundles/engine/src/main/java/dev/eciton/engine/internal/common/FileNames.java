package dev.eciton.engine.internal.common;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;

/** Resolves the file names of build files, which may use either kind of slash. */
public final class FileNames {
    private FileNames() {}

    /** Folds {@code .} and {@code ..} by name alone, so that the result does not depend on symbolic links. */
    public static File resolve(String name, File base) {
        File named = new File(name.replace('\\', File.separatorChar));
        String path = (named.isAbsolute()
                        ? named
                        : name.startsWith("/") || name.startsWith("\\")
                                ? named.getAbsoluteFile()
                                : new File(base.getAbsolutePath(), named.getPath()))
                .getPath();
        if (!path.contains(File.separator + ".")) {
            return new File(path);
        }
        int root = path.indexOf(File.separatorChar, path.startsWith("\\\\") ? 2 : 0) + 1;
        List<String> parts = new ArrayList<>();
        for (StringTokenizer tokens = new StringTokenizer(path.substring(root), File.separator);
                tokens.hasMoreTokens(); ) {
            String part = tokens.nextToken();
            if (part.equals("..")) {
                if (!parts.isEmpty()) {
                    parts.remove(parts.size() - 1);
                }
            } else if (!part.equals(".")) {
                parts.add(part);
            }
        }
        return new File(path.substring(0, root) + String.join(File.separator, parts));
    }
}

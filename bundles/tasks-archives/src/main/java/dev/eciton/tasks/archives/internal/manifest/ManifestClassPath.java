package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Turns a path into relative URLs. */
@Doc("Sets a property to a path in the form of a manifest's Class-Path.")
public final class ManifestClassPath extends Task {
    private static final String UNSAFE = "<>#%\"{}|\\^~[]`?";

    private final List<dev.eciton.types.Path> classPaths = new ArrayList<>();
    private @Nullable String property;
    private @Nullable File jarFile;
    private int maxParentLevels = 2;

    @Doc("The property to set, which must not be set yet.")
    public void setProperty(String name) {
        property = name;
    }

    @Doc("The jar that the entries are relative to. Its folder must exist.")
    public void setJarFile(File jar) {
        jarFile = jar;
    }

    @Doc("How many folders up an entry may lead; 2 by default.")
    public void setMaxParentLevels(int levels) {
        maxParentLevels = levels;
    }

    @Doc("The path to convert.")
    public void addClassPath(dev.eciton.types.Path path) {
        classPaths.add(path);
    }

    @Override
    public void execute() {
        if (property == null || jarFile == null || classPaths.isEmpty()) {
            throw new BuildException(
                    "<manifestclasspath> needs the attributes \"property\" and \"jarfile\", and a nested <classpath>");
        }
        File folder = jarFile.getParentFile();
        if (folder == null || !FileAccess.of(getProject()).isDirectory(folder.toPath())) {
            throw new BuildException("The jar's folder " + folder + " does not exist")
                    .withHint("Make it with <mkdir>.");
        }
        if (maxParentLevels < 0) {
            throw new BuildException("maxParentLevels is " + maxParentLevels + ", and cannot be less than 0");
        }
        if (getProject().getProperty(property) != null) {
            throw new BuildException("The property '" + property + "' has a value already")
                    .withHint("Choose another name, or declare it with <local>.");
        }
        List<String> urls = classPaths.stream()
                .flatMap(path -> Arrays.stream(path.list()))
                .map(entry -> urlOf(folder, new File(entry)))
                .toList();
        getProject().setNewProperty(property, String.join(" ", urls));
    }

    private String urlOf(File folder, File entry) {
        File from = withoutLinks(folder);
        File to = withoutLinks(entry);
        String relative = entry.equals(folder) ? "." : to.equals(from) ? "" : FileUtils.getRelativePath(from, to);
        String path = entry.isDirectory() && !relative.endsWith("/") ? relative + "/" : relative;
        int levels = 0;
        while (path.startsWith("../", 3 * levels)) {
            levels++;
        }
        if (levels > maxParentLevels || new File(relative).isAbsolute()) {
            throw new BuildException("The way from " + folder + " to " + entry + " leads up more than "
                            + maxParentLevels + " folders")
                    .withHint("Raise maxParentLevels, or move the entry nearer to the jar.");
        }
        StringBuilder url = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            boolean safe = b > ' ' && b < 0x7F && UNSAFE.indexOf(b) < 0;
            url.append(safe ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b));
        }
        return url.toString();
    }

    private File withoutLinks(File file) {
        try {
            FileAccess files = FileAccess.of(getProject());
            return files.probed(files.probed(file.toPath())
                            .toFile()
                            .getCanonicalFile()
                            .toPath())
                    .toFile();
        } catch (IOException e) {
            throw new BuildException("Cannot follow the links in " + file + ": " + e.getMessage(), e);
        }
    }
}

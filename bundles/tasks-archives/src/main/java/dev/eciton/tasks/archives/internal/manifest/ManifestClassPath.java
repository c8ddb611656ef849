package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.types.io.FileUtils;
import java.io.File;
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
        if (property == null) {
            throw new BuildException("Missing 'property' attribute!");
        }
        if (jarFile == null) {
            throw new BuildException("Missing 'jarfile' attribute!");
        }
        File folder = jarFile.getParentFile();
        if (folder == null || !folder.isDirectory()) {
            throw new BuildException("Jar's directory not found: " + folder);
        }
        if (maxParentLevels < 0) {
            throw new BuildException("maxParentLevels must not be a negative number");
        }
        if (getProject().getProperty(property) != null) {
            throw new BuildException("Property '" + property + "' already set!");
        }
        if (classPaths.isEmpty()) {
            throw new BuildException("Missing nested <classpath>!");
        }
        List<String> urls = classPaths.stream()
                .flatMap(path -> Arrays.stream(path.list()))
                .map(entry -> urlOf(folder, new File(entry)))
                .toList();
        getProject().setNewProperty(property, String.join(" ", urls));
    }

    private String urlOf(File folder, File entry) {
        String relative = entry.equals(folder) ? "." : FileUtils.getRelativePath(folder, entry);
        String path = entry.isDirectory() && !relative.endsWith("/") ? relative + "/" : relative;
        int levels = 0;
        while (path.startsWith("../", 3 * levels)) {
            levels++;
        }
        if (levels > maxParentLevels || new File(path).isAbsolute()) {
            throw new BuildException("No suitable relative path from " + folder + " to " + entry);
        }
        StringBuilder url = new StringBuilder();
        for (byte b : path.getBytes(StandardCharsets.UTF_8)) {
            boolean safe = b > ' ' && b < 0x7F && UNSAFE.indexOf(b) < 0;
            url.append(safe ? Character.toString(b) : String.format(Locale.ROOT, "%%%02X", b));
        }
        return url.toString();
    }
}

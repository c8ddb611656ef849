package dev.eciton.tasks.java.internal.lookup;

import dev.eciton.tasks.java.internal.classfile.ClassApi;
import dev.eciton.tasks.java.internal.classfile.ClassNames;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says what the compiler finds for a name that none of the sources given to it declares. Not thread-safe. */
public final class SearchPath {
    private final Libraries libraries;
    private final List<String> classPath;
    private final List<String> sourcePath;
    private final Preference preference;
    private final Map<String, Listing> listings = new HashMap<>();
    private final Map<String, Boolean> verdicts = new HashMap<>();

    /**
     * A class file or a source.
     *
     * @param file the file itself, or the jar that holds it
     * @param entry its name in that jar, or null
     * @param entryMillis the time of that entry
     */
    public record Found(
            boolean isSource, String file, @Nullable String entry, long entryMillis) {
        public long millis() {
            return entry == null ? new File(file).lastModified() : entryMillis;
        }
    }

    /** Chooses where there are both. */
    @FunctionalInterface
    public interface Preference {
        boolean prefersSource(Found source, Found classFile, String name);
    }

    private record Listing(Map<String, Found> classes, Map<String, Found> all) {}

    /** Both paths are expanded. With no source path of its own, the compiler takes the class path for one. */
    public SearchPath(Libraries libraries, List<String> classPath, List<String> sourcePath, Preference preference) {
        this.libraries = libraries;
        this.classPath = classPath;
        this.sourcePath = sourcePath;
        this.preference = preference;
    }

    public List<String> classPath() {
        return classPath;
    }

    public List<String> sourcePath() {
        return sourcePath;
    }

    public boolean isFolder(String entry) {
        return libraries.isFolder(entry);
    }

    public @Nullable Found find(String name) {
        Listing listing = listing(ClassNames.packageOf(name));
        Found first = listing.all().get(ClassNames.simple(name));
        Found classFile = listing.classes().get(ClassNames.simple(name));
        if (first == null || classFile == null || first == classFile) {
            return first;
        }
        return verdicts.computeIfAbsent(name, any -> preference.prefersSource(first, classFile, name))
                ? first
                : classFile;
    }

    /** The simple names of a package's classes and sources. */
    public Set<String> names(String packageName) {
        return listing(packageName).all().keySet();
    }

    public ClassApi api(Found classFile) throws IOException {
        return classFile.entry() == null
                ? libraries.api(classFile.file())
                : libraries.api(classFile.file(), classFile.entry());
    }

    private Listing listing(String packageName) {
        Listing listing = listings.get(packageName);
        if (listing == null) {
            listing = new Listing(collect(classPath, packageName, false), collect(sourcePath, packageName, true));
            listing.classes().forEach(listing.all()::putIfAbsent);
            listings.put(packageName, listing);
        }
        return listing;
    }

    private Map<String, Found> collect(List<String> path, String packageName, boolean sources) {
        Map<String, Found> found = new HashMap<>();
        String suffix = sources ? ".java" : ".class";
        for (String entry : path) {
            if (libraries.isFolder(entry)) {
                String folder = Libraries.folder(entry, packageName) + File.separator;
                for (String name : libraries.list(entry, packageName)) {
                    if (name.endsWith(suffix) && !libraries.isHidden(folder + name)) {
                        found.putIfAbsent(without(suffix, name), new Found(sources, folder + name, null, 0));
                    }
                }
                continue;
            }
            Archive archive = libraries.archive(entry);
            if (archive != null) {
                archive.list(packageName).forEach((name, item) -> {
                    if (name.endsWith(suffix)) {
                        found.putIfAbsent(
                                without(suffix, name), new Found(sources, entry, item.entry(), item.millis()));
                    }
                });
            }
        }
        return found;
    }

    private static String without(String suffix, String name) {
        return name.substring(0, name.length() - suffix.length());
    }
}

package dev.eciton.types.io;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.mappers.FileNameMapper;
import dev.eciton.types.resources.FileResource;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares resources by content and by age. */
public final class ResourceUtils {
    private static final int BUFFER = 16 * 1024;

    private ResourceUtils() {}

    /** The one resource of a collection; fails with a message if it has none or several. */
    public static Resource single(ResourceCollection collection, String message) {
        List<Resource> resources = collection.toList();
        if (resources.size() != 1) {
            throw new BuildException(message);
        }
        return resources.get(0);
    }

    /** As {@link #contentEquals(Resource, Resource, boolean)}, byte for byte. It notes no effect. */
    public static boolean contentEquals(File first, File second) throws IOException {
        return contentEquals(new FileResource(first), new FileResource(second), false);
    }

    /**
     * Whether two resources have the same content. Two that do not exist have; a folder never has.
     *
     * @param text whether the kind of line end does not count
     */
    public static boolean contentEquals(Resource first, Resource second, boolean text) throws IOException {
        if (!first.isExists() || !second.isExists()) {
            return first.isExists() == second.isExists();
        }
        if (first.isDirectory() || second.isDirectory()) {
            return false;
        }
        if (!text && first.getSize() >= 0 && second.getSize() >= 0 && first.getSize() != second.getSize()) {
            return false;
        }
        return compareContent(first, second, text) == 0;
    }

    /** Orders by content: what does not exist comes first, then folders, then the rest by bytes or by lines. */
    public static int compareContent(Resource first, Resource second, boolean text) throws IOException {
        if (first.equals(second)) {
            return 0;
        }
        if (!first.isExists() || !second.isExists()) {
            return Boolean.compare(first.isExists(), second.isExists());
        }
        if (first.isDirectory() || second.isDirectory()) {
            return Boolean.compare(second.isDirectory(), first.isDirectory());
        }
        try (InputStream a = first.getInputStream();
                InputStream b = second.getInputStream()) {
            return text ? compareLines(a, b) : compareBytes(a, b);
        }
    }

    private static int compareBytes(InputStream a, InputStream b) throws IOException {
        byte[] left = new byte[BUFFER];
        byte[] right = new byte[BUFFER];
        while (true) {
            Bulk.checkInterrupted();
            int count = a.readNBytes(left, 0, BUFFER);
            int order = Arrays.compareUnsigned(left, 0, count, right, 0, b.readNBytes(right, 0, BUFFER));
            if (order != 0 || count < BUFFER) {
                return order;
            }
        }
    }

    private static int compareLines(InputStream a, InputStream b) throws IOException {
        BufferedReader left = new BufferedReader(new InputStreamReader(a, StandardCharsets.ISO_8859_1));
        BufferedReader right = new BufferedReader(new InputStreamReader(b, StandardCharsets.ISO_8859_1));
        while (true) {
            String mine = left.readLine();
            String theirs = right.readLine();
            if (mine == null || theirs == null) {
                return Boolean.compare(mine != null, theirs != null);
            }
            if (!mine.equals(theirs)) {
                return mine.compareTo(theirs);
            }
        }
    }

    /** Whether a source exists and its target is missing, or older by more than a granularity in milliseconds. */
    public static boolean isOutOfDate(Resource source, Resource target, long granularity) {
        if (!source.isExists()) {
            return false;
        }
        long made = target.getLastModified();
        if (made == Resource.UNKNOWN_DATETIME && !target.isExists()) {
            return true;
        }
        long changed = source.getLastModified();
        return (changed == Resource.UNKNOWN_DATETIME && !source.isFilesystemOnly()) || changed - granularity > made;
    }

    /** The sources of which a target below a folder is out of date. Without a folder, targets' names are absolute. */
    public static List<Resource> selectOutOfDateSources(
            ProjectComponent logTo,
            Iterable<? extends Resource> sources,
            FileNameMapper mapper,
            @Nullable File destDir,
            long granularity) {
        File base = destDir != null ? destDir : logTo.getProject().getBaseDir();
        return selectOutOfDate(
                logTo,
                sources,
                mapper,
                name -> new FileResource(logTo.getProject(), FileUtils.resolveFile(base, name)),
                granularity);
    }

    /** The sources of which a target is out of date, in order. It logs why, and warns of times in the future. */
    public static List<Resource> selectOutOfDate(
            ProjectComponent logTo,
            Iterable<? extends Resource> sources,
            FileNameMapper mapper,
            Function<String, ? extends Resource> targets,
            long granularity) {
        long future = System.currentTimeMillis() + Math.max(granularity, 0);
        List<Resource> selected = new ArrayList<>();
        for (Resource source : sources) {
            Bulk.checkInterrupted();
            String name = source.getName();
            if (source.getLastModified() > future
                    && source.getLastModified() > System.currentTimeMillis() + granularity) {
                logTo.log(
                        name
                                + " has a time in the future, so it may count as newer in every build. Touch it, or check the clock.",
                        Project.MSG_WARN);
            }
            String[] names = mapper.mapFileName(name.replace('/', File.separatorChar));
            if (names == null || names.length == 0) {
                logTo.log(source + " is passed over, since the mapper has no name for it.", Project.MSG_VERBOSE);
            } else if (isAnyOutOfDate(logTo, source, names, targets, granularity)) {
                selected.add(source);
            }
        }
        return selected;
    }

    private static boolean isAnyOutOfDate(
            ProjectComponent logTo,
            Resource source,
            String[] names,
            Function<String, ? extends Resource> targets,
            long granularity) {
        for (String name : names) {
            Resource target = targets.apply(name.replace(File.separatorChar, '/'));
            if (isOutOfDate(source, target, granularity)) {
                logTo.log(
                        source.getName() + " added as " + name
                                + (target.isExists() ? " is outdated." : " doesn't exist."),
                        Project.MSG_VERBOSE);
                return true;
            }
        }
        logTo.log(
                source.getName() + " omitted as " + String.join(", ", names) + (names.length == 1 ? " is" : " are")
                        + " up to date.",
                Project.MSG_VERBOSE);
        return false;
    }
}

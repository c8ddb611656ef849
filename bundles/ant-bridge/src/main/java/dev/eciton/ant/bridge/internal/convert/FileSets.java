package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.types.AbstractFileSet;
import dev.eciton.types.ArchiveFileSet;
import dev.eciton.types.DirSet;
import dev.eciton.types.FileList;
import dev.eciton.types.FileSet;
import dev.eciton.types.PatternSet;
import dev.eciton.types.Resource;
import dev.eciton.types.TarFileSet;
import dev.eciton.types.ZipFileSet;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * File sets cross as their folder, patterns and selectors, and the other side scans for itself. Both sides look a
 * reference up at each use, and get a new copy each time.
 */
final class FileSets {
    private static final int MOST_PATTERNS = 1000;

    private FileSets() {}

    static List<Conversion<?, ?>> conversions() {
        return List.of(
                set(
                        org.apache.tools.ant.types.ZipFileSet.class,
                        ZipFileSet.class,
                        org.apache.tools.ant.types.ZipFileSet::new,
                        ZipFileSet::new),
                set(
                        org.apache.tools.ant.types.TarFileSet.class,
                        TarFileSet.class,
                        org.apache.tools.ant.types.TarFileSet::new,
                        TarFileSet::new),
                set(
                        org.apache.tools.ant.types.FileSet.class,
                        FileSet.class,
                        org.apache.tools.ant.types.FileSet::new,
                        FileSet::new),
                set(
                        org.apache.tools.ant.types.DirSet.class,
                        DirSet.class,
                        org.apache.tools.ant.types.DirSet::new,
                        DirSet::new),
                new Conversion<>(
                        org.apache.tools.ant.types.FileList.class,
                        FileList.class,
                        FileSets::listForAnt,
                        (converter, list) ->
                                converter.follow(new FileList(), list, () -> listForEciton(converter, list))),
                new Conversion<>(
                        org.apache.tools.ant.types.PatternSet.class,
                        PatternSet.class,
                        FileSets::patternsForAnt,
                        (converter, set) ->
                                converter.follow(new PatternSet(), set, () -> patternsForEciton(converter, set))));
    }

    private static <A extends org.apache.tools.ant.types.AbstractFileSet, E extends AbstractFileSet>
            Conversion<A, E> set(Class<A> ant, Class<E> eciton, Supplier<A> newAnt, Supplier<E> newEciton) {
        return new Conversion<>(
                ant,
                eciton,
                (converter, set) -> copy(converter, set.resolved(), converter.own(newAnt.get())),
                (converter, set) -> converter.follow(
                        newEciton.get(), set, () -> copy(converter, set, converter.own(newEciton.get()))));
    }

    private static <A extends org.apache.tools.ant.types.AbstractFileSet> A copy(
            Converter converter, AbstractFileSet from, A to) {
        if (from.getDir() != null) {
            to.setDir(from.getDir());
        }
        String[] includes = from.mergeIncludes(from.getProject());
        to.appendIncludes(includes);
        to.appendExcludes(
                includes != null && includes.length == 0 ? new String[] {"**"} : from.mergeExcludes(from.getProject()));
        for (FileSelector selector : from.getSelectors(from.getProject())) {
            to.appendSelector(converter.asAnt(selector, org.apache.tools.ant.types.selectors.FileSelector.class));
        }
        to.setDefaultexcludes(from.getDefaultexcludes());
        to.setCaseSensitive(from.isCaseSensitive());
        to.setFollowSymlinks(from.isFollowSymlinks());
        to.setMaxLevelsOfSymlinks(from.getMaxLevelsOfSymlinks());
        to.setErrorOnMissingDir(from.getErrorOnMissingDir());
        if (from instanceof ArchiveFileSet archive
                && to instanceof org.apache.tools.ant.types.ArchiveFileSet archiveCopy) {
            ArchiveOptions.copy(converter, archive, archiveCopy);
        }
        return to;
    }

    private static <E extends AbstractFileSet> E copy(
            Converter converter, org.apache.tools.ant.types.AbstractFileSet from, E to) {
        org.apache.tools.ant.Project project = Objects.requireNonNullElse(from.getProject(), converter.ant());
        File folder = from.getDir(project);
        if (folder != null) {
            to.setDir(folder);
        }
        if (from instanceof org.apache.tools.ant.types.ArchiveFileSet archive
                && to instanceof ArchiveFileSet archiveCopy) {
            ArchiveOptions.copy(converter, archive, archiveCopy);
        } else if (from.getClass() != org.apache.tools.ant.types.FileSet.class
                && from.getClass() != org.apache.tools.ant.types.DirSet.class) {
            return scanned(from.getDirectoryScanner(project), project, to);
        }
        String[] includes = from.mergeIncludes(project);
        String[] excludes =
                includes != null && includes.length == 0 ? new String[] {"**"} : from.mergeExcludes(project);
        to.appendIncludes(includes == null ? new String[0] : includes);
        to.appendExcludes(excludes == null ? new String[0] : excludes);
        for (org.apache.tools.ant.types.selectors.FileSelector selector : from.getSelectors(project)) {
            to.add(converter.as(selector, FileSelector.class));
        }
        to.setDefaultexcludes(from.getDefaultexcludes());
        to.setCaseSensitive(from.isCaseSensitive());
        to.setFollowSymlinks(from.isFollowSymlinks());
        to.setMaxLevelsOfSymlinks(from.getMaxLevelsOfSymlinks());
        to.setErrorOnMissingDir(from.getErrorOnMissingDir());
        return to;
    }

    /** A subclass such as {@code classfileset} chooses by rules of its own, so only its result can cross. */
    private static <E extends AbstractFileSet> E scanned(
            org.apache.tools.ant.DirectoryScanner scanner, org.apache.tools.ant.Project project, E to) {
        Set<String> names = new HashSet<>(List.of(scanner.getIncludedFiles()));
        if (to.getDir() == null) {
            to.setDir(Objects.requireNonNullElse(scanner.getBasedir(), project.getBaseDir()));
        } else {
            Collections.addAll(names, scanner.getIncludedDirectories());
        }
        if (names.isEmpty()) {
            to.setExcludes("**");
        } else if (names.size() <= MOST_PATTERNS) {
            to.appendIncludes(names.toArray(new String[0])); // spares a walk of the whole folder
        }
        to.setDefaultexcludes(false);
        to.add((basedir, name, file) -> names.contains(name));
        return to;
    }

    private static org.apache.tools.ant.types.FileList listForAnt(Converter converter, FileList from) {
        org.apache.tools.ant.types.FileList to = converter.own(new org.apache.tools.ant.types.FileList());
        to.setDir(Objects.requireNonNullElse(
                from.getDir(from.getProject()), from.getProject().getBaseDir()));
        for (Resource file : from) {
            org.apache.tools.ant.types.FileList.FileName name = new org.apache.tools.ant.types.FileList.FileName();
            name.setName(file.getName());
            to.addConfiguredFile(name);
        }
        return to;
    }

    private static FileList listForEciton(Converter converter, org.apache.tools.ant.types.FileList from) {
        FileList to = converter.own(new FileList());
        to.setDir(Objects.requireNonNullElse(
                from.getDir(converter.ant()), converter.ant().getBaseDir()));
        for (org.apache.tools.ant.types.Resource file : from) {
            FileList.FileName name = new FileList.FileName();
            name.setName(file.getName());
            to.addConfiguredFile(name);
        }
        return to;
    }

    private static org.apache.tools.ant.types.PatternSet patternsForAnt(Converter converter, PatternSet from) {
        org.apache.tools.ant.types.PatternSet to = converter.own(new org.apache.tools.ant.types.PatternSet());
        each(
                from.getIncludePatterns(converter.eciton()),
                pattern -> to.createInclude().setName(pattern));
        each(
                from.getExcludePatterns(converter.eciton()),
                pattern -> to.createExclude().setName(pattern));
        return to;
    }

    private static PatternSet patternsForEciton(Converter converter, org.apache.tools.ant.types.PatternSet from) {
        PatternSet to = converter.own(new PatternSet());
        each(
                from.getIncludePatterns(converter.ant()),
                pattern -> to.createInclude().setName(pattern));
        each(
                from.getExcludePatterns(converter.ant()),
                pattern -> to.createExclude().setName(pattern));
        return to;
    }

    private static void each(String @Nullable [] patterns, Consumer<String> action) {
        if (patterns != null) {
            // Patterns that are all switched off differ from none at all; an empty one says the same.
            (patterns.length == 0 ? List.of("") : List.of(patterns)).forEach(action);
        }
    }
}

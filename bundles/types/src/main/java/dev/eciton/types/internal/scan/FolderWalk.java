package dev.eciton.types.internal.scan;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.internal.scan.Scan.Verdict;
import dev.eciton.types.internal.staging.TemporaryFiles;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileResource;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One walk of a folder. It reads a file's attributes at most once, and enters no folder that cannot hold a match. */
public final class FolderWalk {
    /**
     * How to walk.
     *
     * @param maxLinkLevels how often links may lead into the same folder on one path
     * @param complete whether to visit and record what is not included, too
     */
    public record Rules(List<FileSelector> selectors, boolean followLinks, int maxLinkLevels, boolean complete) {}

    private final @Nullable Project project;
    private final FileAccess files;
    private final File base;
    private final Rules rules;
    private final Scan scan = new Scan();
    private final List<Object> enteredByLink = new ArrayList<>();

    public FolderWalk(@Nullable Project project, File base, Rules rules) {
        this.project = project;
        this.files = FileAccess.of(project);
        this.base = base;
        this.rules = rules;
    }

    /** Walks the base folder, which has the empty name. */
    public Scan run(PathMatcher includes, PathMatcher excludes) {
        visit(files.probed(base.toPath()), "", includes, excludes);
        return scan.sort();
    }

    private void visit(Path path, String name, PathMatcher includes, PathMatcher excludes) {
        Verdict verdict =
                !includes.matches() ? Verdict.NOT_INCLUDED : excludes.matches() ? Verdict.EXCLUDED : Verdict.INCLUDED;
        boolean mayHold = includes.mayMatchBelow() && !excludes.matchesAllBelow();
        if (verdict != Verdict.INCLUDED && !mayHold && !rules.complete()) {
            scan.passedOver();
            return;
        }
        BasicFileAttributes attributes = stat(path, LinkOption.NOFOLLOW_LINKS);
        if (attributes == null) {
            return;
        }
        boolean link = attributes.isSymbolicLink();
        if (link) {
            attributes = stat(path);
        }
        boolean folder = attributes != null && attributes.isDirectory();
        if (link && !rules.followLinks()) {
            if (!excludes.matches() && (verdict == Verdict.INCLUDED || (folder && mayHold))) {
                scan.notFollowed(path);
            }
            scan.passedOver();
            record(name.isEmpty() ? verdict : Verdict.EXCLUDED, folder, name, attributes);
            return;
        }
        Object target = link && attributes != null && folder && !name.isEmpty() ? identity(path, attributes) : null;
        if (target != null && Collections.frequency(enteredByLink, target) >= rules.maxLinkLevels()) {
            endLoop(path);
            return;
        }
        record(verdict, folder, name, attributes);
        if (folder && (mayHold || rules.complete())) {
            if (target != null) {
                enteredByLink.add(target);
            }
            descend(path, name.isEmpty() ? "" : name.concat(File.separator), includes, excludes);
            if (target != null) {
                enteredByLink.remove(enteredByLink.size() - 1);
            }
        } else if (folder) {
            scan.passedOver();
        }
    }

    private void descend(Path folder, String prefix, PathMatcher includes, PathMatcher excludes) {
        Bulk.checkInterrupted();
        Set<String> literals = rules.complete() ? null : includes.literalNames();
        for (Path child : literals == null ? list(folder) : resolve(folder, literals)) {
            String name = child.getFileName().toString();
            if (TemporaryFiles.isTemporary(name)) {
                TemporaryFiles.removeIfAbandoned(child);
            } else {
                visit(child, prefix.concat(name), includes.step(name), excludes.step(name));
            }
        }
    }

    private List<Path> list(Path folder) {
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(files.listed(folder))) {
            for (Path entry : entries) {
                children.add(entry);
            }
        } catch (AccessDeniedException | NoSuchFileException e) {
            scan.passedOver();
            log(
                    "Cannot list " + folder + ", so its content is left out: " + e,
                    e instanceof AccessDeniedException ? Project.MSG_WARN : Project.MSG_VERBOSE);
        } catch (IOException | DirectoryIteratorException e) {
            throw new BuildException("IO error scanning directory '" + folder + "': " + e, e);
        }
        return children;
    }

    private List<Path> resolve(Path folder, Set<String> names) {
        scan.passedOver();
        List<Path> children = new ArrayList<>();
        for (String name : names) {
            try {
                children.add(files.probed(folder.resolve(name)));
            } catch (InvalidPathException e) {
                log("No file can have the name " + name, Project.MSG_VERBOSE);
            }
        }
        return children;
    }

    private void record(Verdict byPatterns, boolean folder, String name, @Nullable BasicFileAttributes attributes) {
        if (byPatterns != Verdict.INCLUDED && !rules.complete()) {
            scan.passedOver();
            return;
        }
        FileResource resource = new FileResource(base, name, attributes);
        if (project != null) {
            resource.setProject(project);
        }
        boolean deselected = byPatterns == Verdict.INCLUDED && !isSelected(name, resource.getFile());
        scan.add(deselected ? Verdict.DESELECTED : byPatterns, folder, resource);
    }

    private boolean isSelected(String name, File file) {
        for (FileSelector selector : rules.selectors()) {
            if (!selector.isSelected(base, name, file)) {
                return false;
            }
        }
        return true;
    }

    private void endLoop(Path link) {
        scan.passedOver();
        scan.notFollowed(link);
        log("skipping symbolic link " + link + " -- too many levels of symbolic links.", Project.MSG_WARN);
    }

    private void log(String message, int level) {
        if (project != null) {
            project.log(message, level);
        }
    }

    private static Object identity(Path folder, BasicFileAttributes attributes) {
        try {
            return attributes.fileKey() != null ? attributes.fileKey() : folder.toRealPath();
        } catch (IOException e) {
            return folder;
        }
    }

    /** Gives null for a file that is not there or cannot be reached. */
    private static @Nullable BasicFileAttributes stat(Path path, LinkOption... options) {
        try {
            return Files.readAttributes(path, BasicFileAttributes.class, options);
        } catch (IOException e) {
            return null;
        }
    }
}

package dev.eciton.types.internal.scan;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.internal.scan.Scan.Verdict;
import dev.eciton.types.internal.staging.TemporaryFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One walk of a folder. It reads a file's attributes at most once, and enters no folder that cannot hold a match. */
public final class FolderWalk {
    /**
     * How to walk.
     *
     * @param selector judges the name of what the patterns choose
     * @param maxLinkLevels how often a link may lead into the same folder on one path
     * @param complete whether to visit and record what is not included, too
     */
    public record Rules(
            boolean caseSensitive,
            Predicate<String> selector,
            boolean followLinks,
            int maxLinkLevels,
            boolean complete) {}

    /**
     * What is left of the patterns at a place.
     *
     * @param spellings the only names to look under, if letter case does not count
     * @param listed whether a folder on the way here had to be listed
     */
    private record Place(
            PathMatcher includes,
            PathMatcher excludes,
            @Nullable PathMatcher spellings,
            boolean listed) {
        Place step(String name, boolean byListing) {
            return new Place(
                    includes.step(name),
                    excludes.step(name),
                    spellings == null ? null : spellings.step(name),
                    listed || byListing);
        }

        Verdict verdict() {
            return !includes.matches()
                    ? Verdict.NOT_INCLUDED
                    : excludes.matches() ? Verdict.EXCLUDED : Verdict.INCLUDED;
        }

        boolean mayHoldMatch() {
            return includes.mayMatchBelow() && !excludes.matchesAllBelow();
        }
    }

    private final Disk disk;
    private final Rules rules;
    private final LinkLoops loops;
    private final Scan scan = new Scan();
    private final Set<Path> endedLoops = new HashSet<>();

    public FolderWalk(@Nullable Project project, Rules rules) {
        this.disk = new Disk(project);
        this.rules = rules;
        this.loops = new LinkLoops(rules.maxLinkLevels());
    }

    /** Walks a base folder, which has the empty name. */
    public Scan run(Path base, Patterns patterns) {
        disk.probed(base);
        if (patterns.includes() == null && !rules.followLinks() && Files.isSymbolicLink(base)) {
            disk.warn(base + " is a link and followsymlinks is false, so the set is empty.");
            scan.passedOver();
            scan.notFollowed(base);
            return scan;
        }
        List<String> includes = usable(Objects.requireNonNullElse(patterns.includes(), List.of("**")));
        visit(
                base,
                "",
                new Place(
                        PathMatcher.of(includes, rules.caseSensitive()),
                        PathMatcher.of(usable(patterns.excludes()), rules.caseSensitive()),
                        rules.caseSensitive() || rules.complete() ? null : FixedFolders.find(disk, base, includes),
                        false));
        return scan.sort();
    }

    /** Ant compares a pattern that has no wildcard as a whole, so one with a doubled slash matches nothing. */
    private List<String> usable(List<String> patterns) {
        List<String> usable = new ArrayList<>(patterns.size());
        for (String pattern : patterns) {
            String slashed = pattern.replace('\\', '/');
            if (!slashed.contains("//") || slashed.endsWith("/") || Glob.hasWildcards(pattern)) {
                usable.add(pattern);
            } else if (!rules.complete()) {
                disk.warn("The pattern \"" + pattern + "\" matches nothing, as in Ant. Remove its doubled slash.");
            }
        }
        return usable;
    }

    private void visit(Path path, String name, Place place) {
        Verdict verdict = place.verdict();
        if (verdict != Verdict.INCLUDED && !place.mayHoldMatch() && !rules.complete()) {
            scan.passedOver();
            return;
        }
        BasicFileAttributes attributes = Disk.stat(path, LinkOption.NOFOLLOW_LINKS);
        if (attributes == null) {
            return;
        }
        boolean link = attributes.isSymbolicLink();
        if (link) {
            attributes = Disk.stat(path);
        }
        if (attributes == null && !place.listed()) {
            // A link that leads nowhere shows in a listing, but does not exist for one who asks by name.
            return;
        }
        boolean folder = attributes != null && attributes.isDirectory();
        if (link && !rules.followLinks()) {
            if (!place.excludes().matches() && (verdict == Verdict.INCLUDED || (folder && place.mayHoldMatch()))) {
                scan.notFollowed(path);
            }
            scan.passedOver();
            record(name.isEmpty() ? verdict : Verdict.EXCLUDED, folder, name, attributes);
        } else if (attributes == null || !folder) {
            // Where Ant looks for a file by name, "name/**" asks for a folder.
            record(
                    place.listed() || place.includes().matchesExactly() ? verdict : Verdict.NOT_INCLUDED,
                    false,
                    name,
                    attributes);
        } else if (name.isEmpty()) {
            visitFolder(path, name, attributes, place);
        } else if (loops.enter(path, attributes, link)) {
            visitFolder(path, name, attributes, place);
            loops.leave();
        } else {
            scan.passedOver();
            scan.notFollowed(path);
            if (endedLoops.add(path.getFileName())) {
                disk.warn("The link " + path + " leads in a circle, and is followed no further.");
            }
        }
    }

    private void visitFolder(Path folder, String name, BasicFileAttributes attributes, Place place) {
        if (Thread.currentThread().isInterrupted()) {
            throw new BuildException("Interrupted");
        }
        Set<String> literals = rules.complete()
                ? null
                : !place.mayHoldMatch()
                        ? Set.of()
                        : Objects.requireNonNullElse(place.spellings(), place.includes())
                                .literalNames();
        List<Path> children = literals == null ? disk.list(folder) : resolve(folder, literals);
        record(place.verdict(), children != null, name, attributes);
        if (children == null) {
            if (name.isEmpty()) {
                throw new BuildException("Cannot list " + folder + ": Permission denied");
            }
            scan.passedOver();
            disk.warn(folder + " may not be listed, so it counts as a file, as in Ant. Exclude it, or allow it.");
            return;
        }
        String prefix = name.isEmpty() ? "" : name.concat(File.separator);
        for (Path child : children) {
            String last = child.getFileName().toString();
            if (TemporaryFiles.isTemporary(last)) {
                TemporaryFiles.removeIfAbandoned(child);
            } else {
                visit(child, prefix.concat(last), place.step(last, literals == null));
            }
        }
    }

    private List<Path> resolve(Path folder, Set<String> names) {
        scan.passedOver();
        List<Path> children = new ArrayList<>();
        for (String name : names) {
            try {
                children.add(disk.probed(folder.resolve(name)));
            } catch (InvalidPathException e) {
                // No file can have this name.
            }
        }
        return children;
    }

    private void record(Verdict byPatterns, boolean folder, String name, @Nullable BasicFileAttributes attributes) {
        if (byPatterns != Verdict.INCLUDED && !rules.complete()) {
            scan.passedOver();
            return;
        }
        boolean deselected = byPatterns == Verdict.INCLUDED && !rules.selector().test(name);
        scan.add(deselected ? Verdict.DESELECTED : byPatterns, folder, new Scan.Entry(name, attributes));
    }
}

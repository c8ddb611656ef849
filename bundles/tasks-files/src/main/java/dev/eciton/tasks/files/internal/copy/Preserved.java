package dev.eciton.tasks.files.internal.copy;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.AbstractFileSet;
import dev.eciton.types.DirectoryScanner;
import dev.eciton.types.selectors.FileSelector;
import java.io.File;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** As in Ant, each pattern and selector protects on its own, so this is more than a file set would select. */
@Doc("What stays: what an include or a selector matches and, if there are excludes, what none of them matches.")
public final class Preserved extends AbstractFileSet {
    private @Nullable Boolean preserveEmptyDirs;

    @Doc("Whether matched folders stay even if empty. Default: the task's includeemptydirs.")
    public void setPreserveEmptyDirs(Boolean preserveEmptyDirs) {
        this.preserveEmptyDirs = preserveEmptyDirs;
    }

    @Doc("Not allowed here: the folder is the task's todir.")
    @Override
    public void setDir(File dir) {
        throw new BuildException("<preserveintarget> always works on the task's todir; remove its dir");
    }

    void protect(File folder, Orphans orphans, boolean includeEmptyDirs) {
        DirectoryScanner all = scanner(folder);
        all.scan();
        DirectoryScanner removable = removable(folder);
        Set<String> files = without(all.getIncludedFiles(), removable.getIncludedFiles());
        files.addAll(List.of(all.getNotFollowedSymlinks()));
        orphans.preserve(
                files,
                without(all.getIncludedDirectories(), removable.getIncludedDirectories()),
                Objects.requireNonNullElse(preserveEmptyDirs, includeEmptyDirs));
    }

    /** Scans with each rule turned round. */
    private DirectoryScanner removable(File folder) {
        DirectoryScanner scan = scanner(folder);
        scan.setIncludes(mergeExcludes(getProject()));
        scan.setExcludes(mergeIncludes(getProject()));
        if (!getDefaultexcludes()) {
            scan.addDefaultExcludes();
        }
        FileSelector[] selectors = getSelectors(getProject());
        scan.setSelectors(new FileSelector[] {
            (base, name, file) -> Arrays.stream(selectors).noneMatch(selector -> selector.isSelected(base, name, file))
        });
        scan.scan();
        return scan;
    }

    private DirectoryScanner scanner(File folder) {
        DirectoryScanner scan = new DirectoryScanner(getProject());
        scan.setBasedir(folder);
        scan.setCaseSensitive(isCaseSensitive());
        scan.setFollowSymlinks(isFollowSymlinks());
        scan.setMaxLevelsOfSymlinks(getMaxLevelsOfSymlinks());
        return scan;
    }

    private static Set<String> without(String[] names, String[] others) {
        Set<String> rest = new HashSet<>(List.of(names));
        Arrays.stream(others).forEach(rest::remove);
        return rest;
    }
}

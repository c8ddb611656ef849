package dev.eciton.ant.bridge.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.tools.ant.types.AbstractFileSet;
import org.apache.tools.ant.types.ArchiveFileSet;
import org.apache.tools.ant.types.FileList;
import org.apache.tools.ant.types.PatternSet;

/**
 * The file sets, file lists and pattern sets that cross as copies. Ant's code may change a copy, as a script does when it
 * adds an include, so this tells what one holds.
 */
public final class Copies {
    private Copies() {}

    /** A value that is equal for copies which select the same, or nothing for an object that is no such copy. */
    public static Optional<List<Object>> stateOf(Object copy) {
        if (copy instanceof AbstractFileSet set) {
            List<Object> state = new ArrayList<>(Arrays.asList(
                    set.getDir(),
                    Arrays.toString(set.mergeIncludes(set.getProject())),
                    Arrays.toString(set.mergeExcludes(set.getProject())),
                    set.selectorCount(),
                    set.getDefaultexcludes(),
                    set.isCaseSensitive(),
                    set.isFollowSymlinks(),
                    set.getMaxLevelsOfSymlinks(),
                    set.getErrorOnMissingDir()));
            if (set instanceof ArchiveFileSet archive) {
                state.add(archive.getPrefix(set.getProject()));
                state.add(archive.getFullpath(set.getProject()));
                state.add(archive.getFileMode(set.getProject()));
                state.add(archive.getDirMode(set.getProject()));
            }
            return Optional.of(state);
        }
        if (copy instanceof FileList list) {
            return Optional.of(List.of(list.stream().map(Object::toString).toList()));
        }
        if (copy instanceof PatternSet set) {
            return Optional.of(List.of(
                    Arrays.toString(set.getIncludePatterns(set.getProject())),
                    Arrays.toString(set.getExcludePatterns(set.getProject()))));
        }
        return Optional.empty();
    }
}

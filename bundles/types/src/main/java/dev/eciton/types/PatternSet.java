package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.internal.runs.KeptFile;
import dev.eciton.types.internal.scan.Patterns;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Include and exclude patterns. Their conditions are tested each time the patterns are asked for. As in Ant, a file of
 * patterns is read at the first use, and a nested set counts as it was when it was added.
 */
@ConsumerType
@Doc("Include and exclude patterns.")
public class PatternSet extends DataType {
    private Side includes = new Side("includesfile");
    private Side excludes = new Side("excludesfile");
    private List<PatternSet> nested = new ArrayList<>();

    @Doc("Patterns to include, separated by commas or spaces.")
    public void setIncludes(String patterns) {
        checkAttributesAllowed();
        for (String pattern : PathText.words(patterns, ", ")) {
            createInclude().setName(pattern);
        }
    }

    @Doc("Patterns to exclude, separated by commas or spaces.")
    public void setExcludes(String patterns) {
        checkAttributesAllowed();
        for (String pattern : PathText.words(patterns, ", ")) {
            createExclude().setName(pattern);
        }
    }

    @Doc("A file with a pattern to include on each line.")
    public void setIncludesfile(File file) {
        checkAttributesAllowed();
        createIncludesFile().setName(file.getAbsolutePath());
    }

    @Doc("A file with a pattern to exclude on each line.")
    public void setExcludesfile(File file) {
        checkAttributesAllowed();
        createExcludesFile().setName(file.getAbsolutePath());
    }

    @Doc("A pattern to include.")
    public NameEntry createInclude() {
        return enter(includes.patterns, new NameEntry());
    }

    @Doc("A pattern to exclude.")
    public NameEntry createExclude() {
        return enter(excludes.patterns, new NameEntry());
    }

    @Doc("A file with a pattern to include on each line.")
    public PatternFileNameEntry createIncludesFile() {
        return enter(includes.files, new PatternFileNameEntry());
    }

    @Doc("A file with a pattern to exclude on each line.")
    public PatternFileNameEntry createExcludesFile() {
        return enter(excludes.files, new PatternFileNameEntry());
    }

    @Doc("More patterns.")
    public void addConfiguredPatternset(PatternSet patterns) {
        enter(nested, new Snapshot(patterns, false));
    }

    /** Adds a set that is still to be filled. */
    final PatternSet createNested() {
        return enter(nested, new PatternSet());
    }

    @Doc("Patterns whose includes become excludes, and the other way round.")
    public void addConfiguredInvert(PatternSet patterns) {
        enter(nested, new Snapshot(patterns, true));
    }

    private <T> T enter(List<T> list, T entry) {
        checkChildrenAllowed();
        list.add(entry);
        return entry;
    }

    /** The patterns to include, or null if none is given. If all that are given are switched off, it is empty. */
    public String @Nullable [] getIncludePatterns(Project project) {
        return patterns(project, true);
    }

    /** The patterns to exclude, or null if none is given. */
    public String @Nullable [] getExcludePatterns(Project project) {
        return patterns(project, false);
    }

    /** Whether any pattern or file of patterns is given. */
    public boolean hasPatterns(Project project) {
        if (isReference()) {
            return getCheckedRef(PatternSet.class).hasPatterns(project);
        }
        dieOnCircularReference();
        return includes.isGiven() || excludes.isGiven() || nested.stream().anyMatch(set -> set.hasPatterns(project));
    }

    String @Nullable [] patterns(Project project, boolean include) {
        if (isReference()) {
            return getCheckedRef(PatternSet.class, "patternset").patterns(project, include);
        }
        dieOnCircularReference();
        Side side = include ? includes : excludes;
        List<String> patterns = side.evaluate(project);
        for (PatternSet set : nested) {
            String[] more = set.patterns(project, include);
            if (more != null) {
                Collections.addAll(patterns, more);
            }
        }
        return patterns.isEmpty() && side.patterns.isEmpty() ? null : patterns.toArray(new String[0]);
    }

    @Override
    protected Collection<?> nestedElements() {
        return nested;
    }

    @Override
    public Object clone() {
        PatternSet copy = (PatternSet) super.clone();
        copy.includes = includes.copy();
        copy.excludes = excludes.copy();
        copy.nested = new ArrayList<>(nested);
        return copy;
    }

    @Override
    public String toString() {
        return "patternSet{ includes: " + show(true) + " excludes: " + show(false) + " }";
    }

    private String show(boolean include) {
        if (isReference()) {
            return getCheckedRef(PatternSet.class).show(include);
        }
        Side side = include ? includes : excludes;
        List<Object> shown = new ArrayList<>(side.patterns);
        String[] all = hasProject() ? patterns(getProject(), include) : null;
        if (all != null) {
            // The patterns of files and nested sets follow those that are given here and switched on.
            Arrays.stream(all).skip(side.given(getProject()).size()).forEach(shown::add);
        }
        return shown.toString();
    }

    /** A pattern, with the conditions under which it counts. */
    @Doc("A pattern.")
    public static class NameEntry {
        private @Nullable String name;
        private @Nullable String ifCondition;
        private @Nullable String unlessCondition;

        @Doc("The pattern, or the name of the file of patterns.")
        public void setName(String name) {
            this.name = name;
        }

        public @Nullable String getName() {
            return name;
        }

        @Doc("Counts only if this is true or names a property that is set.")
        public void setIf(String condition) {
            ifCondition = condition;
        }

        @Doc("Counts only if this is false or names a property that is not set.")
        public void setUnless(String condition) {
            unlessCondition = condition;
        }

        /** The name, or null if the conditions switch it off. */
        public @Nullable String evalName(Project project) {
            return project.testIfCondition(ifCondition) && project.testUnlessCondition(unlessCondition) ? name : null;
        }

        @Override
        public String toString() {
            StringJoiner conditions = new StringJoiner(";", ":", "").setEmptyValue("");
            if (ifCondition != null) {
                conditions.add("if->" + ifCondition);
            }
            if (unlessCondition != null) {
                conditions.add("unless->" + unlessCondition);
            }
            return (name == null ? "noname" : name) + conditions;
        }
    }

    /** A file of patterns. */
    @Doc("A file with a pattern on each line.")
    public static class PatternFileNameEntry extends NameEntry {
        private final KeptFile<List<String>> content = new KeptFile<>();
        private volatile @Nullable Kept<Optional<String>> chosenName;
        private @Nullable String encoding;

        @Doc("The file's encoding; by default the platform's.")
        public void setEncoding(String encoding) {
            this.encoding = encoding;
        }

        public @Nullable String getEncoding() {
            return encoding;
        }

        final List<String> patterns(Project project, String role) {
            Optional<String> chosen = Kept.valueOf(chosenName);
            if (chosen == null) {
                chosen = Optional.ofNullable(evalName(project));
                chosenName = new Kept<>(project, chosen);
            }
            return chosen.map(project::resolveFile)
                    .map(file -> content.get(project, file, () -> read(file, project, role)))
                    .orElse(List.of());
        }

        private List<String> read(File file, Project project, String role) {
            try {
                String text = new String(
                        FileAccess.of(project).readAllBytes(file.toPath()), FileUtils.charset(getEncoding()));
                List<String> lines = PathText.words(text.startsWith("\uFEFF") ? text.substring(1) : text, "\r\n");
                if (text.indexOf('\0') >= 0) {
                    project.log(
                            file
                                    + " seems to be UTF-16, so its patterns match nothing. Save it as UTF-8, or name its encoding.",
                            Project.MSG_WARN);
                }
                lines.stream()
                        .filter(line -> !line.isBlank() && line.endsWith(" "))
                        .findFirst()
                        .ifPresent(line -> project.log(
                                file + ": the space at the end of \"" + line + "\" is part of the pattern, as in Ant.",
                                Project.MSG_WARN));
                lines.replaceAll(project::replaceProperties);
                return lines;
            } catch (NoSuchFileException e) {
                throw new BuildException("The " + role + " " + file + " was not found", e);
            } catch (IOException e) {
                throw new BuildException("Cannot read the " + role + " " + file + ": " + e, e);
            }
        }
    }

    /** The includes, or the excludes. */
    private static final class Side {
        private final String fileRole;
        private final List<NameEntry> patterns = new ArrayList<>();
        private final List<PatternFileNameEntry> files = new ArrayList<>();

        Side(String fileRole) {
            this.fileRole = fileRole;
        }

        boolean isGiven() {
            return !patterns.isEmpty() || !files.isEmpty();
        }

        Side copy() {
            Side copy = new Side(fileRole);
            copy.patterns.addAll(patterns);
            copy.files.addAll(files);
            return copy;
        }

        List<String> given(Project project) {
            List<String> result = new ArrayList<>();
            for (NameEntry entry : patterns) {
                String pattern = entry.evalName(project);
                if (pattern != null && !pattern.isEmpty()) {
                    result.add(pattern);
                }
            }
            return result;
        }

        List<String> evaluate(Project project) {
            List<String> result = given(project);
            for (PatternFileNameEntry entry : files) {
                result.addAll(entry.patterns(project, fileRole));
            }
            return result;
        }
    }

    /** The patterns of another set at one moment. */
    private static final class Snapshot extends PatternSet {
        private final PatternSet original;
        private final boolean inverted;
        private volatile @Nullable Kept<Patterns> kept;

        Snapshot(PatternSet original, boolean inverted) {
            this.original = original;
            this.inverted = inverted;
            try {
                if (original.hasProject()) {
                    take(original.getProject());
                }
            } catch (BuildException notYet) {
                // A reference or a file may be there by the first use, which reports it otherwise.
            }
        }

        private Patterns take(Project project) {
            Patterns taken = Patterns.of(original.patterns(project, !inverted), original.patterns(project, inverted));
            kept = new Kept<>(project, taken);
            return taken;
        }

        @Override
        String @Nullable [] patterns(Project project, boolean include) {
            Patterns known = Kept.valueOf(kept);
            Patterns taken = known != null ? known : take(project);
            return include ? taken.includeArray() : taken.excludeArray();
        }

        @Override
        public boolean hasPatterns(Project project) {
            return original.hasPatterns(project);
        }

        @Override
        protected Collection<?> nestedElements() {
            return List.of(original);
        }
    }
}

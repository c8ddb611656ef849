package dev.eciton.types;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.types.internal.text.PathText;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Include and exclude patterns. Their conditions and files are read each time the patterns are asked for. */
@ConsumerType
@Doc("Include and exclude patterns.")
public class PatternSet extends DataType {
    private Side includes = new Side("Includesfile");
    private Side excludes = new Side("Excludesfile");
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
        enter(nested, patterns);
    }

    @Doc("Patterns whose includes become excludes, and the other way round.")
    public void addConfiguredInvert(PatternSet patterns) {
        enter(nested, new Inverted(patterns));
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
        private @Nullable String encoding;

        @Doc("The file's encoding; by default the platform's.")
        public void setEncoding(String encoding) {
            this.encoding = encoding;
        }

        public @Nullable String getEncoding() {
            return encoding;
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
                String name = entry.evalName(project);
                if (name != null) {
                    read(project.resolveFile(name), entry.getEncoding(), project, result);
                }
            }
            return result;
        }

        private void read(File file, @Nullable String encoding, Project project, List<String> result) {
            FileAccess.of(project).read(file.toPath());
            if (!file.exists()) {
                throw new BuildException(fileRole + " " + file + " not found.");
            }
            try {
                String text = new String(Files.readAllBytes(file.toPath()), FileUtils.charset(encoding));
                for (String line : PathText.words(text.startsWith("\uFEFF") ? text.substring(1) : text, "\r\n")) {
                    result.add(project.replaceProperties(line));
                }
            } catch (IOException e) {
                throw new BuildException("An error occurred while reading from pattern file: " + file, e);
            }
        }
    }

    private static final class Inverted extends PatternSet {
        private final PatternSet original;

        Inverted(PatternSet original) {
            this.original = original;
        }

        @Override
        String @Nullable [] patterns(Project project, boolean include) {
            return original.patterns(project, !include);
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

package dev.eciton.types.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.EnumeratedAttribute;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.types.DataType;
import dev.eciton.types.PropertySet;
import dev.eciton.types.internal.runs.Kept;
import dev.eciton.types.internal.runs.KeptFile;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** Tokens such as {@code @version@}, and the values that replace them. Thread-safe once it is configured. */
@ConsumerType
@Doc("Tokens such as @version@, and the values that replace them.")
public class FilterSet extends DataType {
    private final List<Object> entries = new CopyOnWriteArrayList<>();
    private final List<FiltersFile> files = new CopyOnWriteArrayList<>();
    private String beginToken = "@";
    private String endToken = "@";
    private boolean recurse = true;
    private String onMissing = "fail";

    /** The filters that {@code <filter>} sets and {@code filtering="true"} applies. */
    public static FilterSet global(Project project) {
        FilterSet set = project.getState(Global.class, Global::new);
        set.setProject(project);
        return set;
    }

    @Doc("The text before a token; by default @.")
    public void setBeginToken(String token) {
        beginToken = checkedMark("beginToken", token);
    }

    @Doc("The text after a token; by default @.")
    public void setEndToken(String token) {
        endToken = checkedMark("endToken", token);
    }

    private String checkedMark(String attribute, String token) {
        checkAttributesAllowed();
        if (token.isEmpty()) {
            throw new BuildException(attribute + " is empty; leave it out to get @", getLocation());
        }
        return token;
    }

    @Doc("Whether tokens in values are replaced too; by default they are.")
    public void setRecurse(boolean recurse) {
        this.recurse = recurse;
    }

    @Doc("What a missing file of filters leads to; by default failure.")
    public void setOnMissingFiltersFile(OnMissing action) {
        onMissing = action.toString();
    }

    @Doc("A property file of tokens and values.")
    public void setFiltersfile(File file) {
        checkAttributesAllowed();
        createFiltersfile().setFile(file);
    }

    @Doc("A property file of tokens and values.")
    public FiltersFile createFiltersfile() {
        checkChildrenAllowed();
        FiltersFile file = new FiltersFile();
        files.add(file);
        return file;
    }

    @Doc("A token and its value.")
    public void addFilter(Filter filter) {
        enter(filter);
    }

    public void addFilter(String token, String value) {
        enter(new Filter(token, value));
    }

    @Doc("The tokens and values of another set.")
    public void addConfiguredFilterSet(FilterSet set) {
        enter(new Snapshot(set, set::getFilterHash));
    }

    @Doc("Properties as tokens and values.")
    public void addConfiguredPropertySet(PropertySet set) {
        enter(new Snapshot(set, set::toMap));
    }

    private void enter(Object entry) {
        checkChildrenAllowed();
        entries.add(entry);
    }

    /** Reads a property file now, and adds its entries. */
    public void readFiltersFromFile(File file) {
        read(file).forEach(this::addFilter);
    }

    private Map<String, String> read(File file) {
        if (hasProject()) {
            FileAccess.of(getProject()).read(file.toPath());
        }
        if (!file.isFile()) {
            String problem = file.exists()
                    ? "The filtersfile " + file + " is a folder"
                    : "The filtersfile " + file + " does not exist";
            if (onMissing.equals("fail")) {
                throw new BuildException(problem, getLocation());
            }
            log(problem, onMissing.equals("warn") ? Project.MSG_WARN : Project.MSG_DEBUG);
            return Map.of();
        }
        log("Reading filters from " + file, Project.MSG_VERBOSE);
        try (InputStream in = new FileInputStream(file)) {
            return hasProject() ? PropertyFiles.read(in, getProject(), file.getPath()) : PropertyFiles.read(in);
        } catch (IOException e) {
            throw new BuildException("Cannot read the filtersfile " + file + ": " + e.getMessage(), e, getLocation());
        }
    }

    public String getBeginToken() {
        return resolved().beginToken;
    }

    public String getEndToken() {
        return resolved().endToken;
    }

    /** The tokens and their values. Those from files win; as in Ant, a file is read at the first use. */
    public Map<String, String> getFilterHash() {
        if (isReference()) {
            return resolved().getFilterHash();
        }
        dieOnCircularReference();
        Map<String, String> values = new HashMap<>();
        for (Object entry : entries) {
            if (entry instanceof Filter filter) {
                values.put(
                        required(filter.getToken(), "<filter> needs a token"),
                        required(filter.getValue(), "<filter> needs a value"));
            } else {
                values.putAll(((Snapshot) entry).values());
            }
        }
        for (FiltersFile file : files) {
            File named = required(file.getFile(), "<filtersfile> needs a file");
            values.putAll(hasProject() ? file.content.get(getProject(), named, () -> read(named)) : read(named));
        }
        return values;
    }

    public boolean hasFilters() {
        return !getFilterHash().isEmpty();
    }

    /** Replaces the tokens in one text. For many texts, a {@link FilterSetCollection} is faster. */
    public String replaceTokens(String text) {
        return replacer().replace(text);
    }

    final TokenReplacer replacer() {
        return new TokenReplacer(this, getFilterHash(), recurse && resolved().recurse);
    }

    private FilterSet resolved() {
        return isReference() ? getCheckedRef(FilterSet.class).resolved() : this;
    }

    @Override
    protected Collection<?> nestedElements() {
        return entries;
    }

    /** A token and its value. */
    @Doc("A token and its value.")
    public static class Filter {
        private @Nullable String token;
        private @Nullable String value;

        public Filter() {}

        public Filter(String token, String value) {
            this.token = token;
            this.value = value;
        }

        @Doc("The token, without the marks around it.")
        public void setToken(String token) {
            this.token = token;
        }

        public @Nullable String getToken() {
            return token;
        }

        @Doc("What replaces it.")
        public void setValue(String value) {
            this.value = value;
        }

        public @Nullable String getValue() {
            return value;
        }
    }

    /** A property file of tokens and values. */
    @Doc("A property file of tokens and values.")
    public static class FiltersFile {
        private final KeptFile<Map<String, String>> content = new KeptFile<>();
        private @Nullable File file;

        @Doc("The file.")
        public void setFile(File file) {
            this.file = file;
        }

        public @Nullable File getFile() {
            return file;
        }
    }

    /** What a missing file of filters leads to. */
    public static class OnMissing extends EnumeratedAttribute {
        @Override
        public String[] getValues() {
            return new String[] {"fail", "warn", "ignore"};
        }
    }

    /** The tokens and values that a nested set had when it was added. */
    private static final class Snapshot extends DataType {
        private final DataType source;
        private final Supplier<Map<String, String>> reader;
        private volatile @Nullable Kept<Map<String, String>> kept;

        Snapshot(DataType source, Supplier<Map<String, String>> reader) {
            this.source = source;
            this.reader = reader;
            try {
                values();
            } catch (BuildException notYet) {
                // A reference or a file may be there by the first use, which reports it otherwise.
            }
        }

        Map<String, String> values() {
            Map<String, String> values = Kept.valueOf(kept);
            if (values == null) {
                values = reader.get();
                kept = new Kept<>(source.hasProject() ? source.getProject() : null, values);
            }
            return values;
        }

        @Override
        protected Collection<?> nestedElements() {
            return List.of(source);
        }
    }

    private static final class Global extends FilterSet {}
}

package dev.eciton.tasks.text.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.text.internal.io.PropertyResources;
import dev.eciton.tasks.text.internal.io.Replacements;
import dev.eciton.types.MatchingTask;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.ChainableReader;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.resources.FileResource;
import java.io.File;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

@Doc("Replaces fixed strings in files.")
public final class Replace extends MatchingTask {
    private final List<ResourceCollection> collections = new ArrayList<>();
    private final List<Replacefilter> filters = new ArrayList<>();
    private final Replacefilter own = new Replacefilter();
    private @Nullable File file;
    private @Nullable File dir;
    private @Nullable String encoding;
    private boolean summary;
    private @Nullable Resource propertyResource;
    private @Nullable Resource replaceFilterResource;
    private boolean preserveLastModified;
    private boolean failOnNoReplacements;

    @Doc("A file to edit.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The folder of the files to edit.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Doc("The files' encoding. Default: the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("Logs how much was replaced.")
    public void setSummary(boolean summary) {
        this.summary = summary;
    }

    @Doc("The property file from which <replacefilter property> takes values.")
    public void setPropertyResource(Resource propertyResource) {
        this.propertyResource = propertyResource;
    }

    @Doc("A property file of tokens and their values.")
    public void setReplaceFilterResource(Resource replaceFilterResource) {
        this.replaceFilterResource = replaceFilterResource;
    }

    @Doc("Keeps the files' times.")
    public void setPreserveLastModified(boolean preserveLastModified) {
        this.preserveLastModified = preserveLastModified;
    }

    @Doc("Fails if no token is found.")
    public void setFailOnNoReplacements(boolean failOnNoReplacements) {
        this.failOnNoReplacements = failOnNoReplacements;
    }

    @Doc("The property file from which <replacefilter property> takes values.")
    public void setPropertyFile(File properties) {
        propertyResource = new FileResource(getProject(), properties);
    }

    @Doc("A property file of tokens and their values.")
    public void setReplaceFilterFile(File tokens) {
        replaceFilterResource = new FileResource(getProject(), tokens);
    }

    @Doc("The string to replace.")
    public void setToken(String token) {
        own.setToken(token);
    }

    @Doc("What replaces it. Default nothing.")
    public void setValue(String value) {
        own.setValue(value);
    }

    @Doc("The string to replace, which may span lines.")
    public NestedString createReplaceToken() {
        return own.createReplaceToken();
    }

    @Doc("What replaces it, which may span lines.")
    public NestedString createReplaceValue() {
        return own.createReplaceValue();
    }

    @Doc("A further replacement, made after those before it.")
    public Replacefilter createReplacefilter() {
        Replacefilter filter = new Replacefilter();
        filters.add(filter);
        return filter;
    }

    @Doc("Files to edit.")
    public void addConfigured(ResourceCollection collection) {
        collections.add(collection);
    }

    @Override
    public void execute() {
        if (file == null && dir == null && collections.isEmpty()) {
            throw new BuildException("<replace> needs the attribute \"file\" or \"dir\", or nested resources");
        }
        List<Map<String, String>> steps = steps();
        Rewriter rewriter = new Rewriter(getProject(), encoding, null, preserveLastModified);
        AtomicInteger occurrences = new AtomicInteger();
        AtomicInteger changedFiles = new AtomicInteger();
        rewriter.forEach(files(), each -> {
            int found = edit(each, steps, rewriter);
            occurrences.addAndGet(found);
            changedFiles.addAndGet(found > 0 ? 1 : 0);
        });
        if (summary) {
            log("Replaced " + occurrences + " occurrences in " + changedFiles + " files.");
        }
        if (failOnNoReplacements && occurrences.get() == 0) {
            throw new BuildException("No file holds a token to replace, which failOnNoReplacements forbids");
        }
    }

    /** The replacements in order, each as one token with its value. */
    private List<Map<String, String>> steps() {
        if (own.token == null && filters.isEmpty() && replaceFilterResource == null) {
            throw new BuildException("<replace> needs a token, a nested replacefilter or a replacefilterfile");
        }
        List<Map<String, String>> steps = new ArrayList<>();
        String defaultValue = own.value == null ? "" : own.value.text(getProject());
        if (own.token != null) {
            steps.add(step(withLocalLineBreaks(own.token.text(getProject())), withLocalLineBreaks(defaultValue)));
        }
        Map<String, String> properties =
                propertyResource == null ? null : PropertyResources.read(propertyResource, getProject());
        for (Replacefilter filter : filters) {
            if (filter.token == null) {
                throw new BuildException("<replacefilter> needs a token");
            }
            steps.add(step(filter.token.text(getProject()), valueOf(filter, properties, defaultValue)));
        }
        if (replaceFilterResource != null) {
            List<Map.Entry<String, String>> entries = new ArrayList<>(
                    PropertyResources.read(replaceFilterResource, getProject()).entrySet());
            entries.sort(Comparator.comparingInt(entry -> -entry.getKey().length()));
            entries.forEach(entry -> steps.add(step(entry.getKey(), entry.getValue())));
        }
        return steps;
    }

    private static Map<String, String> step(String token, String value) {
        if (token.isEmpty()) {
            throw new BuildException("A token cannot be an empty string");
        }
        return Map.of(token, value);
    }

    private static String withLocalLineBreaks(String text) {
        return text.replace("\r\n", "\n").replace("\n", System.lineSeparator());
    }

    private String valueOf(Replacefilter filter, @Nullable Map<String, String> properties, String defaultValue) {
        if (filter.property == null) {
            return filter.value == null ? defaultValue : filter.value.text(getProject());
        }
        if (filter.value != null) {
            throw new BuildException("<replacefilter> takes either a value or a property, not both");
        }
        if (properties == null) {
            throw new BuildException(
                    "<replacefilter property=\"" + filter.property + "\"> needs a propertyFile on its <replace>");
        }
        String value = properties.get(filter.property);
        if (value == null) {
            throw new BuildException(propertyResource + " has no property \"" + filter.property + "\"")
                    .suggesting(filter.property, properties.keySet());
        }
        return value;
    }

    private List<File> files() {
        List<File> files = new ArrayList<>();
        if (file != null) {
            if (FileAccess.of(getProject()).isDirectory(file.toPath())) {
                throw new BuildException(file + " is a folder").withHint("Name it with the attribute \"dir\".");
            }
            files.add(file);
        }
        if (dir != null) {
            files.addAll(Rewriter.filesOf(List.of(getImplicitFileSet(dir))));
        }
        files.addAll(Rewriter.filesOf(collections));
        return files;
    }

    /** Gives the number of occurrences. */
    private int edit(File target, List<Map<String, String>> steps, Rewriter rewriter) {
        if (!target.exists()) {
            throw new BuildException("The file to edit, " + target + ", does not exist");
        }
        log("Replacing in " + target, Project.MSG_VERBOSE);
        AtomicInteger found = new AtomicInteger();
        ChainableReader filter = in -> {
            Reader reader = in;
            for (Map<String, String> step : steps) {
                reader = Replacements.reader(reader, step, found::incrementAndGet);
            }
            return reader;
        };
        try {
            rewriter.rewrite(target, target, filter, () -> found.get() > 0);
        } catch (IOException e) {
            throw new BuildException("Cannot edit " + target + ": " + e, e);
        }
        return found.get();
    }

    @Doc("A string to replace, and what replaces it.")
    public static final class Replacefilter {
        private @Nullable NestedString token;
        private @Nullable NestedString value;
        private @Nullable String property;

        @Doc("The key in the task's property file whose value replaces the string.")
        public void setProperty(String property) {
            this.property = property;
        }

        @Doc("The string to replace.")
        public void setToken(String text) {
            createReplaceToken().addText(text);
        }

        @Doc("What replaces it. Default: the task's value.")
        public void setValue(String text) {
            createReplaceValue().addText(text);
        }

        @Doc("The string to replace, which may span lines.")
        public NestedString createReplaceToken() {
            token = token == null ? new NestedString() : token;
            return token;
        }

        @Doc("What replaces it, which may span lines.")
        public NestedString createReplaceValue() {
            value = value == null ? new NestedString() : value;
            return value;
        }
    }

    @Doc("A string given as text.")
    public static final class NestedString {
        private String text = "";
        private boolean expandProperties;

        @Doc("Expands the properties in the text.")
        public void setExpandProperties(boolean expandProperties) {
            this.expandProperties = expandProperties;
        }

        @Doc("The string.")
        public void addText(String more) {
            text += more;
        }

        String text(Project project) {
            return expandProperties ? project.replaceProperties(text) : text;
        }
    }
}

package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property, or those of a property file or of the environment. A property that is set stays as it is.")
public final class Property extends Task implements TakesClassPath {
    private final ClassPathOption classPath = new ClassPathOption();
    private String text = "";
    private @Nullable File path;
    private @Nullable String name;
    private @Nullable String value;
    private @Nullable Reference refid;
    private boolean relative;
    private @Nullable File basedir;
    private @Nullable File file;
    private @Nullable URL url;
    private @Nullable String resource;
    private @Nullable String environment;
    private @Nullable String runtime;
    private @Nullable String prefix;
    private boolean prefixValues;

    @Doc("The property to set.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("Its value.")
    public void setValue(String value) {
        this.value = value;
        this.path = null;
    }

    @Doc("The id of an object whose text is the value.")
    public void setRefid(Reference refid) {
        this.refid = refid;
    }

    @Doc("Whether a location is given relative to basedir; false by default.")
    public void setRelative(boolean relative) {
        this.relative = relative;
    }

    @Doc("What a relative location starts from; by default the project's base folder.")
    public void setBasedir(File basedir) {
        this.basedir = basedir;
    }

    @Doc("A property file to load, if it exists.")
    public void setFile(File file) {
        this.file = file;
    }

    @Doc("The URL of a property file to load.")
    public void setUrl(URL url) {
        this.url = url;
    }

    @Doc("A property file on the class path to load, if it exists.")
    public void setResource(String resource) {
        this.resource = resource;
    }

    @Doc("A prefix under which to set the environment's variables.")
    public void setEnvironment(String environment) {
        this.environment = environment;
    }

    @Doc("A prefix under which to set availableProcessors, freeMemory, maxMemory and totalMemory.")
    public void setRuntime(String runtime) {
        this.runtime = runtime;
    }

    @Doc("A prefix for the names in a property file.")
    public void setPrefix(String prefix) {
        this.prefix = prefix;
    }

    @Doc("Whether the references in that file's values get the prefix too; false by default.")
    public void setPrefixValues(boolean prefixValues) {
        this.prefixValues = prefixValues;
    }

    @Doc("A file whose absolute path is the value.")
    public void setLocation(File location) {
        this.path = location;
    }

    @Override
    public ClassPathOption classPath() {
        return classPath;
    }

    @Doc("The value.")
    public void addText(String more) {
        text += more;
    }

    /** The name attribute, or the empty string. */
    public String name() {
        return name == null ? "" : name;
    }

    @Override
    public void execute() {
        define(getProject(), getProject()::setNewProperty);
    }

    /** Hands each property to a setter. References in loaded values resolve in the given project. */
    public void define(Project scope, BiConsumer<String, String> setter) {
        boolean loads = file != null || url != null || resource != null;
        if (name == null && !loads && environment == null && runtime == null) {
            throw new BuildException(
                    "<property> needs the attribute name, file, url, resource, environment or runtime", getLocation());
        }
        if (prefix != null && !loads) {
            throw new BuildException(
                    "<property> has a prefix but loads nothing: add file, url or resource, or remove prefix",
                    getLocation());
        }
        if (name != null) {
            setter.accept(name, singleValue());
        }
        Consumer<Map<String, String>> load =
                entries -> PropertyResolver.resolve(scope, entries, Attributes.dotted(prefix), prefixValues)
                        .forEach(setter);
        if (file != null) {
            load.accept(fromFile(file));
        }
        if (url != null) {
            log("Loading " + url, Project.MSG_VERBOSE);
            load.accept(PropertySource.read(getProject(), url));
        }
        if (resource != null) {
            load.accept(fromResource(resource));
        }
        if (environment != null) {
            Build build = getProject().getBuild();
            build.getEnvironment().keySet().forEach(build.getRecorder()::variable);
            load.accept(prefixed(environment, build.getEnvironment()));
        }
        if (runtime != null) {
            Runtime jvm = Runtime.getRuntime();
            load.accept(prefixed(
                    runtime,
                    Map.of(
                            "availableProcessors",
                            jvm.availableProcessors(),
                            "freeMemory",
                            jvm.freeMemory(),
                            "maxMemory",
                            jvm.maxMemory(),
                            "totalMemory",
                            jvm.totalMemory())));
        }
    }

    /** The value, for elements that refer to this one. */
    @Override
    public String toString() {
        return name == null ? "" : singleValue();
    }

    private String singleValue() {
        String given = path != null ? path.getPath() : value;
        if (given != null && !text.isBlank()) {
            throw new BuildException(
                    "The property " + name + " has both a value and nested text: remove one", getLocation());
        }
        if (given == null && refid != null && text.isBlank()) {
            Object referenced = refid.getReferencedObject();
            return referenced.toString();
        }
        if (given == null && text.isEmpty()) {
            throw new BuildException(
                    "The property " + name + " has no value: give it value, location or refid", getLocation());
        }
        String result = given != null ? given : getProject().replaceProperties(text);
        return relative
                ? relativize(
                        getProject().resolveFile(result, getProject().getBuild().getWorkingDir()))
                : result;
    }

    private String relativize(File target) {
        try {
            File start = basedir != null ? basedir : getProject().getBaseDir();
            FileAccess files = FileAccess.of(getProject());
            files.probed(start.toPath());
            files.probed(target.toPath());
            return start.getCanonicalFile()
                    .toPath()
                    .relativize(target.getCanonicalFile().toPath())
                    .toString();
        } catch (IOException e) {
            throw IoErrors.of("resolve", target, e);
        }
    }

    private Map<String, String> fromFile(File source) {
        log("Loading " + source, Project.MSG_VERBOSE);
        if (FileAccess.of(getProject()).exists(source.toPath())) {
            return PropertySource.read(getProject(), source);
        }
        log("Unable to find property file: " + source, Project.MSG_VERBOSE);
        return Map.of();
    }

    private Map<String, String> fromResource(String source) {
        log("Resource Loading " + source, Project.MSG_VERBOSE);
        Optional<URL> found = classPath.findResource(getProject(), source);
        if (found.isPresent()) {
            return PropertySource.read(getProject(), found.get());
        }
        log("No properties are loaded, since " + source + " is not on the class path.", Project.MSG_WARN);
        return Map.of();
    }

    private static Map<String, String> prefixed(String start, Map<String, ?> values) {
        Map<String, String> entries = new HashMap<>();
        values.forEach((key, content) -> entries.put(Attributes.dotted(start) + key, content.toString()));
        return entries;
    }
}

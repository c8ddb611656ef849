package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.load.Loader;
import dev.eciton.engine.internal.parse.Source;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.resources.FileProvider;
import dev.eciton.types.resources.URLProvider;
import java.io.FileNotFoundException;
import java.net.MalformedURLException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Reads another build file into this project. Its targets can be overridden.")
public class Import extends Task {
    private final List<ResourceCollection> resources = new ArrayList<>();
    private @Nullable String file;
    private @Nullable String as;
    private String separator = ".";
    private boolean optional;

    /** The {@code include} task. */
    @Doc("Reads another build file into this project, with a prefix on all its targets.")
    public static final class Include extends Import {}

    @Doc("The file, relative to the file that this element is in.")
    public void setFile(String name) {
        file = name;
    }

    @Doc("Whether the build goes on if the file does not exist.")
    public void setOptional(boolean optional) {
        this.optional = optional;
    }

    @Doc("The prefix of the file's targets. By default it is the name of the file's project.")
    public void setAs(String prefix) {
        as = prefix;
    }

    @Doc("What stands between the prefix and a target's name. By default it is a dot.")
    public void setPrefixSeparator(String text) {
        separator = text;
    }

    @Doc("Resources to read, which must be files or have URLs.")
    public void add(ResourceCollection collection) {
        resources.add(collection);
    }

    @Override
    public void execute() {
        LanguageContext context = LanguageContext.of(getProject());
        Loader loader = context.loader();
        Target owner = getOwningTarget();
        if (file == null && resources.isEmpty()) {
            throw new BuildException("<" + getTaskName() + "> needs the attribute \"file\" or a nested resource");
        }
        // One that code has made has no target, and may read a file at any time.
        if (owner != null && (!loader.isLoading() || !owner.getName().isEmpty())) {
            throw new BuildException(
                    "<" + getTaskName() + "> cannot be inside a target; move it to the top level of the file");
        }
        if (file != null) {
            Source source = relative(file);
            if (context.files().exists(source)) {
                read(loader, source);
            } else {

                absent(source.name());
            }
        }
        for (ResourceCollection collection : resources) {
            for (Resource resource : collection.toList()) {
                if (resource.isExists()) {
                    read(loader, sourceOf(resource));
                } else {
                    absent(resource.toString());
                }
            }
        }
    }

    private Source relative(String name) {
        String importer = getLocation().getFileName();
        try {
            return importer == null
                    ? Source.of(getProject().resolveFile(name))
                    : Source.named(importer).resolve(name);
        } catch (MalformedURLException | InvalidPathException e) {
            throw new BuildException(
                    "\"" + name + "\" is no name of a file beside " + importer + ": " + e.getMessage(), e);
        }
    }

    private Source sourceOf(Resource resource) {
        FileProvider onDisk = resource.as(FileProvider.class);
        if (onDisk != null) {
            return Source.of(onDisk.getFile());
        }
        URLProvider located = resource.as(URLProvider.class);
        return located != null ? Source.of(located.getURL()) : Source.of(resource.toString(), resource::getInputStream);
    }

    private void absent(String name) {
        String message = "Cannot find " + name + ", which <" + getTaskName() + "> names";
        if (!optional) {
            throw new BuildException(message, new FileNotFoundException(name))
                    .withHint("If the build can do without it, set optional=\"true\".");
        }
        getProject().log(message, Project.MSG_VERBOSE);
    }

    private void read(Loader loader, Source source) {
        getProject()
                .log(
                        "Importing file " + source.name() + " from "
                                + getLocation().getFileName(),
                        Project.MSG_VERBOSE);
        try {
            loader.include(source, new Loader.Inclusion(this instanceof Include, as, separator));
        } catch (BuildException e) {
            throw Exceptions.located(e, getLocation()).calledFrom(getLocation());
        }
    }
}

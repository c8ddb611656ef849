package dev.eciton.tasks.core.internal.resources;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.IoErrors;
import dev.eciton.types.Resource;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.filters.FilterChain;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.io.ResourceUtils;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property to the text of a resource, unless that is empty.")
public class LoadResource extends Task {
    private final List<ResourceCollection> sources = new ArrayList<>();
    private final List<FilterChain> filterChains = new ArrayList<>();
    private @Nullable String property;
    private @Nullable String encoding;
    private boolean failOnError = true;
    private boolean quiet;

    @Doc("The one resource to load.")
    public void add(ResourceCollection nested) {
        sources.add(nested);
    }

    @Doc("Filters for the text.")
    public void addFilterChain(FilterChain nested) {
        filterChains.add(nested);
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The encoding; by default the platform's.")
    public void setEncoding(String encoding) {
        this.encoding = encoding;
    }

    @Doc("Whether a resource that cannot be read fails the build; true unless quiet.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("Whether a resource that cannot be read or is empty goes unmentioned; false by default.")
    public void setQuiet(boolean quiet) {
        this.quiet = quiet;
        failOnError &= !quiet;
    }

    /** What to load. */
    List<ResourceCollection> sources() {
        return sources;
    }

    @Override
    public final void execute() {
        Resource source = ResourceUtils.single(
                Attributes.single(
                        sources(),
                        "<" + getTaskName() + "> has nothing to load: give it a file or a resource",
                        "<" + getTaskName() + "> has more than one source: join them with <concat>"),
                "The collection in <" + getTaskName() + "> must hold exactly one resource");
        String name = Attributes.required(property, "<" + getTaskName() + "> needs the attribute property");
        if (quiet && failOnError) {
            throw new BuildException("quiet=\"true\" means not to fail: remove it or failonerror=\"true\"");
        }
        if (!source.isExists()) {
            report(new BuildException(source + " doesn't exist"));
            return;
        }
        log("loading " + source + " into property " + name, Project.MSG_VERBOSE);
        String text;
        try {
            text = Contents.filtered(new String(Contents.bytes(source), FileUtils.charset(encoding)), filterChains);
        } catch (IOException e) {
            report(IoErrors.of("load", source, e));
            return;
        } catch (BuildException e) {
            report(e);
            return;
        }
        if (text.isEmpty()) {
            log(
                    "Do not set property " + name + " as its length is 0.",
                    quiet || source.getSize() > 0 ? Project.MSG_VERBOSE : Project.MSG_INFO);
        } else {
            getProject().setNewProperty(name, text);
            log("loaded " + text.length() + " characters", Project.MSG_VERBOSE);
        }
    }

    private void report(BuildException problem) {
        if (failOnError) {
            throw problem;
        }
        log(String.valueOf(problem.getMessage()), quiet ? Project.MSG_VERBOSE : Project.MSG_ERR);
    }
}

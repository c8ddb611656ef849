package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Reference;
import dev.eciton.tasks.core.internal.Contents;
import dev.eciton.tasks.core.internal.properties.Property;
import dev.eciton.types.Path;
import dev.eciton.types.ResourceCollection;
import dev.eciton.types.io.FileAccess;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

@Doc("Runs targets in each of several build files or folders.")
public final class SubAnt extends CallingTask {
    private final List<Supplier<? extends ResourceCollection>> buildPath = new ArrayList<>();
    private String antfile = "build.xml";
    private @Nullable File genericAntfile;
    private boolean failOnError = true;
    private @Nullable String output;
    private boolean verbose;

    @Doc("The build file in each folder; build.xml by default.")
    public void setAntfile(String antfile) {
        this.antfile = antfile;
    }

    @Doc("One build file to run with each folder as its base folder.")
    public void setGenericAntfile(File genericAntfile) {
        this.genericAntfile = genericAntfile;
    }

    @Doc("Whether a failed or missing sub-build fails this build; true by default.")
    public void setFailOnError(boolean failOnError) {
        this.failOnError = failOnError;
    }

    @Doc("A file that also receives the log.")
    public void setOutput(String output) {
        this.output = output;
    }

    @Doc("Whether to log each folder that is entered and left; false by default.")
    public void setVerbose(boolean verbose) {
        this.verbose = verbose;
    }

    @Doc("The build files and folders.")
    public void setBuildpath(Path path) {
        add(path);
    }

    @Doc("The id of a path of build files and folders.")
    public void setBuildpathRef(Reference id) {
        buildPath.add(() -> id.resolve(Path.class, "path"));
    }

    @Doc("A path of build files and folders.")
    public void addBuildpath(Path path) {
        add(path);
    }

    @Doc("A build file or folder, or a path of them.")
    public Path.PathElement createBuildpathElement() {
        Path path = new Path(getProject());
        add(path);
        return path.createPathElement();
    }

    @Doc("Build files and folders.")
    public void add(ResourceCollection collection) {
        buildPath.add(() -> collection);
    }

    @Doc("A property for the new projects and for those that they call.")
    public void addProperty(Property property) {
        pass(property);
    }

    @Override
    public void execute() {
        if (buildPath.isEmpty()) {
            throw new BuildException(
                    "<subant> has nothing to build: give it buildpath, or nest a <fileset>, <dirset> or <filelist>");
        }
        Set<File> places = new LinkedHashSet<>();
        buildPath.forEach(part -> part.get().forEach(resource -> places.add(Contents.fileOf(resource))));
        if (places.isEmpty()) {
            log("<subant> builds nothing, since its build path is empty.", Project.MSG_WARN);
        }
        List<String> targets = targetNames(true);
        BuildException first = null;
        for (File place : places) {
            try {
                visit(place, targets);
            } catch (BuildException e) {
                if (!getProject().getBuild().isKeepGoing() || isStopping()) {
                    throw e;
                }
                log("Going on after the build of " + place + " failed: " + e.getMessage(), Project.MSG_ERR);
                first = first == null ? e : first;
            }
        }
        if (first != null) {
            throw first;
        }
    }

    private void visit(File place, List<String> targets) {
        if (!FileAccess.of(getProject()).isDirectory(place.toPath())) {
            run(place, BaseDir.ofItsOwnFile(), targets);
            return;
        }
        announce("Entering directory: " + place + "\n");
        try {
            if (genericAntfile != null) {
                run(genericAntfile, BaseDir.at(place), targets);
            } else {
                run(new File(place, antfile), BaseDir.ofItsOwnFile(), targets);
            }
        } finally {
            announce("Leaving directory: " + place + "\n");
        }
    }

    private void run(File file, BaseDir baseDir, List<String> targets) {
        if (!FileAccess.of(getProject()).isFile(file.toPath()) || !file.canRead()) {
            if (failOnError) {
                throw new BuildException("There is no build file to read at " + file)
                        .withHint("Set failonerror=\"false\" to pass over it.");
            }
            log("Passing over " + file + ", which is no build file that can be read.", Project.MSG_WARN);
            return;
        }
        announce("Executing: " + file);
        Project project = getProject();
        File log = output == null
                ? null
                : project.resolveFile(output, Objects.requireNonNullElse(baseDir.forced(), project.getBaseDir()));
        try {
            new SubBuild(this, project.resolveFile(file.getPath()), targets, baseDir, inheritance(false), log).run();
        } catch (BuildException e) {
            if (failOnError || isStopping()) {
                throw e;
            }
            log(
                    "Going on after "
                            + (targets.isEmpty() ? "the default target" : "'" + String.join(",", targets) + "'")
                            + " of " + file + " failed:\n" + e,
                    Project.MSG_WARN);
        }
    }

    private boolean isStopping() {
        return getProject().getBuild().isCancelled() || Thread.currentThread().isInterrupted();
    }

    private void announce(String message) {
        if (verbose) {
            log(message);
        }
    }
}

package dev.eciton.engine.internal.load;

import dev.eciton.api.BuildException;
import dev.eciton.api.Recorder;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.FileNames;
import dev.eciton.engine.internal.property.PropertyTable;
import java.io.File;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the root element of a project's main file says: its name, its default target and its base folder. */
public final class ProjectHeader {
    private final PropertyTable properties;
    private final File workingDir;
    private final Supplier<Recorder> recorder;
    private volatile @Nullable File baseDir;
    private volatile @Nullable String name;
    private volatile @Nullable String defaultTarget;

    public ProjectHeader(PropertyTable properties, File workingDir, Supplier<Recorder> recorder) {
        this.recorder = recorder;
        this.properties = properties;
        this.workingDir = workingDir;
    }

    void read(Element root, File file) {
        String declaredName = root.attribute("name");
        if (declaredName != null) {
            setName(declaredName);
        }
        setDefaultTarget(root.attribute("default"));
        String given = properties.get("basedir");
        setBaseDir(
                given != null
                        ? new File(given)
                        : FileNames.resolve(
                                Objects.toString(root.attribute("basedir"), "."),
                                Objects.requireNonNull(file.getParentFile())));
    }

    File workingDir() {
        return workingDir;
    }

    public @Nullable String name() {
        return name;
    }

    public void setName(String newName) {
        name = newName;
        properties.setUser("ant.project.name", newName);
    }

    public @Nullable String defaultTarget() {
        return defaultTarget;
    }

    public void setDefaultTarget(@Nullable String target) {
        if (target == null || target.isEmpty()) {
            defaultTarget = null;
        } else {
            defaultTarget = target;
            properties.setUser("ant.project.default-target", target);
        }
    }

    public File baseDir() {
        File known = baseDir;
        return known != null ? known : workingDir;
    }

    public void setBaseDir(File folder) {
        File resolved = FileNames.resolve(folder.getPath(), workingDir);
        recorder.get().file(Recorder.Access.PROBED, resolved.toPath());
        if (!resolved.isDirectory()) {
            throw new BuildException(
                            "The base folder " + resolved + (resolved.exists() ? " is a file" : " does not exist"))
                    .withHint("It comes from the attribute or the property basedir.");
        }
        baseDir = resolved;
        properties.setDerived("basedir", resolved.getPath());
    }
}

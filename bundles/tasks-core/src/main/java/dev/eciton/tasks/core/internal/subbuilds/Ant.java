package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.core.internal.properties.Property;
import java.io.File;
import org.jspecify.annotations.Nullable;

@Doc("Runs targets of a build file in a new project.")
public final class Ant extends CallingTask {
    private @Nullable File dir;
    private String antfile = "build.xml";
    private @Nullable String output;
    private boolean useNativeBasedir;

    @Doc("The base folder of the new project, against which antfile and output resolve.")
    public void setDir(File dir) {
        this.dir = dir;
    }

    @Doc("The build file; build.xml by default.")
    public void setAntfile(String antfile) {
        this.antfile = antfile;
    }

    @Doc("A file that also receives the log.")
    public void setOutput(String output) {
        this.output = output;
    }

    @Doc("Whether the build file alone decides its base folder; false by default.")
    public void setUseNativeBasedir(boolean useNativeBasedir) {
        this.useNativeBasedir = useNativeBasedir;
    }

    @Doc("A property for the new project and for those that it calls.")
    public void addProperty(Property property) {
        pass(property);
    }

    @Override
    public void execute() {
        Project project = getProject();
        Inheritance inheritance = inheritance(true);
        BaseDir baseDir;
        if (useNativeBasedir) {
            baseDir = BaseDir.ofItsOwnFile();
        } else {
            baseDir = dir != null ? BaseDir.at(dir) : BaseDir.implied(project, inheritance.allProperties());
        }
        File folder = dir != null ? dir : project.getBaseDir();
        new SubBuild(
                        this,
                        project.resolveFile(antfile, folder),
                        targetNames(false),
                        baseDir,
                        inheritance,
                        output == null ? null : project.resolveFile(output, folder))
                .run();
    }
}

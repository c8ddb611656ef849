package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.tasks.core.internal.properties.Property;
import java.util.List;

@Doc("Runs targets of this build file in a new project.")
public final class AntCall extends CallingTask {
    @Doc("A property for the new project and for those that it calls.")
    public void addParam(Property property) {
        pass(property);
    }

    @Override
    public void execute() {
        List<String> names = targetNames(false);
        if (names.isEmpty()) {
            throw new BuildException("<antcall> has nothing to call: give it target or a nested <target>");
        }
        Project project = getProject();
        String file = Attributes.required(
                project.getProperty(Inheritance.ANT_FILE), "antcall needs a project that was read from a file");
        Inheritance inheritance = inheritance(true);
        new SubBuild(
                        this,
                        project.resolveFile(file),
                        names,
                        BaseDir.implied(project, inheritance.allProperties()),
                        inheritance,
                        null)
                .run();
    }
}

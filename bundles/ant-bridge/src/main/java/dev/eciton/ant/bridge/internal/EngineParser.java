package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Failures;
import dev.eciton.api.library.Element;
import java.io.File;
import java.util.List;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.PropertyHelper;
import org.apache.tools.ant.helper.ProjectHelper2;
import org.apache.tools.ant.types.Resource;
import org.apache.tools.ant.types.resources.FileProvider;

/** Takes the place of Ant's parser, so that a build file that Ant code opens is still read and run by Eciton. */
public final class EngineParser extends ProjectHelper2 {
    @Override
    public void parse(Project project, Object source) {
        File file = source instanceof Resource resource
                ? resource.asOptional(FileProvider.class)
                        .map(FileProvider::getFile)
                        .orElse(null)
                : source instanceof File plain ? plain : null;
        SharedProject caller = Caller.project();
        if (file == null || caller == null) {
            throw new BuildException(
                    "Cannot read " + source + ": Ant code can open only a build file on disk, during a build");
        }
        if (PropertyHelper.getPropertyHelper(project).getProject() instanceof SharedProject loaded) {
            Element element = new Element(
                    "",
                    "import",
                    "import",
                    List.of(new Element.Attribute("file", file.getAbsolutePath().replace("$", "$$"))),
                    "",
                    List.of(),
                    dev.eciton.api.Location.UNKNOWN_LOCATION);
            dev.eciton.api.Task current = loaded.eciton().getCurrentTask();
            Failures.runEciton(() -> loaded.eciton()
                    .getDefinitions()
                    .createTask(element, current == null ? null : current.getOwningTarget())
                    .perform());
        } else {
            Failures.runEciton(() -> SubBuild.load(project, file, caller));
        }
    }
}

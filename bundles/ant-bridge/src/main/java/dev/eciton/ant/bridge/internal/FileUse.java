package dev.eciton.ant.bridge.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Ant's classes do not say which files they use. For whoever watches the build, their attributes have to. */
final class FileUse {
    private static final Pattern OUTPUT = Pattern.compile(
            "(?i)(dest|destination|out|output)(dir|directory|file)?|(to|target)(dir|file)|(zip|jar|war|ear|tar)file");

    private FileUse() {}

    /** Counts a file as read. A folder outside the project, such as the JDK's, is more likely just referred to. */
    static void named(File file, Project project) {
        try {
            Path path = file.toPath();
            if (path.startsWith(project.getBaseDir().toPath()) || !file.isDirectory()) {
                project.getBuild().fileRead(path);
            }
        } catch (InvalidPathException e) {
            // No file can have this name, so none can change.
        }
    }

    /** Counts as written what a task names in the attributes that Ant uses for outputs. */
    static void outputsOf(Element task, Project project) {
        for (Element.Attribute attribute : task.attributes()) {
            if (OUTPUT.matcher(attribute.name()).matches()) {
                try {
                    File file = project.resolveFile(project.replaceProperties(attribute.value()));
                    project.getBuild().fileWritten(file.toPath());
                } catch (BuildException | InvalidPathException e) {
                    // The task reports the fault itself, if the value is a file's name at all.
                }
            }
        }
    }
}

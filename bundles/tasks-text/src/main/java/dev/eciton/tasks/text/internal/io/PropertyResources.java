package dev.eciton.tasks.text.internal.io;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.types.Resource;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Reads the property files that supply replacements. */
public final class PropertyResources {
    private PropertyResources() {}

    public static Map<String, String> read(Resource resource, Project project) {
        if (!resource.isExists()) {
            throw new BuildException("The property file " + resource + " does not exist");
        }
        try (InputStream in = resource.getInputStream()) {
            return PropertyFiles.read(in, project, resource.toString());
        } catch (IOException e) {
            throw new BuildException("Cannot read the property file " + resource + ": " + e.getMessage(), e);
        }
    }
}

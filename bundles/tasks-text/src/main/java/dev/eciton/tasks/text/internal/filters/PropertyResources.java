package dev.eciton.tasks.text.internal.filters;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.types.Resource;
import dev.eciton.types.resources.FileProvider;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** Reads the property files that supply replacements. */
public final class PropertyResources {
    private PropertyResources() {}

    public static Map<String, String> read(Resource resource, Project project) {
        if (!resource.isExists()) {
            throw new BuildException("Property resource (" + resource + ") does not exist.");
        }
        FileProvider file = resource.as(FileProvider.class);
        if (file != null) {
            project.getBuild().fileRead(file.getFile().toPath());
        }
        try (InputStream in = resource.getInputStream()) {
            return PropertyFiles.read(in);
        } catch (IOException e) {
            throw new BuildException("Property resource (" + resource + ") cannot be loaded: " + e.getMessage(), e);
        }
    }
}

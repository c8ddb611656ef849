package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Invocation;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties of {@code -D} and {@code -propertyfile}. Their values may refer to each other. */
final class UserProperties {
    private final Map<String, String> written;

    UserProperties(Arguments arguments, Invocation invocation) {
        written = new LinkedHashMap<>(arguments.properties());
        for (String name : arguments.values(Option.PROPERTY_FILE)) {
            try (InputStream in =
                    new FileInputStream(invocation.workingDir().resolve(name).toFile())) {
                PropertyFiles.read(in).forEach(written::putIfAbsent);
            } catch (IOException e) {
                invocation.out().println("Could not load property file " + name + ": " + e.getMessage());
            }
        }
    }

    void addTo(BuildRequest.Builder request) {
        request.properties(written);
        for (String value : written.values()) {
            if (value.contains("$")) {
                request.setUp(this::expandAll);
                return;
            }
        }
    }

    private void expandAll(Project project) {
        Map<String, String> expanded = new HashMap<>();
        for (String name : written.keySet()) {
            expand(name, project, expanded, new HashSet<>());
        }
        expanded.forEach(project::setUserProperty);
    }

    private @Nullable String expand(String name, Project project, Map<String, String> expanded, Set<String> underWay) {
        String value = written.get(name);
        if (value == null || expanded.containsKey(name)) {
            return expanded.get(name);
        }
        if (!underWay.add(name)) {
            throw new BuildException("Property " + name + " was circularly defined.");
        }
        String result = project.replaceProperties(value, other -> expand(other, project, expanded, underWay));
        expanded.put(name, result);
        return result;
    }
}

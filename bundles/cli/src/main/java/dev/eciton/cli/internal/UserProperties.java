package dev.eciton.cli.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.PropertyFiles;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.cli.Invocation;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The properties of {@code -D} and {@code -propertyfile}. Their values may refer to each other. */
final class UserProperties {
    private final Map<String, String> written;
    private final Map<String, byte[]> files = new LinkedHashMap<>();

    UserProperties(Arguments arguments, Invocation invocation) {
        written = new LinkedHashMap<>(arguments.properties());
        if (arguments.has(Option.USE_JIKES)) {
            written.putIfAbsent("build.compiler", "jikes");
        }
        for (String name : arguments.values(Option.PROPERTY_FILE)) {
            try (InputStream in =
                    new FileInputStream(invocation.workingDir().resolve(name).toFile())) {
                // On JDK 17, a FileInputStream cannot read all of a pipe by itself.
                byte[] content = new DataInputStream(in).readAllBytes();
                PropertyFiles.read(new ByteArrayInputStream(content)).forEach(written::putIfAbsent);
                files.put(name, content);
            } catch (IOException e) {
                invocation
                        .out()
                        .println("Warning: -propertyfile " + name + " cannot be read, and is left out: "
                                + e.getMessage());
            }
        }
    }

    void addTo(BuildRequest.Builder request) {
        request.properties(written);
        if (!files.isEmpty()) {
            request.setUp(this::noteEncodings);
        }
        for (String value : written.values()) {
            if (value.contains("$")) {
                request.setUp(this::expandAll);
                return;
            }
        }
    }

    /** A file may be a pipe, so its bytes are kept until there is a project to learn of its encoding. */
    private void noteEncodings(Project project) {
        files.forEach((name, content) -> {
            try {
                PropertyFiles.read(new ByteArrayInputStream(content), project, name);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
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
            throw new BuildException("The value of the property " + name + " refers back to " + name)
                    .withHint("Break the circle in -D or the property file, or write $$ for a plain $.");
        }
        String result = project.replaceProperties(value, other -> expand(other, project, expanded, underWay));
        expanded.put(name, result);
        return result;
    }
}

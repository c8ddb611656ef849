package dev.eciton.tasks.core.internal.properties;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expands the entries of a property file, which may refer to the project's properties and to each other. */
final class PropertyResolver {
    private static final int DEEPEST = 1000;

    private static final int LONGEST_TOTAL = 64 << 20;

    private final Project project;
    private final Map<String, String> entries;
    private final String prefix;
    private final boolean prefixValues;
    private final Map<String, String> resolved = new HashMap<>();
    private final Set<String> open = new HashSet<>();
    private long total;

    private PropertyResolver(Project project, Map<String, String> entries, String prefix, boolean prefixValues) {
        this.project = project;
        this.entries = entries;
        this.prefix = prefix;
        this.prefixValues = prefixValues;
    }

    /**
     * Gives the entries with the prefix on their names and their values expanded. A property that the project already
     * has keeps its value.
     *
     * @param prefixValues whether the names in values get the prefix too
     */
    static Map<String, String> resolve(
            Project project, Map<String, String> entries, String prefix, boolean prefixValues) {
        PropertyResolver resolver = new PropertyResolver(project, entries, prefix, prefixValues && !prefix.isEmpty());
        Map<String, String> result = new LinkedHashMap<>();
        entries.forEach((key, raw) -> {
            String existing = project.getProperty(prefix + key);
            result.put(prefix + key, existing != null ? existing : resolver.expand(key, raw));
        });
        return result;
    }

    private String expand(String key, String raw) {
        if (raw.indexOf('$') < 0) {
            return raw;
        }
        String known = resolved.get(key);
        if (known != null) {
            return known;
        }
        if (!open.add(key)) {
            throw new BuildException(
                    "The property " + key + " refers to itself, directly or through others: break the circle");
        }
        if (open.size() > DEEPEST) {
            throw new BuildException("Property " + key + " is reached through more than " + DEEPEST
                    + " nested references, which is the limit");
        }

        String value = project.replaceProperties(raw, name -> {
            String part = lookUp(name);
            if (part != null) {
                count(key, part.length());
            }
            return part;
        });
        open.remove(key);
        resolved.put(key, value);
        return value;
    }

    private @Nullable String lookUp(String name) {
        String fullName = prefixValues ? prefix + name : name;
        String existing = project.getProperty(fullName);
        if (existing != null) {
            return existing;
        }
        String raw = entries.get(name);
        if (raw != null && (prefixValues || prefix.isEmpty())) {
            return expand(name, raw);
        }
        if (!prefixValues && name.startsWith(prefix) && entries.containsKey(name.substring(prefix.length()))) {
            project.log(
                    "${" + name
                            + "} stays as it is, because a file that is loaded with a prefix does not see its own entries. Set prefixValues=\"true\" and write ${"
                            + name.substring(prefix.length()) + "}.",
                    Project.MSG_WARN);
        }
        // With prefixed values, the project's property of the bare name is not the one meant.
        return prefixValues ? "${" + name + "}" : null;
    }

    /** The engine limits the size of one value. Many values just below that would fill the heap as well. */
    private void count(String key, int length) {
        total += length;
        if (total > LONGEST_TOTAL) {
            throw new BuildException("With property " + key + ", the file expands to more than " + (LONGEST_TOTAL >> 20)
                    + " MB, which is the limit");
        }
    }
}

package dev.eciton.tasks.archives.internal.manifest;

import dev.eciton.api.BuildException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The attributes of one section of a manifest, in order. Names ignore letter case. */
final class Section {
    static final String NAME = "Name";
    static final String CLASS_PATH = "Class-Path";

    /** Only {@code Class-Path} can have more than one value. */
    record Attribute(String name, List<String> values) {}

    private final Map<String, Attribute> attributes = new LinkedHashMap<>();

    Collection<Attribute> attributes() {
        return attributes.values();
    }

    @Nullable
    String value(String name) {
        Attribute found = attributes.get(keyOf(name));
        return found == null ? null : String.join(" ", found.values());
    }

    void put(String name, String value) {
        attributes.put(keyOf(name), new Attribute(name, List.of(value)));
    }

    /** Adds an attribute as someone wrote it, and reports what the specification does not allow. */
    void add(String name, String value, Consumer<String> warnings) {
        String key = keyOf(name);
        Attribute earlier = attributes.get(key);
        if (key.startsWith("from")) {
            warnings.accept("\"" + name + "\" is left out, since no name may start with \"From\"");
        } else if (earlier == null) {
            put(name, value);
        } else if (name.equalsIgnoreCase(CLASS_PATH)) {
            warnings.accept(
                    "Class-Path is given twice, and Java reads only one. Join them with flattenattributes=\"true\"");
            attributes.put(key, joined(earlier.name(), earlier.values(), List.of(value)));
        } else {
            throw new BuildException("\"" + name + "\" is given more than once in one section");
        }
    }

    /** Takes over another section's attributes. Its class path comes last and, if asked, before this one's entries. */
    void merge(Section other, boolean mergeClassPaths) {
        String classPathKey = keyOf(CLASS_PATH);
        other.attributes.forEach((key, attribute) -> {
            if (!key.equals(classPathKey)) {
                attributes.put(key, attribute);
            }
        });
        Attribute theirs = other.attributes.get(classPathKey);
        if (theirs != null) {
            Attribute ours = attributes.get(classPathKey);
            attributes.put(
                    classPathKey,
                    joined(CLASS_PATH, theirs.values(), mergeClassPaths && ours != null ? ours.values() : List.of()));
        }
    }

    /** The content, in a form that compares equal whatever the order, the spelling and the flattening. */
    Map<String, String> content() {
        Map<String, String> content = new HashMap<>();
        attributes.forEach((key, attribute) -> content.put(key, String.join(" ", attribute.values())));
        return content;
    }

    private static Attribute joined(String name, List<String> first, List<String> second) {
        List<String> values = new ArrayList<>(first);
        values.addAll(second);
        return new Attribute(name, values);
    }

    private static String keyOf(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}

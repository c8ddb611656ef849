package dev.eciton.api.library;

import java.util.List;

/**
 * What an element takes.
 *
 * @param doc a line for users, or empty
 * @param attributes sorted by name
 * @param children the nested elements that have a fixed name, sorted by name
 * @param roles the types that it takes as nested elements, under the name of any definition that fits
 * @param text whether it takes text
 * @param tasks whether it takes tasks
 * @param anyAttribute whether it takes attributes that are not listed
 * @param anyChild whether it takes children that are not listed
 */
public record Shape(
        String doc,
        List<Attribute> attributes,
        List<Child> children,
        List<Class<?>> roles,
        boolean text,
        boolean tasks,
        boolean anyAttribute,
        boolean anyChild) {
    public Shape {
        attributes = List.copyOf(attributes);
        children = List.copyOf(children);
        roles = List.copyOf(roles);
    }

    /**
     * An attribute.
     *
     * @param name in lower case
     * @param values the allowed values, or none if the type is not enumerated
     */
    public record Attribute(String name, Class<?> type, List<String> values, String doc) {
        public Attribute {
            values = List.copyOf(values);
        }
    }

    /**
     * A nested element.
     *
     * @param name in lower case
     */
    public record Child(String name, Class<?> type, String doc) {}
}

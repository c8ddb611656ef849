package dev.eciton.api.library;

import dev.eciton.api.Location;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An element of a build file, as written. Immutable.
 *
 * @param namespace its URI; empty for none and for {@code antlib:org.apache.tools.ant}
 * @param name its local name
 * @param qualifiedName its name with the prefix
 * @param attributes in document order, not expanded
 * @param text all of its own text, joined, not expanded
 */
public record Element(
        String namespace,
        String name,
        String qualifiedName,
        List<Attribute> attributes,
        String text,
        List<Element> children,
        Location location) {
    public Element {
        attributes = List.copyOf(attributes);
        children = List.copyOf(children);
    }

    /** The value of an attribute that has no namespace, whatever the letter case of its name, or null. */
    public @Nullable String attribute(String attributeName) {
        for (Attribute attribute : attributes) {
            if (attribute.namespace().isEmpty() && attribute.name().equalsIgnoreCase(attributeName)) {
                return attribute.value();
            }
        }
        return null;
    }

    /** This element with other content. */
    public Element with(List<Attribute> newAttributes, String newText, List<Element> newChildren) {
        return new Element(namespace, name, qualifiedName, newAttributes, newText, newChildren, location);
    }

    /**
     * An attribute, as written.
     *
     * @param namespace its URI; empty for none and for the element's own
     */
    public record Attribute(String namespace, String name, String qualifiedName, String value) {
        /** An attribute with no namespace. */
        public Attribute(String name, String value) {
            this("", name, name, value);
        }
    }
}

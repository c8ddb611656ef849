package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.library.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.Target;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/** Converts between Eciton's element trees and Ant's, in which a container may have changed or copied them. */
public final class Elements {
    private Elements() {}

    /** A node for an element. */
    public static UnknownElement node(Element element, Project project, Target target) {
        UnknownElement node = new UnknownElement(element.name());
        fill(node, element, project, target);
        return node;
    }

    /** Gives an empty node the name, attributes, text and children of an element. */
    public static void fill(UnknownElement node, Element element, Project project, Target target) {
        node.setProject(project);
        node.setNamespace(element.namespace());
        node.setQName(element.qualifiedName());
        node.setTaskName(element.qualifiedName());
        node.setTaskType(ProjectHelper.genComponentName(element.namespace(), element.name()));
        node.setLocation(Locations.of(element));
        node.setOwningTarget(target);
        RuntimeConfigurable content = new RuntimeConfigurable(node, element.qualifiedName());
        for (Element.Attribute attribute : element.attributes()) {
            content.setAttribute(keyOf(attribute), attribute.value());
        }
        content.addText(element.text());
        for (Element child : element.children()) {
            UnknownElement childNode = node(child, project, target);
            node.addChild(childNode);
            content.addChild(childNode.getWrapper());
        }
    }

    /** The element that a node now stands for. */
    public static Element read(UnknownElement node) {
        RuntimeConfigurable content = node.getRuntimeConfigurableWrapper();
        Map<String, Object> values = new TreeMap<>(content.getAttributeMap());
        List<Element.Attribute> attributes = new ArrayList<>();
        Element written = Locations.elementAt(node.getLocation());
        // Ant forgets the order of attributes, which binding depends on.
        for (Element.Attribute attribute : written == null ? List.<Element.Attribute>of() : written.attributes()) {
            Object value = values.remove(keyOf(attribute));
            if (value != null) {
                attributes.add(new Element.Attribute(
                        attribute.namespace(), attribute.name(), attribute.qualifiedName(), value.toString()));
            }
        }
        values.forEach((key, value) -> attributes.add(attributeOf(key, value.toString())));
        if (content.getPolyType() != null) {
            attributes.add(new Element.Attribute(ProjectHelper.ANT_TYPE, content.getPolyType()));
        }
        List<Element> children = node.getChildren() == null
                ? List.of()
                : node.getChildren().stream().map(Elements::read).toList();
        return new Element(
                namespace(node.getNamespace()),
                node.getTag(),
                Objects.requireNonNullElse(node.getQName(), node.getTag()),
                attributes,
                content.getText().toString(),
                children,
                Locations.forEciton(node.getLocation()));
    }

    /** Eciton's spelling of a namespace. */
    public static String namespace(@Nullable String uri) {
        return uri == null || uri.equals(ProjectHelper.ANT_CORE_URI) ? "" : uri;
    }

    private static String keyOf(Element.Attribute attribute) {
        return attribute.namespace().isEmpty()
                ? attribute.name()
                : attribute.namespace() + ":" + attribute.qualifiedName();
    }

    /** Reads {@code name} or {@code uri:prefix:name}. */
    private static Element.Attribute attributeOf(String key, String value) {
        int name = key.lastIndexOf(':');
        int prefix = key.lastIndexOf(':', name - 1);
        return prefix < 0
                ? new Element.Attribute(key, value)
                : new Element.Attribute(
                        key.substring(0, prefix), key.substring(name + 1), key.substring(prefix + 1), value);
    }
}

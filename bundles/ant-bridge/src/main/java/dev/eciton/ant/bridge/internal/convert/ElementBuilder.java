package dev.eciton.ant.bridge.internal.convert;

import dev.eciton.api.Location;
import dev.eciton.api.library.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.tools.ant.DynamicConfiguratorNS;

/** Writes down what Ant's configuration code gives it, to make an element that the engine can bind. */
public final class ElementBuilder implements DynamicConfiguratorNS {
    private final String namespace;
    private final String name;
    private final List<Element.Attribute> attributes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<Function<Location, Element>> children = new ArrayList<>();

    public ElementBuilder(String namespace, String name) {
        this.namespace = namespace;
        this.name = name;
    }

    /** Ant has expanded the value, and the engine must not do so again. */
    @Override
    public void setDynamicAttribute(String uri, String localName, String qualifiedName, String value) {
        attributes.add(
                new Element.Attribute(Elements.namespace(uri), localName, qualifiedName, value.replace("$", "$$")));
    }

    @Override
    public Object createDynamicElement(String uri, String localName, String qualifiedName) {
        ElementBuilder child = new ElementBuilder(Elements.namespace(uri), localName);
        children.add(child::at);
        return child;
    }

    /** Adds a child that is complete. The name keeps it from Ant's introspection. */
    public void append(Element child) {
        children.add(location -> child);
    }

    public void addText(String more) {
        text.append(more);
    }

    public Element at(Location location) {
        return new Element(
                namespace,
                name,
                name,
                attributes,
                text.toString(),
                children.stream().map(child -> child.apply(location)).toList(),
                location);
    }
}

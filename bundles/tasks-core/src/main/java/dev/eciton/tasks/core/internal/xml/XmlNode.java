package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.Doc;
import dev.eciton.api.DynamicConfiguratorNS;
import dev.eciton.api.Project;
import dev.eciton.types.text.XmlText;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

@Doc("An element to write, with any attributes, text and children.")
public final class XmlNode implements DynamicConfiguratorNS {
    private static final String NL = System.lineSeparator();

    private final Name name;
    private final SortedMap<Name, String> attributes = new TreeMap<>(Comparator.comparing(Name::qualified));
    private final List<XmlNode> children = new ArrayList<>();
    private String text = "";

    XmlNode(String uri, String localName, String qualifiedName) {
        this.name = new Name(uri, localName, qualifiedName);
    }

    @Override
    public void setDynamicAttribute(String uri, String localName, String qualifiedName, String value) {
        attributes.put(new Name(uri.isEmpty() ? name.uri() : uri, localName, qualifiedName), value);
    }

    @Override
    public Object createDynamicElement(String uri, String localName, String qualifiedName) {
        XmlNode child = new XmlNode(uri, localName, qualifiedName);
        children.add(child);
        return child;
    }

    @Doc("The element's text, whose properties are expanded and whose ends are trimmed.")
    public void addText(String more) {
        text += more;
    }

    /** Writes this element, given the namespaces that are declared around it by prefix. */
    void write(StringBuilder out, String indent, Style style, Map<String, String> outer) {
        Map<String, String> scope = new HashMap<>(outer);
        out.append(indent).append('<').append(name.qualified());
        attributes.forEach((attribute, value) -> append(
                out,
                !style.qualifyAttributes()
                                && (style.qualifyElements() || attribute.uri().equals(name.uri()))
                        ? attribute.local()
                        : attribute.qualified(),
                value));
        if (style.qualifyElements()) {
            declare(out, name, scope);
        }
        for (Name attribute : attributes.keySet()) {
            if (style.qualifyAttributes() && !attribute.prefix().isEmpty()) {
                declare(out, attribute, scope);
            }
        }
        String content =
                XmlText.DROPPING.content(style.project().replaceProperties(text).trim());
        if (content.isEmpty() && children.isEmpty()) {
            out.append(" />").append(NL);
            return;
        }
        out.append('>').append(content.isEmpty() ? NL : content);
        for (XmlNode child : children) {
            child.write(out, indent + "  ", style, scope);
        }
        out.append(children.isEmpty() ? "" : indent)
                .append("</")
                .append(name.qualified())
                .append('>')
                .append(NL);
    }

    private static void declare(StringBuilder out, Name used, Map<String, String> scope) {
        String prefix = used.prefix();
        String uri = used.uri().isEmpty() && !prefix.isEmpty() ? "antlib:org.apache.tools.ant" : used.uri();
        if (!prefix.equals("xml") && !uri.equals(scope.getOrDefault(prefix, ""))) {
            scope.put(prefix, uri);
            append(out, prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
        }
    }

    private static void append(StringBuilder out, String attribute, String value) {
        out.append(XmlText.DROPPING.attribute(attribute, value));
    }

    /** Which names have their namespaces declared, and the project that expands text. */
    record Style(Project project, boolean qualifyElements, boolean qualifyAttributes) {}

    private record Name(String uri, String local, String qualified) {
        String prefix() {
            return qualified.substring(0, Math.max(0, qualified.indexOf(':')));
        }
    }
}

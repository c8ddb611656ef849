package dev.eciton.tasks.core.internal.xml;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.types.Path;
import java.io.File;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** One pass over a document that turns its attributes and text into properties. */
final class XmlPropertyWalk {
    private static final Set<String> SEMANTIC = Set.of("id", "refid", "location", "value", "path", "pathid");

    private final Project project;
    private final Rules rules;
    private final Map<String, String> added = new HashMap<>();

    XmlPropertyWalk(Project project, Rules rules) {
        this.project = project;
        this.rules = rules;
    }

    /** Handles an element whose parent has a property name, and that may be part of a path. */
    void visit(Element element, String parentName, @Nullable Path path) {
        String name = parentName.isEmpty() ? element.getTagName() : parentName + "." + element.getTagName();
        String id = rules.semantic() && element.hasAttribute("id") ? element.getAttribute("id") : null;
        Path declared = null;
        boolean hasMeaning = false;
        NamedNodeMap attributes = element.getAttributes();
        for (int i = 0; i < attributes.getLength(); i++) {
            String attribute = attributes.item(i).getNodeName();
            String value = valueOf(attribute, attributes.item(i).getNodeValue());
            if (!rules.semantic()) {
                define(name + (rules.collapse() ? "." + attribute : "(" + attribute + ")"), value, null);
            } else if (attribute.equals("pathid")) {
                declared = declarePath(value, path);
            } else if (!attribute.equals("id") && (path == null || !extend(path, attribute, value))) {
                define(name + semanticSuffix(attribute), value, id);
            }
            hasMeaning |= rules.semantic() && SEMANTIC.contains(attribute) && !attribute.equals("id");
        }
        Node first = element.getFirstChild();
        if (first == null && !hasMeaning) {
            define(name, "", id);
        } else if (first != null && first.getNodeType() == Node.CDATA_SECTION_NODE && first.getNextSibling() == null) {
            String data = first.getNodeValue();
            if (data.isEmpty() || !data.isBlank()) {
                define(name, data, id);
            }
        }
        visitChildren(element, name, id, declared);
    }

    void visitChildren(Element parent, String name, @Nullable String id, @Nullable Path path) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                visit(element, name, path);
            } else if (child.getNodeType() == Node.TEXT_NODE && !name.isEmpty()) {
                String text = valueOf("", child.getNodeValue());
                if (!text.isBlank()) {
                    define(name, text, id);
                }
            }
        }
    }

    private String semanticSuffix(String attribute) {
        boolean shown = !SEMANTIC.contains(attribute) || (rules.nameSemantic() && !attribute.equals("refid"));
        return shown ? "." + attribute : "";
    }

    private String valueOf(String attribute, String raw) {
        if (!rules.semantic()) {
            return raw.trim();
        }
        String value = project.replaceProperties(raw.trim());
        if (attribute.equals("location")) {
            return project.resolveFile(value, rules.root()).getPath();
        }
        Object referenced = attribute.equals("refid") ? project.getReference(value) : null;
        return referenced == null ? value : referenced.toString();
    }

    private Path declarePath(String id, @Nullable Path enclosing) {
        if (enclosing != null) {
            throw new BuildException(
                    "The path " + id + " stands inside another one: declare it outside, and use refid");
        }
        Path path = new Path(project);
        project.addReference(id, path);
        return path;
    }

    private static boolean extend(Path path, String attribute, String value) {
        switch (attribute) {
            case "path", "refid" -> path.setPath(value);
            case "location" -> path.setLocation(new File(value));
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Sets a property. A name that the document uses again gets all its values. */
    private void define(String name, String value, @Nullable String id) {
        String earlier = added.get(name);
        String all = earlier == null ? value : earlier + rules.delimiter() + value;
        if (earlier != null) {
            project.setProperty(name, all);
            added.put(name, all);
        } else {
            if (project.getProperty(name) == null) {
                added.put(name, all);
            }
            project.setNewProperty(name, all);
        }
        if (id != null) {
            project.addReference(id, all);
        }
    }

    /**
     * How a document is read.
     *
     * @param collapse whether an attribute is named as a child would be
     * @param semantic whether properties are expanded, and some attributes have a meaning
     * @param nameSemantic whether those attributes show in property names
     * @param root what locations resolve against
     */
    record Rules(boolean collapse, boolean semantic, boolean nameSemantic, File root, String delimiter) {}
}

package dev.eciton.engine.internal.common;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import java.util.List;

/** The attributes of the namespaces {@code ant:if} and {@code ant:unless}, which decide whether an element counts. */
public final class Guards {
    private static final List<String> TESTS = List.of("set", "true", "blank");

    private Guards() {}

    public static boolean isGuard(Element.Attribute attribute) {
        return attribute.namespace().equals("ant:if") || attribute.namespace().equals("ant:unless");
    }

    public static boolean isGuarded(Element element) {
        for (Element.Attribute attribute : element.attributes()) {
            if (isGuard(attribute)) {
                return true;
            }
        }
        return false;
    }

    public static boolean allow(Element element, Project project) {
        for (Element.Attribute attribute : element.attributes()) {
            if (isGuard(attribute)) {
                checkName(element, attribute);
                String value = project.replaceProperties(attribute.value());
                boolean holds = switch (attribute.name()) {
                    case "set" -> project.getProperty(value) != null;
                    case "true" -> Project.toBoolean(value);
                    default -> value.isEmpty();
                };
                if (holds != attribute.namespace().equals("ant:if")) {
                    return false;
                }
            }
        }
        return true;
    }

    public static void checkName(Element element, Element.Attribute guard) {
        if (!TESTS.contains(guard.name())) {
            throw new BuildException(
                            guard.namespace() + " has no test \"" + guard.name() + "\"; use set, true or blank",
                            element.location())
                    .suggesting(guard.name(), TESTS);
        }
    }

    public static Element without(Element element) {
        return isGuarded(element)
                ? element.with(
                        element.attributes().stream()
                                .filter(attribute -> !isGuard(attribute))
                                .toList(),
                        element.text(),
                        element.children())
                : element;
    }
}

package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import java.util.Collection;
import java.util.Objects;

/**
 * The errors of binding. Each has Ant's wording as its cause, because build files match on that in
 * {@code expectfailure}.
 */
public final class Faults {
    private static final int LONGEST_TEXT = 40;

    private Faults() {}

    public static BuildException noAttribute(Element element, String name, Collection<String> known) {
        return fault(
                        element,
                        "<" + element.qualifiedName() + "> has no attribute \"" + name + "\"",
                        element.qualifiedName() + " doesn't support the \"" + name + "\" attribute")
                .suggesting(name, known);
    }

    public static BuildException noText(Element element) {
        String text = element.text().trim();
        String shown = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
        return fault(
                element,
                "<" + element.qualifiedName() + "> takes no text, but has \"" + shown + "\"",
                "The <" + element.qualifiedName() + "> type doesn't support nested text data (\"" + shown + "\").");
    }

    public static BuildException noChild(Element parent, Element child, Collection<String> known) {
        return fault(
                        child,
                        "<" + parent.qualifiedName() + "> has no nested element <" + child.qualifiedName() + ">",
                        parent.qualifiedName() + " doesn't support the nested \"" + child.qualifiedName()
                                + "\" element.")
                .suggesting(child.name(), known);
    }

    static BuildException badValue(
            Element element, Element.Attribute attribute, String value, RuntimeException problem) {
        String reason = problem instanceof BuildException || problem instanceof IllegalArgumentException
                ? Objects.toString(problem.getMessage(), problem.toString())
                : problem.toString();
        BuildException fault = new BuildException(
                "<" + element.qualifiedName() + "> cannot take " + attribute.qualifiedName() + "=\"" + value + "\": "
                        + reason,
                problem instanceof BuildException ? problem : new BuildException(reason),
                element.location());
        if (problem instanceof BuildException refusal) {
            refusal.getHint().ifPresent(fault::withHint);
        }
        return fault;
    }

    private static BuildException fault(Element at, String message, String antWording) {
        return new BuildException(message, new BuildException(antWording, at.location()), at.location());
    }
}

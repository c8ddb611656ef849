package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.registry.ProjectDefinitions;
import dev.eciton.engine.internal.registry.Snapshot;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The errors of binding. Each has Ant's wording as its cause, because build files match on that in
 * {@code expectfailure}.
 */
public final class Faults {
    private static final int LONGEST_TEXT = 40;

    private Faults() {}

    public static BuildException noAttribute(Element element, String name, Collection<String> known) {
        return noAttribute(
                element, name, known, element.qualifiedName() + " doesn't support the \"" + name + "\" attribute");
    }

    public static BuildException noAttribute(
            Element element, String name, Collection<String> known, String antWording) {
        return fault(element, "<" + element.qualifiedName() + "> has no attribute \"" + name + "\"", antWording)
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

    static BuildException noChild(BeanModel model, Element parent, Element child, EngineProject project) {
        Optional<String> inactive = model.typed().isEmpty()
                ? Optional.empty()
                : project.build().snapshot().whyInactive(Name.of(child));
        if (inactive.isPresent()) {
            return inactive(child, inactive.get());
        }
        Set<String> known = new HashSet<>(model.named().keySet());
        if (!model.typed().isEmpty()) {
            ProjectDefinitions definitions = project.getDefinitions();
            for (Name name : definitions.names()) {
                // Only a near name's class is worth loading.
                if (name.namespace().equals(child.namespace())
                        && new BuildException()
                                .suggesting(child.name(), List.of(name.local()))
                                .getHint()
                                .isPresent()
                        && definitions.find(name).stream()
                                .anyMatch(candidate -> model.typed().stream()
                                        .anyMatch(slot -> definitions.fits(candidate.definition(), slot.type())))) {
                    known.add(name.local());
                }
            }
        }
        return noChild(parent, child, known);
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

    /** The error for a name that resolves to no task or type. */
    public static BuildException unknown(Element element, EngineProject project) {
        Snapshot snapshot = project.build().snapshot();
        Name name = Name.of(element);
        Optional<String> inactive = snapshot.whyInactive(name);
        if (inactive.isPresent()) {
            return inactive(element, inactive.get());
        }
        BuildException fault = fault(
                element,
                "There is no task or type <" + element.qualifiedName() + ">",
                "Problem: failed to create task or type " + name);
        ProjectDefinitions definitions = project.getDefinitions();
        if (!definitions.find(name).isEmpty()) {
            return fault.withHint("<" + element.qualifiedName() + "> can only be nested in another element.");
        }
        Set<Name> names = definitions.names();
        List<String> hints = new ArrayList<>();
        List<String> near = names.stream()
                .filter(other -> other.namespace().equals(name.namespace())
                        && definitions.find(other).stream()
                                .anyMatch(candidate -> candidate.definition().kind() != Kind.COMPONENT))
                .map(Name::local)
                .toList();
        fault.suggesting(name.local(), near).getHint().ifPresent(hints::add);
        if (near.isEmpty() && !name.namespace().isEmpty()) {
            hints.add("No library serves the namespace " + name.namespace()
                    + ". Put its jar in a deploy folder, or name it with -lib or <taskdef>.");
        } else if (hints.isEmpty()) {
            names.stream()
                    .filter(other -> other.local().equals(name.local()))
                    .forEach(other -> hints.add("There is one in the namespace \"" + other.namespace() + "\"."));
        }
        if (hints.isEmpty() && snapshot.bridges().isEmpty() && name.namespace().isEmpty()) {
            hints.add(
                    "If it is one of Apache Ant's, it needs the Ant bridge, which this build runs without (--no-ant).");
        }
        snapshot.lease().libraries().forEach(library -> library.problem().ifPresent(hints::add));
        return hints.isEmpty() ? fault : fault.withHint(String.join("\n", hints));
    }

    private static BuildException inactive(Element element, String reason) {
        return new BuildException(
                "<" + element.qualifiedName() + "> is installed but not active: " + reason, element.location());
    }

    private static BuildException fault(Element at, String message, String antWording) {
        return new BuildException(message, new BuildException(antWording, at.location()), at.location());
    }
}

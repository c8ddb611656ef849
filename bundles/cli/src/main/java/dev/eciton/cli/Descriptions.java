package dev.eciton.cli;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts definitions into words for a user. A name is {@code copy}, or {@code antlib:org.example:greet}. */
public final class Descriptions {
    private Descriptions() {}

    /**
     * The lines that describe an element: its bundle, attributes and nested elements. A path such as
     * {@code copy/fileset} leads to a nested element.
     *
     * @throws BuildException if there is no such element
     */
    public static List<String> describe(Definitions definitions, String path) {
        // A namespace may have slashes of its own.
        int slash = path.indexOf('/', path.lastIndexOf(':') + 1);
        Candidate winner = candidates(definitions, slash < 0 ? path : path.substring(0, slash))
                .get(0);
        String title = nameOf(winner.definition());
        Shape shape = definitions.describe(winner.definition());
        for (String step : slash < 0 ? new String[0] : path.substring(slash + 1).split("/")) {
            shape = child(definitions, shape, title, step);
            title += "/" + step;
        }
        List<String> lines = new ArrayList<>();
        lines.add(title + ": " + (slash < 0 ? kindOf(winner.definition()) : "nested element") + " from "
                + origin(winner));
        lines.addAll(ShapeText.of(shape, definitions));
        return lines;
    }

    /**
     * The definitions of a name, the winner first. A name that only one namespace has needs no namespace.
     *
     * @throws BuildException if there are none; it says why, or suggests a name
     */
    public static List<Candidate> candidates(Definitions definitions, String name) {
        int colon = name.lastIndexOf(':');
        String namespace = name.substring(0, Math.max(colon, 0));
        String local = name.substring(colon + 1);
        List<Candidate> found = definitions.find(namespace, local);
        if (!found.isEmpty()) {
            return found;
        }
        for (InactiveComponent component : definitions.inactive()) {
            if (component.name().equals(local)
                    && (colon < 0 || component.namespace().equals(namespace))) {
                throw new BuildException(
                        "<" + name + "> is inactive: in bundle " + component.source() + ", " + component.reason());
            }
        }
        List<String> names = definitions.all().stream()
                .map(each -> nameOf(each.definition()))
                .distinct()
                .toList();
        List<String> qualified = names.stream()
                .filter(each -> colon < 0 && each.endsWith(":" + name))
                .toList();
        if (qualified.size() == 1) {
            return candidates(definitions, qualified.get(0));
        }
        if (qualified.isEmpty()) {
            throw new BuildException("There is no task or type \"" + name + "\"").suggesting(name, names);
        }
        throw new BuildException("Several namespaces define \"" + name + "\"")
                .withHint("Name one of " + String.join(", ", qualified));
    }

    /** A definition's name, with its namespace if it has one. */
    public static String nameOf(Definition definition) {
        return definition.namespace().isEmpty() ? definition.name() : definition.namespace() + ":" + definition.name();
    }

    /** The word for what a definition is: task, type or component. */
    public static String kindOf(Definition definition) {
        return definition.kind().name().toLowerCase(Locale.ROOT);
    }

    private static String origin(Candidate candidate) {
        return candidate.source() + (candidate.bridged() ? ", through the Ant bridge" : "");
    }

    private static Shape child(Definitions definitions, Shape parent, String title, String name) {
        for (Shape.Child child : parent.children()) {
            if (child.name().equalsIgnoreCase(name)) {
                return definitions.describe(child.type());
            }
        }
        for (Candidate candidate : definitions.find("", name)) {
            if (parent.roles().stream().anyMatch(role -> definitions.fits(candidate.definition(), role))) {
                return definitions.describe(candidate.definition());
            }
        }
        throw new BuildException("<" + title + "> takes no nested <" + name + ">")
                .suggesting(
                        name, parent.children().stream().map(Shape.Child::name).toList());
    }
}

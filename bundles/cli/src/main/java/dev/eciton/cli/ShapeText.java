package dev.eciton.cli;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What an element takes, as lines of text. */
final class ShapeText {
    private static final int WIDTH = 100;
    private static final int MOST_VALUES_IN_COLUMN = 32;

    private ShapeText() {}

    static List<String> of(Shape shape, Definitions definitions) {
        List<String> lines = new ArrayList<>();
        if (!shape.doc().isEmpty()) {
            lines.add(shape.doc());
        }
        section(lines, "Attributes:", attributes(shape));
        section(lines, "Nested elements:", children(shape, definitions));
        if (shape.text()) {
            lines.addAll(List.of("", "It takes text."));
        }
        return lines;
    }

    private static void section(List<String> lines, String heading, List<String> body) {
        lines.addAll(List.of("", body.isEmpty() ? heading + " none" : heading));
        body.forEach(line -> lines.add("  " + line));
    }

    private static List<String> attributes(Shape shape) {
        Table table = new Table();
        for (Shape.Attribute attribute : shape.attributes()) {
            String values = String.join("|", attribute.values());
            if (values.length() > MOST_VALUES_IN_COLUMN) {
                table.row(attribute.name(), "choice", (attribute.doc() + " One of " + values).strip());
            } else {
                table.row(attribute.name(), values.isEmpty() ? typeName(attribute.type()) : values, attribute.doc());
            }
        }
        List<String> lines = new ArrayList<>(table.lines());
        if (shape.anyAttribute()) {
            lines.add("any other attribute");
        }
        return lines;
    }

    private static String typeName(Class<?> type) {
        if (type == java.nio.file.Path.class) {
            return "file";
        }
        String name = type.getSimpleName().toLowerCase(Locale.ROOT);
        return name.equals("int") ? "integer" : name;
    }

    private static List<String> children(Shape shape, Definitions definitions) {
        Table table = new Table();
        shape.children().forEach(child -> table.row(child.name(), child.doc()));
        List<String> lines = new ArrayList<>(table.lines());
        // Finding what fits loads every class, so it is done only for an element that needs it.
        List<Candidate> all = shape.roles().isEmpty() ? List.of() : definitions.all();
        for (Class<?> role : shape.roles()) {
            // Where native definitions play a role, Ant's would only repeat them.
            boolean isNative =
                    all.stream().anyMatch(each -> !each.bridged() && fits(definitions, each.definition(), role));
            lines.addAll(wrap(
                    "any " + role.getSimpleName() + ":",
                    all.stream()
                            .filter(candidate -> !isAlias(candidate.definition()))
                            .filter(candidate -> !candidate.bridged() || !isNative)
                            .map(Candidate::definition)
                            .filter(definition -> fits(definitions, definition, role))
                            .map(Descriptions::nameOf)
                            .distinct()
                            .toList()));
        }
        if (shape.tasks()) {
            lines.add("any task");
        }
        if (shape.anyChild()) {
            lines.add("any other element");
        }
        return lines;
    }

    /** Ant's own namespaces only repeat names that work without them. */
    private static boolean isAlias(Definition definition) {
        return definition.namespace().startsWith("antlib:org.apache.tools.ant.");
    }

    private static boolean fits(Definitions definitions, Definition definition, Class<?> role) {
        try {
            return definitions.fits(definition, role);
        } catch (BuildException unloadable) {
            return false;
        }
    }

    private static List<String> wrap(String start, List<String> words) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder(start);
        for (String word : words) {
            if (line.length() + word.length() >= WIDTH) {
                lines.add(line.toString());
                line = new StringBuilder("   ");
            }
            line.append(' ').append(word);
        }
        lines.add(line.toString());
        return lines;
    }
}

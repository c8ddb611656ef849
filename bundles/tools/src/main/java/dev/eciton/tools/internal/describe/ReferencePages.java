package dev.eciton.tools.internal.describe;

import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Shape;
import dev.eciton.cli.Descriptions;
import dev.eciton.tools.internal.Resources;
import dev.eciton.tools.internal.describe.Catalogue.Entry;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** A catalogue as Markdown: an index, and a page for each library. */
final class ReferencePages {
    /** How each page starts. */
    static final String MARK = "<!-- Written by eciton --reference. Change the @Doc lines, not this file. -->\n";

    private static final String INDEX = "README.md";

    private final Catalogue catalogue;
    private final SortedMap<String, String> pages = new TreeMap<>();
    private final Set<String> undocumented = new TreeSet<>();
    private final Set<Class<?>> roles = new TreeSet<>(
            Comparator.<Class<?>, String>comparing(Class::getSimpleName).thenComparing(Class::getName));

    ReferencePages(Catalogue catalogue) {
        this.catalogue = catalogue;
        SortedMap<String, List<Entry>> libraries = catalogue.entries().stream()
                .sorted(Comparator.comparing(Entry::anchor))
                .collect(Collectors.groupingBy(Entry::library, TreeMap::new, Collectors.toList()));
        StringBuilder contents = new StringBuilder();
        libraries.forEach((library, entries) -> {
            StringBuilder page =
                    new StringBuilder(MARK + "# " + library + "\n\nPart of the [task reference](" + INDEX + ").\n");
            entries.forEach(entry -> page.append(section(entry)));
            pages.put(fileOf(library), page.toString());
            contents.append("\n### [" + library + "](" + fileOf(library) + ")\n\n" + links(entries));
        });
        String kinds = roles.stream()
                .map(role -> "\n### " + role.getSimpleName() + "\n\n" + links(catalogue.playersOf(role)))
                .collect(Collectors.joining());
        pages.put(
                INDEX,
                MARK
                        + Resources.fill(
                                ReferencePages.class,
                                "index.md",
                                Map.of("libraries", contents.toString(), "kinds", kinds)));
    }

    /** The text of each page, by file name. */
    SortedMap<String, String> pages() {
        return pages;
    }

    /** The classes and members that lack their line. */
    Set<String> undocumented() {
        return undocumented;
    }

    private String section(Entry entry) {
        Shape shape = entry.shape();
        Optional<Entry> base = catalogue.baseOf(entry);
        Shape inherited = base.map(Entry::shape).orElseGet(() -> catalogue.common(entry));
        List<String> rows = new ArrayList<>();
        for (Shape.Attribute attribute : shape.attributes()) {
            if (!inherited.attributes().contains(attribute)
                    && !catalogue.common(entry).attributes().contains(attribute)) {
                rows.add(row(
                        attribute.name(),
                        typeOf(attribute),
                        line(attribute.doc(), entry, " " + attribute.name() + "=")));
            }
        }
        for (Shape.Child child : shape.children()) {
            if (!inherited.children().contains(child)) {
                Optional<Entry> nested = catalogue.entryOf(child.type());
                String doc = child.doc().isEmpty()
                        ? nested.map(each -> each.shape().doc()).orElse("")
                        : child.doc();
                rows.add(row(
                        "<" + child.name() + ">",
                        nested.map(each -> link(each.title(), each, entry.library()))
                                .orElse(""),
                        line(doc, entry, " <" + child.name() + ">")));
            }
        }
        String doc = entry.names().isEmpty() ? escape(shape.doc()) : line(shape.doc(), entry, "");
        return "\n## <a id=\"" + entry.anchor() + "\"></a>" + entry.title() + "\n"
                + paragraph((namesOf(entry) + " " + doc).strip())
                + (rows.isEmpty() ? "" : "\n| name | type | meaning |\n|---|---|---|\n" + String.join("", rows))
                + paragraph(more(entry, base, inherited));
    }

    private String more(Entry entry, Optional<Entry> base, Shape inherited) {
        Shape shape = entry.shape();
        List<String> more = new ArrayList<>();
        base.ifPresent(each -> more.add("all that " + link(each.title(), each, entry.library()) + " takes"));
        shape.roles().stream()
                .filter(role -> !inherited.roles().contains(role))
                .sorted(Comparator.comparing(Class::getName))
                .forEach(role -> {
                    roles.add(role);
                    more.add("any [" + role.getSimpleName() + "](" + INDEX + "#"
                            + role.getSimpleName().toLowerCase(Locale.ROOT) + ")");
                });
        if (shape.tasks()) {
            more.add("tasks");
        }
        if (shape.text()) {
            more.add("text");
        }
        if (shape.anyAttribute()) {
            more.add("any other attribute");
        }
        if (shape.anyChild()) {
            more.add("any other element");
        }
        return more.isEmpty() ? "" : "Takes " + String.join("; ", more) + ".";
    }

    private static String namesOf(Entry entry) {
        if (entry.names().isEmpty()) {
            return "";
        }
        Definition first = entry.names().get(0);
        String others = entry.names().stream()
                .skip(1)
                .map(each -> "`" + Descriptions.nameOf(each) + "`")
                .collect(Collectors.joining(", "));
        return "*" + Descriptions.kindOf(first) + (first.namespace().isEmpty() ? "" : " in `" + first.namespace() + "`")
                + (others.isEmpty() ? "" : ", also " + others) + ".*";
    }

    private String line(String doc, Entry entry, String member) {
        if (doc.isBlank()) {
            undocumented.add(entry.type().getName() + member);
        }
        return escape(doc);
    }

    private static String typeOf(Shape.Attribute attribute) {
        Class<?> type = attribute.type();
        if (!attribute.values().isEmpty()) {
            return attribute.values().stream().map(value -> "`" + value + "`").collect(Collectors.joining(", "));
        }
        if (type == File.class || type == Path.class) {
            return "file";
        }
        return type == int.class ? "integer" : type.getSimpleName().toLowerCase(Locale.ROOT);
    }

    private static String links(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry.names().stream()
                        .map(Definition::name)
                        .distinct()
                        .map(name -> link(name, entry, "") + "\n"))
                .sorted()
                .collect(Collectors.joining());
    }

    private static String link(String text, Entry target, String fromLibrary) {
        return "[" + text + "](" + (target.library().equals(fromLibrary) ? "" : fileOf(target.library())) + "#"
                + target.anchor() + ")";
    }

    private static String fileOf(String library) {
        return library.replaceFirst("^dev\\.eciton\\.", "").replaceAll("[^A-Za-z0-9]+", "-") + ".md";
    }

    private static String row(String name, String type, String doc) {
        return "| `" + name + "` | " + type + " | " + doc + " |\n";
    }

    private static String paragraph(String text) {
        return text.isEmpty() ? "" : "\n" + text + "\n";
    }

    private static String escape(String text) {
        return text.replaceAll("[\\\\*_<|\\[$]", "\\\\$0");
    }
}

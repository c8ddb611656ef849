package dev.eciton.tools.internal.describe;

import dev.eciton.api.library.Shape;
import dev.eciton.tools.internal.Markup;
import dev.eciton.tools.internal.Resources;
import dev.eciton.tools.internal.describe.Grammar.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a grammar as an XML schema. */
final class SchemaText {
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_.-]*");

    private final Grammar grammar;
    private final SortedMap<String, Rule> tasks;
    private final StringBuilder xml = new StringBuilder();
    private final Map<SortedMap<String, Rule>, String> groups = new LinkedHashMap<>();
    private final Map<Set<String>, String> enumerations = new LinkedHashMap<>();

    SchemaText(Grammar grammar) {
        this.grammar = grammar;
        tasks = new TreeMap<>(grammar.tasks());
        tasks.keySet().removeAll(Set.of("project", "target", "extension-point", "any.task"));
    }

    /** Whether XML allows an element or an attribute of this name. */
    static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    String text() {
        tasks.forEach((name, rule) -> line(
                1, "<xs:element name=\"" + name + "\" type=\"" + rule.name + "\" substitutionGroup=\"any.task\"/>"));
        grammar.rules().forEach(this::type);
        groups.forEach(this::group);
        enumerations.forEach(this::enumeration);
        return Resources.fill(SchemaText.class, "schema.xsd", Map.of("definitions", xml.toString()));
    }

    private void type(Rule rule) {
        line(1, "<xs:complexType name=\"" + rule.name + (rule.any(Shape::text) ? "\" mixed=\"true\">" : "\">"));
        xml.append(annotation(rule.shapes.stream().map(Shape::doc)));
        line(2, "<xs:choice minOccurs=\"0\" maxOccurs=\"unbounded\">");
        if (rule.any(Shape::anyChild)) {
            line(3, "<xs:any processContents=\"skip\"/>");
        } else {
            children(rule);
        }
        line(2, "</xs:choice>");
        attributes(rule);
        line(
                2,
                "<xs:anyAttribute namespace=\"" + (rule.any(Shape::anyAttribute) ? "##any" : "##other")
                        + "\" processContents=\"skip\"/>");
        line(1, "</xs:complexType>");
    }

    private void children(Rule rule) {
        rule.named.forEach((name, child) -> grammar.spellings().of(name).stream()
                .filter(spelling -> !rule.defined.containsKey(spelling))
                .forEach(spelling -> element(spelling, child)));
        SortedMap<String, Rule> others = new TreeMap<>(rule.defined);
        if (others.entrySet().containsAll(tasks.entrySet())) {
            line(3, "<xs:element ref=\"any.task\"/>");
            others.keySet().removeAll(tasks.keySet());
        }
        if (!others.isEmpty()) {
            String group = groups.computeIfAbsent(others, key -> "elements." + groups.size());
            line(3, "<xs:group ref=\"" + group + "\"/>");
        }
        line(3, "<xs:any namespace=\"##other\" processContents=\"skip\"/>");
    }

    private void attributes(Rule rule) {
        SortedMap<String, List<Shape.Attribute>> byName = new TreeMap<>();
        for (Shape shape : rule.shapes) {
            for (Shape.Attribute attribute : shape.attributes()) {
                if (isName(attribute.name())) {
                    byName.computeIfAbsent(attribute.name(), key -> new ArrayList<>())
                            .add(attribute);
                }
            }
        }
        byName.putIfAbsent("id", List.of());
        byName.forEach((name, alternatives) -> {
            String type = typeOf(alternatives);
            for (String spelling : grammar.spellings().of(name)) {
                String start = "<xs:attribute name=\"" + spelling + "\" type=\"" + type + "\"";
                String doc = annotation(alternatives.stream().map(Shape.Attribute::doc));
                line(2, doc.isEmpty() ? start + "/>" : start + ">" + doc.strip() + "</xs:attribute>");
            }
        });
    }

    private String typeOf(List<Shape.Attribute> alternatives) {
        if (alternatives.isEmpty()) {
            return "xs:string";
        }
        if (alternatives.stream().allMatch(each -> each.type() == boolean.class || each.type() == Boolean.class)) {
            return "boolean";
        }
        if (alternatives.get(0).values().isEmpty()) {
            return "xs:string";
        }
        Set<String> values = new TreeSet<>();
        alternatives.forEach(each -> values.addAll(each.values()));
        return enumerations.computeIfAbsent(values, key -> "values-" + enumerations.size());
    }

    private void group(SortedMap<String, Rule> members, String name) {
        line(1, "<xs:group name=\"" + name + "\">");
        line(2, "<xs:choice>");
        members.forEach(this::element);
        line(2, "</xs:choice>");
        line(1, "</xs:group>");
    }

    private void element(String name, Rule rule) {
        line(3, "<xs:element name=\"" + name + "\" type=\"" + rule.name + "\"/>");
    }

    private void enumeration(Set<String> values, String name) {
        line(1, "<xs:simpleType name=\"" + name + "\">");
        line(2, "<xs:union memberTypes=\"expansion\"><xs:simpleType><xs:restriction base=\"xs:string\">");
        values.forEach(value -> line(3, "<xs:enumeration value=\"" + Markup.escape(value) + "\"/>"));
        line(2, "</xs:restriction></xs:simpleType></xs:union>");
        line(1, "</xs:simpleType>");
    }

    private static String annotation(Stream<String> docs) {
        return docs.filter(doc -> !doc.isEmpty())
                .findFirst()
                .map(doc -> "    <xs:annotation><xs:documentation>" + Markup.escape(doc)
                        + "</xs:documentation></xs:annotation>\n")
                .orElse("");
    }

    private void line(int depth, String text) {
        xml.append("  ".repeat(depth)).append(text).append('\n');
    }
}

package dev.eciton.engine.internal.language;

import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.property.Expander;
import dev.eciton.engine.internal.registry.DefinitionTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Copies a macro's body for one call, with its {@code @{attributes}} and nested elements filled in. */
public final class MacroExpansion {
    private final Macro macro;
    private final Settings limits;
    private final DefinitionTable definitions;
    private final Map<String, String> values = new HashMap<>();
    private final Map<String, Element> given = new HashMap<>();
    private int elements;

    private MacroExpansion(Macro macro, LanguageContext context) {
        this.macro = macro;
        this.limits = context.settings();
        this.definitions = context.definitions();
    }

    static List<Element> forRunning(Macro macro, Element call, Project project, LanguageContext context) {
        return new MacroExpansion(macro, context)
                .expand(call, project::replaceProperties, child -> Guards.allow(child, project));
    }

    /** Expands with properties left as written, and every nested element counted in. */
    public static List<Element> forChecking(Macro macro, Element call, LanguageContext context) {
        return new MacroExpansion(macro, context).expand(call, UnaryOperator.identity(), child -> true);
    }

    private List<Element> expand(Element call, UnaryOperator<String> properties, Predicate<Element> counts) {
        for (Macro.Parameter attribute : macro.attributes()) {
            String value = call.attribute(attribute.name());
            values.put(
                    attribute.name(),
                    value == null
                            ? substitute(Objects.toString(attribute.fallback(), ""))
                            : attribute.refined() ? properties.apply(value) : value);
        }
        Macro.Parameter text = macro.text();
        if (text != null) {
            String value = call.text().isEmpty() ? Objects.toString(text.fallback(), "") : call.text();
            values.put(text.name(), text.refined() ? value.trim() : value);
        }
        String implicit = macro.implicitPart();
        if (implicit != null) {
            given.put(implicit, call.with(List.of(), "", call.children()));
        } else {
            call.children().stream()
                    .filter(counts)
                    .forEach(child -> given.put(child.name().toLowerCase(Locale.ROOT), child));
        }
        return copy(macro.body(), new StringBuilder(), true, 0);
    }

    /** Copies siblings. The text of a nested element that is filled in goes to their parent's. */
    private List<Element> copy(List<Element> originals, StringBuilder parentText, boolean inBody, int depth) {
        List<Element> copies = new ArrayList<>(originals.size());
        for (Element original : originals) {
            if (inBody && macro.isPlaceholder(original, definitions)) {
                Element content = given.get(original.name().toLowerCase(Locale.ROOT));
                if (content != null) {
                    parentText.append(substitute(content.text()));
                    copy(content.children(), parentText, false, depth)
                            .forEach(filled -> copies.add(withGuardsOf(original, filled)));
                }
            } else {
                copies.add(copy(original, inBody, depth));
            }
        }
        return copies;
    }

    private Element copy(Element original, boolean inBody, int depth) {
        if (++elements > limits.elementCount()) {
            throw Settings.exceeded(
                    "The macro expands to too many elements", limits.elementCount(), "limit.element.count");
        }
        if (depth > limits.elementDepth()) {
            throw Settings.exceeded(
                    "The macro expands to elements that are nested too deeply",
                    limits.elementDepth(),
                    "limit.element.depth");
        }
        List<Element.Attribute> attributes =
                new ArrayList<>(original.attributes().size());
        for (Element.Attribute attribute : original.attributes()) {
            attributes.add(substitute(attribute));
        }
        StringBuilder text = new StringBuilder(substitute(original.text()));
        List<Element> children = copy(original.children(), text, inBody, depth + 1);
        return original.with(attributes, text.toString(), children);
    }

    /** A condition on the place where elements are filled in holds for each of them. */
    private Element withGuardsOf(Element placeholder, Element filled) {
        if (!Guards.isGuarded(placeholder)) {
            return filled;
        }
        return filled.with(
                Stream.concat(
                                placeholder.attributes().stream()
                                        .filter(Guards::isGuard)
                                        .map(this::substitute),
                                filled.attributes().stream())
                        .toList(),
                filled.text(),
                filled.children());
    }

    private Element.Attribute substitute(Element.Attribute attribute) {
        return attribute.value().indexOf('@') < 0
                ? attribute
                : new Element.Attribute(
                        attribute.namespace(),
                        attribute.name(),
                        attribute.qualifiedName(),
                        substitute(attribute.value()));
    }

    private String substitute(String text) {
        int at = text.indexOf('@');
        if (at < 0) {
            return text;
        }
        StringBuilder result = new StringBuilder();
        int done = 0;
        while (at >= 0 && at + 1 < text.length()) {
            result.append(text, done, at);
            int close = text.charAt(at + 1) == '{' ? text.indexOf('}', at) : -1;
            if (close >= 0) {
                done = close + 1;
                String name = text.substring(at + 2, close).toLowerCase(Locale.ROOT);
                Expander.append(result, values.getOrDefault(name, text.substring(at, done)), limits.valueSize());
            } else {
                result.append('@');
                done = at + (text.charAt(at + 1) == '@' ? 2 : 1);
            }
            at = text.indexOf('@', done);
        }
        return result.append(text, done, text.length()).toString();
    }

    static boolean mentions(List<Element> body, String part) {
        return body.stream()
                .anyMatch(element ->
                        (element.namespace().isEmpty() && element.name().equalsIgnoreCase(part))
                                || mentions(element.children(), part));
    }

    /** Whether two forests differ in nothing but their locations and white space. */
    static boolean alike(List<Element> one, List<Element> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size()).allMatch(i -> {
                    Element a = one.get(i);
                    Element b = other.get(i);
                    return Name.of(a).equals(Name.of(b))
                            && a.attributes().equals(b.attributes())
                            && a.text().strip().equals(b.text().strip())
                            && alike(a.children(), b.children());
                });
    }
}

package dev.eciton.engine.internal.registry;

import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Another definition with some of its content filled in.
 *
 * @param bases what the template's name stood for when the preset was defined, which may be the preset's own name
 */
public record Preset(String namespace, String name, Element template, List<Candidate> bases) implements Definition {
    @Override
    public Kind kind() {
        return bases.get(0).definition().kind();
    }

    @Override
    public Class<?> type() {
        return bases.get(0).definition().type();
    }

    @Override
    public Set<Trait> traits() {
        return bases.get(0).definition().traits();
    }

    /** The definition behind this one and any other presets. */
    public Definition base() {
        Definition next = bases.get(0).definition();
        return next instanceof Preset preset ? preset.base() : next;
    }

    /** The base definition's element for a use of the preset: the template's content first, its attributes and text losing. */
    public Element applyTo(Element use) {
        List<Element.Attribute> attributes = new ArrayList<>();
        for (Element.Attribute preset : template.attributes()) {
            if (use.attributes().stream()
                    .noneMatch(own -> own.namespace().equals(preset.namespace())
                            && own.name().equalsIgnoreCase(preset.name()))) {
                attributes.add(preset);
            }
        }
        attributes.addAll(use.attributes());
        List<Element> children = new ArrayList<>(template.children());
        children.addAll(use.children());
        return new Element(
                template.namespace(),
                template.name(),
                use.qualifiedName(),
                attributes,
                use.text().isBlank() && !template.text().isBlank() ? template.text() : use.text(),
                children,
                use.location());
    }
}

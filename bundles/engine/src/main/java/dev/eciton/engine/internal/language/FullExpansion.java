package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Settings;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The work behind {@link Definitions#expand}. */
public final class FullExpansion {
    private final Project project;
    private final LanguageContext context;
    private final Deque<Macro> calling = new ArrayDeque<>();
    private int elements;

    public FullExpansion(Project project) {
        this.project = project;
        this.context = LanguageContext.of(project);
    }

    public Element expand(Element written) {
        int limit = context.settings().elementCount();
        if (++elements > limit) {
            throw Settings.exceeded("The macros expand to too many elements", limit, "limit.element.count");
        }
        Resolver.Applied applied = context.resolver().applyPresets(written);
        Element element = applied.element();
        List<Element.Attribute> attributes =
                element.attributes().stream().map(this::expand).toList();
        // A macro that calls itself ends only by running, and its body is in the result already.
        if (applied.definition() instanceof Macro macro
                && calling.stream().noneMatch(outer -> outer == macro)
                && macro.faults(element).isEmpty()) {
            calling.push(macro);
            List<Element> body = expand(MacroExpansion.forRunning(macro, element, project, context));
            calling.pop();
            return new Element("", "sequential", "sequential", attributes, "", body, element.location());
        }
        return element.with(attributes, expand(element.text()), expand(element.children()));
    }

    private List<Element> expand(List<Element> siblings) {
        return siblings.stream().map(this::expand).toList();
    }

    /** An element that a condition drops now may count once the tasks before it have run, so it stays, with the facts. */
    private Element.Attribute expand(Element.Attribute attribute) {
        String value = expand(attribute.value());
        if (Guards.isGuard(attribute) && attribute.name().equals("set")) {
            value += project.getProperty(value) == null ? " (not set)" : " (set)";
        }
        return new Element.Attribute(attribute.namespace(), attribute.name(), attribute.qualifiedName(), value);
    }

    private String expand(String text) {
        try {
            return project.replaceProperties(text);
        } catch (BuildException notForProperties) {
            return text;
        }
    }
}

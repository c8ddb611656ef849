package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.DynamicConfigurator;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import dev.eciton.api.library.Trait;
import dev.eciton.engine.internal.bind.Faults;
import dev.eciton.engine.internal.bind.SelfChecking;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.common.Settings;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Redefinable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The definition that a {@code macrodef} makes. Parameter names are in lower case. Immutable. */
public record Macro(
        String namespace,
        String name,
        String doc,
        List<Parameter> attributes,
        Map<String, Part> parts,
        @Nullable Parameter text,
        List<Element> body,
        boolean backtrace)
        implements ElementDefinition, SelfChecking, Redefinable {
    /**
     * An attribute, or the text.
     *
     * @param refined for an attribute, whether it is expanded at the call too; for the text, whether it is trimmed
     */
    record Parameter(String name, @Nullable String fallback, boolean refined, String doc) {}

    /** A nested element. An implicit one stands for all of the call's children. */
    record Part(boolean optional, boolean implicit, String doc) {}

    @Override
    public Kind kind() {
        return Kind.TASK;
    }

    @Override
    public Class<?> type() {
        return Call.class;
    }

    @Override
    public boolean canActAs(Class<?> role) {
        return role.isAssignableFrom(Task.class);
    }

    @Override
    public Task newTask(Element element, Project project) {
        return new Call(element);
    }

    @Override
    public Object interpret(Element element, Class<?> role, Project project) {
        Task call = new Call(element);
        call.setProject(project);
        call.setLocation(element.location());
        call.setTaskName(element.qualifiedName());
        return call;
    }

    @Override
    public Optional<String> refusal(Element element, Project project) {
        return faults(element).stream().findFirst().map(BuildException::getMessage);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.RECORDS_EFFECTS);
    }

    @Override
    public boolean isLike(Definition other) {
        return other instanceof Macro that
                && attributes.equals(that.attributes)
                && parts.equals(that.parts)
                && Objects.equals(text, that.text)
                && MacroExpansion.alike(body, that.body);
    }

    @Override
    public Optional<Shape> shape(Project project) {
        boolean implicit = implicitPart() != null;
        return Optional.of(new Shape(
                doc,
                attributes.stream()
                        .map(attribute ->
                                new Shape.Attribute(attribute.name(), String.class, List.of(), attribute.doc()))
                        .sorted(Comparator.comparing(Shape.Attribute::name))
                        .toList(),
                implicit
                        ? List.of()
                        : new TreeMap<>(parts)
                                .entrySet().stream()
                                        .map(part -> new Shape.Child(
                                                part.getKey(),
                                                DynamicConfigurator.class,
                                                part.getValue().doc()))
                                        .toList(),
                List.of(),
                text != null,
                false,
                false,
                implicit));
    }

    @Nullable
    String implicitPart() {
        for (Map.Entry<String, Part> part : parts.entrySet()) {
            if (part.getValue().implicit()) {
                return part.getKey();
            }
        }
        return null;
    }

    /** Whether an element of the body stands for a nested element. One that its namespace defines is that definition's. */
    public boolean isPlaceholder(Element element, DefinitionTable definitions) {
        return !parts.isEmpty()
                && parts.containsKey(element.name().toLowerCase(Locale.ROOT))
                && (element.namespace().isEmpty()
                        || definitions.find(Name.of(element)).isEmpty());
    }

    private boolean declares(String attribute) {
        for (Parameter parameter : attributes) {
            if (parameter.name().equalsIgnoreCase(attribute)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public List<BuildException> faults(Element call) {
        List<BuildException> faults = attributeFaults(call);
        if (text == null && !call.text().isBlank()) {
            faults.add(Faults.noText(call));
        } else if (text != null && text.fallback() == null && call.text().isEmpty()) {
            faults.add(missing(call, "text"));
        }
        checkChildren(call, faults);
        return faults;
    }

    public List<BuildException> attributeFaults(Element call) {
        List<BuildException> faults = new ArrayList<>();
        for (Element.Attribute given : call.attributes()) {
            if (given.namespace().isEmpty()
                    && !declares(given.name())
                    && !List.of("id", "description", "taskname")
                            .contains(given.name().toLowerCase(Locale.ROOT))) {
                faults.add(Faults.noAttribute(
                        call,
                        given.name(),
                        attributes.stream().map(Parameter::name).toList()));
            }
        }
        for (Parameter attribute : attributes) {
            if (attribute.fallback() == null && call.attribute(attribute.name()) == null) {
                faults.add(missing(call, "the attribute \"" + attribute.name() + "\""));
            }
        }

        return faults;
    }

    private void checkChildren(Element call, List<BuildException> faults) {
        String implicit = implicitPart();
        Set<String> given = new HashSet<>();
        for (Element child : call.children()) {
            String part = implicit != null ? implicit : child.name().toLowerCase(Locale.ROOT);
            if (!parts.containsKey(part)) {
                faults.add(Faults.noChild(call, child, parts.keySet()));
            } else if (!Guards.isGuarded(child) && implicit == null && given.contains(part)) {
                faults.add(new BuildException(
                        "<" + call.qualifiedName() + "> takes only one <" + part + ">", child.location()));
            }
            given.add(part);
        }
        parts.forEach((part, kind) -> {
            if (!kind.optional() && !given.contains(part) && MacroExpansion.mentions(body, part)) {
                faults.add(missing(
                        call, kind.implicit() ? "nested elements, for its <" + part + ">" : "a nested <" + part + ">"));
            }
        });
    }

    private static BuildException missing(Element call, String what) {
        return new BuildException("<" + call.qualifiedName() + "> needs " + what, call.location());
    }

    /** One use of the macro. */
    private final class Call extends Task {
        private final Element element;

        Call(Element element) {
            this.element = element;
        }

        @Override
        public void execute() {
            List<BuildException> faults = faults(element);
            if (!faults.isEmpty()) {
                throw faults.get(0);
            }
            Project project = getProject();
            LanguageContext context = LanguageContext.of(project);
            BuildThreads threads = context.threads();
            int limit = context.settings().macroDepth();
            if (threads.frame().macroDepth() >= limit) {
                throw Settings.exceeded(
                        "Macros call each other too deeply, in <" + name + ">", limit, "limit.macro.depth");
            }
            String id = declares("id") ? null : element.attribute("id");
            if (id != null) {
                project.addReference(project.replaceProperties(id), this);
            }
            List<Element> tasks = MacroExpansion.forRunning(Macro.this, element, project, context);
            try {
                threads.run(
                        threads.frame().inMacro(),
                        () -> project.withLocalScope(() -> {
                            for (Element task : tasks) {
                                project.getDefinitions()
                                        .createTask(task, getOwningTarget())
                                        .perform();
                            }
                        }));
            } catch (BuildException e) {
                if (backtrace) {
                    throw e.calledFrom(getLocation());
                }
                e.setLocation(getLocation());
                throw e;
            }
        }
    }
}

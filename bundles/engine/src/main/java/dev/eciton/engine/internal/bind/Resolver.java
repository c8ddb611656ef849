package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.BeanModels;
import dev.eciton.engine.internal.introspect.Slot;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Preset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses among the definitions of a name, before anything runs: the first that can take the element gets it. */
public final class Resolver {
    private final Project project;
    private final DefinitionTable definitions;
    private final BeanModels models;
    private final Conversions conversions;
    private final ElementWalker walker;

    /** A child that a parent takes by its type. */
    record Nested(Slot slot, Choice choice) {}

    public Resolver(Project project, DefinitionTable definitions, BeanModels models, Conversions conversions) {
        this.project = project;
        this.definitions = definitions;
        this.models = models;
        this.conversions = conversions;
        this.walker = new ElementWalker(conversions, this);
    }

    Conversions conversions() {
        return conversions;
    }

    ElementWalker walker() {
        return walker;
    }

    public UnknownNames unknownNames() {
        return new UnknownNames(definitions);
    }

    public Shapes shapes() {
        return new Shapes(project, models, conversions);
    }

    public Outline outline(Class<?> type, Element element) {
        return new Outline(walker, models, type, element);
    }

    /** The choice for an element in a target or a container, or null if its name is unknown. */
    public @Nullable Choice forTask(Element element, List<Candidate> candidates) {
        return choose(element, candidates, definition -> definition.kind() != Kind.COMPONENT, false);
    }

    @Nullable
    Choice forRole(Element element, Name name, Class<?> role) {
        return choose(element, definitions.find(name), definition -> DefinitionTable.fits(definition, role), false);
    }

    /** The choice for a child among a parent's {@code add(T)} methods, where the most specific {@code T} wins. */
    @Nullable
    Nested forChild(BeanModel parent, Element element, Element child) {
        if (parent.typed().isEmpty()) {
            return null;
        }
        Predicate<Definition> fits = definition -> slotFor(parent, definition) != null;
        Choice choice = choose(child, definitions.find(Name.of(child)), fits, false);
        if (choice == null
                && (child.namespace().isEmpty() || child.namespace().equals(element.namespace()))
                && !parent.isContainer()
                && !parent.takesAnyChild()) {
            // Ant takes most stock types by a fixed name, in any letter case and in the parent's namespace too.
            Element plain = withoutNamespace(child, child.name().toLowerCase(Locale.ROOT));
            choice = Name.of(plain).equals(Name.of(child))
                    ? null
                    : choose(plain, definitions.find(Name.of(plain)), fits, false);
        }
        return choice == null ? null : new Nested(Objects.requireNonNull(slotFor(parent, choice.definition())), choice);
    }

    /** Moves an element to the stock namespace, and with it those inside that its own namespace does not define. */
    private Element withoutNamespace(Element element, String name) {
        List<Element> children = new ArrayList<>();
        for (Element child : element.children()) {
            boolean follows = !child.namespace().isEmpty()
                    && child.namespace().equals(element.namespace())
                    && definitions.find(Name.of(child)).isEmpty();
            children.add(follows ? withoutNamespace(child, child.name()) : child);
        }
        return new Element(
                "", name, element.qualifiedName(), element.attributes(), element.text(), children, element.location());
    }

    private static @Nullable Slot slotFor(BeanModel parent, Definition definition) {
        Slot best = null;
        for (Slot slot : parent.typed()) {
            if ((best == null || (best.type() != slot.type() && best.type().isAssignableFrom(slot.type())))
                    && DefinitionTable.fits(definition, slot.type())) {
                best = slot;
            }
        }
        return best;
    }

    private @Nullable Choice choose(
            Element element, List<Candidate> candidates, Predicate<Definition> fits, boolean fallingThrough) {
        Choice first = null;
        for (Candidate candidate : candidates) {
            if (!fits.test(candidate.definition())) {
                continue;
            }
            Choice choice = attempt(element, candidate, fits, fallingThrough || first != null);
            if (choice != null && choice.refusal() == null) {
                return first == null ? choice : new Choice(choice.element(), choice.candidate(), first.refusal(), null);
            }
            first = first == null ? choice : first;
            // What a build defines, or asks for by version, is what it means: a mistake in its use is an error.
            if (candidate.ranking() == DefinitionTable.OWN
                    && candidate.definition().kind() != Kind.COMPONENT) {
                break;
            }
        }
        return first;
    }

    private @Nullable Choice attempt(
            Element element, Candidate candidate, Predicate<Definition> fits, boolean fallingThrough) {
        Definition definition = candidate.definition();
        if (definition instanceof Preset preset) {
            return choose(apply(preset, element), preset.bases(), fits, fallingThrough);
        }
        definitions.snapshot().noteUse(candidate);
        if (definition instanceof ElementDefinition && !fallingThrough) {
            return new Choice(element, candidate, null, null);
        }
        List<BuildException> faults = new ArrayList<>();
        check(definition, element, faults::add, null);
        return new Choice(element, candidate, null, faults.isEmpty() ? null : faults.get(0));
    }

    /** An element with the presets of its name applied, and the definition that is behind them if there is one. */
    public Applied applyPresets(Element element) {
        Element applied = element;
        Definition definition = definitions.first(Name.of(element));
        while (definition instanceof Preset preset) {
            applied = apply(preset, applied);
            definition = preset.bases().get(0).definition();
        }
        return new Applied(applied, definition);
    }

    /** See {@link #applyPresets}. */
    public record Applied(Element element, @Nullable Definition definition) {}

    /** A child with a fixed name may be in its parent's namespace, which here is the preset's and not its base's. */
    private Element apply(Preset preset, Element use) {
        Element applied = preset.applyTo(use);
        String namespace = use.namespace();
        if (namespace.isEmpty()
                || namespace.equals(applied.namespace())
                || applied.children().stream()
                        .noneMatch(child -> child.namespace().equals(namespace))) {
            return applied;
        }
        Shape base = shapes().of(preset);
        List<Element> children = new ArrayList<>();
        for (Element child : applied.children()) {
            boolean fixed = child.namespace().equals(namespace)
                    && (base.children().stream().anyMatch(named -> named.name().equalsIgnoreCase(child.name()))
                            || (!base.tasks()
                                    && !base.anyChild()
                                    && definitions.find(Name.of(child)).isEmpty()));
            children.add(fixed ? withoutNamespace(child, child.name()) : child);
        }
        return applied.with(applied.attributes(), applied.text(), children);
    }

    /** Finds what a definition would refuse of an element. Without an audit, it looks no closer than choosing needs. */
    public void check(Definition definition, Element element, Consumer<BuildException> faults, @Nullable Audit audit) {
        if (definition instanceof SelfChecking own) {
            own.faults(element).forEach(faults);
        } else if (definition instanceof ElementDefinition whole) {
            whole.refusal(Guards.without(element), project)
                    .ifPresent(reason -> faults.accept(new BuildException(reason, element.location())));
        } else {
            check(definition.type(), element, faults, audit);
        }
    }

    void check(Class<?> type, Element element, Consumer<BuildException> faults, @Nullable Audit audit) {
        BeanModel model = models.get(type);
        walker.walk(model, element, new Acceptance(this, model, element, faults, audit));
    }
}

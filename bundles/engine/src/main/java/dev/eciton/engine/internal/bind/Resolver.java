package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.registry.Preset;
import dev.eciton.engine.internal.registry.ProjectDefinitions;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses among the definitions of a name, before anything runs: the first that can take the element gets it. */
public final class Resolver {
    private final EngineProject project;
    private final ProjectDefinitions definitions;

    /** A child that a parent takes by its type. */
    record Nested(Slot slot, Choice choice) {}

    public Resolver(EngineProject project) {
        this.project = project;
        this.definitions = project.getDefinitions();
    }

    /** The choice for an element in a target or a container, or null if its name is unknown. */
    public @Nullable Choice forTask(Element element, List<Candidate> candidates) {
        return choose(element, candidates, definition -> definition.kind() != Kind.COMPONENT, false);
    }

    @Nullable
    Choice forRole(Element element, Name name, Class<?> role) {
        return choose(element, definitions.find(name), definition -> definitions.fits(definition, role), false);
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
            Element plain = new Element(
                    "",
                    child.name().toLowerCase(Locale.ROOT),
                    child.qualifiedName(),
                    child.attributes(),
                    child.text(),
                    child.children(),
                    child.location());
            choice = Name.of(plain).equals(Name.of(child))
                    ? null
                    : choose(plain, definitions.find(Name.of(plain)), fits, false);
        }
        return choice == null ? null : new Nested(Objects.requireNonNull(slotFor(parent, choice.definition())), choice);
    }

    private @Nullable Slot slotFor(BeanModel parent, Definition definition) {
        Slot best = null;
        for (Slot slot : parent.typed()) {
            if ((best == null || (best.type() != slot.type() && best.type().isAssignableFrom(slot.type())))
                    && definitions.fits(definition, slot.type())) {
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
            if (candidate.ranking() == ProjectDefinitions.OWN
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
            return choose(preset.applyTo(element), preset.bases(), fits, fallingThrough);
        }
        if (definition instanceof ElementDefinition && !fallingThrough) {
            return new Choice(element, candidate, null, null);
        }
        List<BuildException> faults = new ArrayList<>();
        new Acceptance(project, faults::add, null).check(definition, element);
        return new Choice(element, candidate, null, faults.isEmpty() ? null : faults.get(0));
    }
}

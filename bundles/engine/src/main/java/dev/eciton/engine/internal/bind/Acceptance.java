package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.project.EngineProject;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers, without making or running anything, whether a definition takes an element. It follows {@link Binder}. */
public final class Acceptance {
    private final EngineProject project;
    private final Consumer<BuildException> faults;
    private final @Nullable Audit audit;
    private final Conversions conversions;
    private final Resolver resolver;

    /** What a thorough check adds: it goes on after a fault, tests values, and follows tasks into containers. */
    public interface Audit {
        /** Checks a child of a container. */
        void task(Element element);

        /** Whether a child that nothing takes now may be defined by the time it runs. */
        boolean mayBeDefined(Element child);

        /** Hears which definition gets a nested element. */
        void chosen(Choice choice);
    }

    public Acceptance(EngineProject project, Consumer<BuildException> faults, @Nullable Audit audit) {
        this.project = project;
        this.faults = faults;
        this.audit = audit;
        this.conversions = new Conversions(project);
        this.resolver = new Resolver(project);
    }

    public void check(Definition definition, Element element) {
        if (definition instanceof SelfChecking own) {
            own.faults(element).forEach(faults);
        } else if (definition instanceof ElementDefinition whole) {
            whole.refusal(Guards.without(element), project)
                    .ifPresent(reason -> faults.accept(new BuildException(reason, element.location())));
        } else {
            check(project.modelOf(definition.type()), element);
        }
    }

    private void check(BeanModel model, Element element) {
        for (Element.Attribute attribute : element.attributes()) {
            checkAttribute(model, element, attribute);
        }
        if (model.text() == null && !element.text().isBlank()) {
            faults.accept(Faults.noText(element));
        }
        for (Element child : element.children()) {
            checkChild(model, element, child);
        }
    }

    private void checkAttribute(BeanModel model, Element element, Element.Attribute attribute) {
        if (Binder.isExempt(attribute) || model.takesAnyAttribute()) {
            return;
        }
        List<Method> setters = model.settersOf(attribute);
        Method setter = conversions.choose(setters);
        boolean literal =
                attribute.value().indexOf('$') < 0 && !attribute.value().contains("@{");
        if (setter == null && (setters.isEmpty() || literal)) {
            faults.accept(Faults.noAttribute(
                    element, attribute.qualifiedName(), model.setters().keySet()));
        } else if (audit != null
                && setter != null
                && literal
                && !conversions.valuesOf(setter.getParameterTypes()[0]).isEmpty()) {
            try {
                conversions.convert(attribute.value(), setter, model.type());
            } catch (BuildException e) {
                faults.accept(Faults.badValue(element, attribute, attribute.value(), e));
            }
        }
    }

    private void checkChild(BeanModel model, Element parent, Element child) {
        Slot slot = model.slotOf(parent, child);
        if (slot != null) {
            // The class of what a method creates is known only if it is concrete.
            if (child.attribute(Binder.POLYMORPHIC) == null
                    && slot.type() != Object.class
                    && !Modifier.isAbstract(slot.type().getModifiers())) {
                check(project.modelOf(slot.type()), child);
            }
            return;
        }
        Resolver.Nested nested = resolver.forChild(model, parent, child);
        if (nested != null) {
            Choice choice = nested.choice();
            if (audit != null) {
                audit.chosen(choice);
                check(choice.definition(), choice.element());
            } else if (choice.refusal() != null) {
                faults.accept(choice.refusal());
            }
        } else if (model.isContainer() && !model.takesAnyChild()) {
            if (audit != null) {
                audit.task(child);
            }
        } else if (!model.takesAnyChild()
                && !(audit != null && !model.typed().isEmpty() && audit.mayBeDefined(child))) {
            faults.accept(
                    audit == null
                            ? Faults.noChild(parent, child, List.of())
                            : Faults.noChild(model, parent, child, project));
        }
    }
}

package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.Slot;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds, without making or running anything, what a class would refuse of an element. */
final class Acceptance implements ElementVisitor {
    private final Resolver resolver;
    private final BeanModel model;
    private final Element element;
    private final Consumer<BuildException> faults;
    private final @Nullable Audit audit;

    Acceptance(
            Resolver resolver,
            BeanModel model,
            Element element,
            Consumer<BuildException> faults,
            @Nullable Audit audit) {
        this.resolver = resolver;
        this.model = model;
        this.element = element;
        this.faults = faults;
        this.audit = audit;
    }

    @Override
    public void attribute(
            Element.Attribute attribute, List<Method> setters, @Nullable Method fromText, boolean refused) {
        if (!refused || (fromText != null && audit == null)) {
            return;
        }
        boolean literal =
                attribute.value().indexOf('$') < 0 && !attribute.value().contains("@{");
        if (fromText == null) {
            // A value that is yet to be expanded may be an object that one of the setters takes.
            if (literal || setters.isEmpty()) {
                faults.accept(Faults.noAttribute(
                        element, attribute.qualifiedName(), model.setters().keySet()));
            }
        } else if (literal) {
            try {
                resolver.conversions().checkEnumerated(attribute.value(), fromText.getParameterTypes()[0]);
            } catch (BuildException e) {
                faults.accept(Faults.badValue(element, attribute, attribute.value(), e));
            }
        }
    }

    @Override
    public void refusedText() {
        faults.accept(Faults.noText(element));
    }

    @Override
    public void named(Element child, Slot slot) {
        // The class of what a method creates is known only if it is concrete.
        if (child.attribute(BeanModel.POLYMORPHIC) == null
                && slot.type() != Object.class
                && !Modifier.isAbstract(slot.type().getModifiers())) {
            resolver.check(slot.type(), child, faults, audit);
        }
    }

    @Override
    public void typed(Element child, Slot slot, Choice choice) {
        if (audit != null) {
            audit.chosen(choice);
            resolver.check(choice.definition(), choice.element(), faults, audit);
        } else if (choice.refusal() != null) {
            faults.accept(choice.refusal());
        }
    }

    @Override
    public void task(Element child) {
        if (audit != null) {
            audit.task(child);
        }
    }

    @Override
    public void refusedChild(Element child) {
        if (audit == null) {
            faults.accept(Faults.noChild(element, child, List.of()));
        } else {
            audit.refused(
                    child,
                    resolver.unknownNames().child(model, element, child),
                    !model.typed().isEmpty());
        }
    }
}

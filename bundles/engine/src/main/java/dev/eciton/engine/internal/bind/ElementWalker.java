package dev.eciton.engine.internal.bind;

import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.Slot;
import java.lang.reflect.Method;
import java.util.List;

/** The one walk of an element. Binding, falling through and {@code --check} differ only in their visitors. */
final class ElementWalker {
    private final Conversions conversions;
    private final Resolver resolver;

    ElementWalker(Conversions conversions, Resolver resolver) {
        this.conversions = conversions;
        this.resolver = resolver;
    }

    /** Whether an attribute is valid on any element. Those of foreign namespaces are for other tools. */
    static boolean isExempt(Element.Attribute attribute) {
        return !attribute.namespace().isEmpty() || attribute.name().equalsIgnoreCase("id");
    }

    /** Walks in the order of Ant 1.10: attributes, text, then each child. */
    void walk(BeanModel model, Element element, ElementVisitor visitor) {
        content(model, element, visitor);
        for (Element child : element.children()) {
            child(model, element, child, visitor);
        }
    }

    void content(BeanModel model, Element element, ElementVisitor visitor) {
        for (Element.Attribute attribute : element.attributes()) {
            if (!Guards.isGuard(attribute) && !attribute.name().equals(BeanModel.POLYMORPHIC)) {
                List<Method> setters = model.settersOf(attribute);
                visitor.attribute(
                        attribute,
                        setters,
                        conversions.choose(setters),
                        !model.takesAnyAttribute() && !isExempt(attribute));
            }
        }
        Method addText = model.text();
        if (addText != null && !element.text().isEmpty()) {
            visitor.text(addText);
        } else if (!element.text().isBlank()) {
            visitor.refusedText();
        }
    }

    /** A child is taken by name, by type, dynamically or as a task: by the first way that is open. */
    void child(BeanModel model, Element parent, Element child, ElementVisitor visitor) {
        Slot slot = model.slotOf(parent, child);
        if (slot != null) {
            visitor.named(child, slot);
            return;
        }
        Resolver.Nested nested = resolver.forChild(model, parent, child);
        if (nested != null) {
            visitor.typed(child, nested.slot(), nested.choice());
        } else if (model.takesAnyChild()) {
            visitor.dynamic(child);
        } else if (model.isContainer()) {
            visitor.task(child);
        } else {
            visitor.refusedChild(child);
        }
    }
}

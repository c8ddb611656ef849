package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.DynamicAttribute;
import dev.eciton.api.DynamicAttributeNS;
import dev.eciton.api.DynamicElement;
import dev.eciton.api.DynamicElementNS;
import dev.eciton.api.Reference;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.Calls;
import dev.eciton.engine.internal.introspect.Slot;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives one object its element's attributes, text and children: a task, a type or a nested element alike. */
public final class Binding implements ElementVisitor {
    private final BindingContext context;
    private final Binder binder;
    private final BindingInputs inputs;
    private final Object bean;
    private final BeanModel model;
    private final Element element;
    private final Deque<Child> unfinished = new ArrayDeque<>(2);
    private int nextChild;
    private @Nullable String id;

    /**
     * A child that has been made.
     *
     * @param content what it has yet to be given
     * @param pending how its parent gets it once it has that
     */
    private record Child(
            Object bean,
            @Nullable Element content,
            @Nullable Slot pending) {}

    Binding(BindingContext context, Binder binder, Object bean, Element element) {
        this.context = context;
        this.binder = binder;
        this.inputs = binder.inputs();
        this.bean = bean;
        this.model = context.models().get(bean.getClass());
        this.element = element;
    }

    /**
     * Makes the bare children, as a task is owed before it gets its attributes. For a task that is about to run, that
     * ends with the first child that must be configured before it is handed over, so that the task receives all its
     * children in document order.
     */
    public void createChildren(boolean aboutToRun) {
        while (nextChild < element.children().size()
                && !(aboutToRun && !unfinished.isEmpty() && unfinished.getLast().pending() != null)) {
            createNextChild();
        }
    }

    /** Sets the attributes and the text, and configures each child in full, making those that are not made yet. */
    public void complete() {
        try {
            context.resolver().walker().content(model, element, this);
            if (id != null) {
                context.references().put(id, bean);
                context.references().declare(id, element);
                inputs.reference(context.references(), id);
            }
        } catch (RuntimeException | Error e) {
            throw Exceptions.of(e, element.qualifiedName(), bean.getClass(), element.location());
        }
        while (!unfinished.isEmpty() || nextChild < element.children().size()) {
            if (unfinished.isEmpty()) {
                createNextChild();
            } else {
                finish(unfinished.remove());
            }
        }
    }

    private void createNextChild() {
        Element child = element.children().get(nextChild++);
        try {
            if (!model.typed().isEmpty() && model.slotOf(element, child) == null) {
                inputs.meaning(Name.of(child));
            }
            context.resolver().walker().child(model, element, child, this);
        } catch (RuntimeException | Error e) {
            throw Exceptions.of(e, element.qualifiedName(), bean.getClass(), child.location());
        }
    }

    private void finish(Child child) {
        if (child.content() != null) {
            binder.bind(child.bean(), child.content()).complete();
        }
        if (child.pending() != null) {
            try {
                Calls.invoke(child.pending().method(), bean, child.bean());
            } catch (BuildException e) {
                throw child.content() == null
                        ? e
                        : Exceptions.located(e, child.content().location());
            }
        }
    }

    @Override
    public void attribute(
            Element.Attribute attribute, List<Method> setters, @Nullable Method fromText, boolean refused) {
        Object value = inputs.expand(attribute.value());
        if (attribute.namespace().isEmpty() && attribute.name().equalsIgnoreCase("id")) {
            id = value.toString();
        }
        if (!(value instanceof String)) {
            for (Method setter : setters) {
                if (setter.getParameterTypes()[0].isInstance(value)) {
                    Calls.invoke(setter, bean, value);
                    return;
                }
            }
        }
        if (fromText != null) {
            Calls.invoke(fromText, bean, convert(attribute, value.toString(), fromText));
        } else if (refused) {
            throw Faults.noAttribute(
                    element, attribute.qualifiedName(), model.setters().keySet());
        } else if (model.takesAnyAttribute()) {
            setDynamic(attribute, value.toString());
        }
    }

    private Object convert(Element.Attribute attribute, String text, Method setter) {
        Object converted;
        try {
            Conversions conversions = context.resolver().conversions();
            binder.noteGaps(conversions.gapsOf(setter.getParameterTypes()[0]));
            converted = conversions.convert(text, setter, model.type());
        } catch (RuntimeException e) {
            throw Faults.badValue(element, attribute, text, e);
        }
        if (converted instanceof Reference) {
            inputs.reference(context.references(), text);
        }
        return converted;
    }

    private void setDynamic(Element.Attribute attribute, String value) {
        try {
            if (bean instanceof DynamicAttributeNS dynamic) {
                dynamic.setDynamicAttribute(attribute.namespace(), attribute.name(), attribute.qualifiedName(), value);
            } else {
                ((DynamicAttribute) bean).setDynamicAttribute(attribute.name().toLowerCase(Locale.ROOT), value);
            }
        } catch (BuildException refused) {
            if (!ElementWalker.isExempt(attribute)) {
                throw refused;
            }
        }
    }

    @Override
    public void text(Method addText) {
        inputs.text(element.text());
        Calls.invoke(addText, bean, element.text());
    }

    @Override
    public void refusedText() {
        throw Faults.noText(element);
    }

    @Override
    public void named(Element child, Slot slot) {
        if (!inputs.allow(child)) {
            return;
        }
        String polymorphic = child.attribute(BeanModel.POLYMORPHIC);
        if (polymorphic != null) {
            handOver(
                    slot,
                    subtype(child, slot, Name.parse(inputs.expand(polymorphic).toString())));
        } else if (slot.style() == Slot.Style.CREATE) {
            Object created = Calls.invoke(slot.method(), bean);
            if (created == null) {
                throw new BuildException(slot.method() + " gave null for <" + child.qualifiedName() + ">");
            }
            unfinished.add(new Child(binder.adopt(created, child), child, null));
        } else {
            handOver(
                    slot, binder.adopt(context.models().get(slot.type()).newInstance(context.project()), child), child);
        }
    }

    private Choice subtype(Element child, Slot slot, Name name) {
        Choice choice =
                slot.style() == Slot.Style.CREATE ? null : context.resolver().forRole(child, name, slot.type());
        if (choice == null) {
            throw new BuildException("<" + child.qualifiedName() + "> cannot be of the type " + name
                    + (slot.style() == Slot.Style.CREATE
                            ? ": its parent creates it"
                            : ": no such definition is a " + slot.type().getSimpleName()));
        }
        return choice;
    }

    @Override
    public void typed(Element child, Slot slot, Choice choice) {
        if (inputs.allow(child)) {
            handOver(slot, choice);
        }
    }

    private void handOver(Slot slot, Choice choice) {
        handOver(
                slot,
                binder.make(choice, slot.type()),
                choice.definition() instanceof BeanDefinition ? choice.element() : null);
    }

    private void handOver(Slot slot, Object child, @Nullable Element content) {
        boolean bare = slot.style() == Slot.Style.ADD;
        if (bare) {
            Calls.invoke(slot.method(), bean, child);
        }
        unfinished.add(new Child(child, content, bare ? null : slot));
    }

    @Override
    public void dynamic(Element child) {
        if (!inputs.allow(child)) {
            return;
        }
        Object made = bean instanceof DynamicElementNS open
                ? open.createDynamicElement(child.namespace(), child.name(), child.qualifiedName())
                : ((DynamicElement) bean).createDynamicElement(child.name().toLowerCase(Locale.ROOT));
        if (made != null) {
            unfinished.add(new Child(binder.adopt(made, child), child, null));
        } else if (model.isContainer()) {
            task(child);
        } else {
            refusedChild(child);
        }
    }

    /** A container's task tests its own conditions, each time that it runs. */
    @Override
    public void task(Element child) {
        ((TaskContainer) bean).addTask(binder.taskFor(child));
    }

    @Override
    public void refusedChild(Element child) {
        if (inputs.allow(child)) {
            throw context.resolver().unknownNames().child(model, element, child);
        }
    }
}

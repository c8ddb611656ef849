package dev.eciton.engine.internal.bind;

import dev.eciton.api.BuildException;
import dev.eciton.api.DynamicAttribute;
import dev.eciton.api.DynamicAttributeNS;
import dev.eciton.api.DynamicElement;
import dev.eciton.api.DynamicElementNS;
import dev.eciton.api.Reference;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.TaskContainer;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives objects their elements' attributes, text and children: tasks, types and nested elements alike. */
public final class Binder {
    static final String POLYMORPHIC = "ant-type";

    private final EngineProject project;
    private final @Nullable Target target;
    private final Function<Element, Task> tasks;
    private final Premises premises;
    private final Conversions conversions;
    private final Resolver resolver;

    /** A child that has been made, and handed over unless it must be configured first. */
    public static final class Child {
        private final Object bean;
        private final @Nullable Element unconfigured;
        private final @Nullable Slot pending;

        private Child(Object bean, @Nullable Element unconfigured, @Nullable Slot pending) {
            this.bean = bean;
            this.unconfigured = unconfigured;
            this.pending = pending;
        }
    }

    /** Creates a binder that gets the tasks for containers from {@code tasks}. */
    public Binder(EngineProject project, @Nullable Target target, Function<Element, Task> tasks, Premises premises) {
        this.project = project;
        this.target = target;
        this.tasks = tasks;
        this.premises = premises;
        this.conversions = new Conversions(project);
        this.resolver = new Resolver(project);
    }

    /** A binder for elements that are bound once, on behalf of the running task. */
    public static Binder standalone(EngineProject project) {
        Task current = project.getCurrentTask();
        Target target = current == null ? null : current.getOwningTarget();
        return new Binder(
                project,
                target,
                element -> project.getDefinitions().createTask(element, target),
                new Premises(project));
    }

    /** Whether an attribute is valid on any element. Those of foreign namespaces are for other tools. */
    static boolean isExempt(Element.Attribute attribute) {
        return !attribute.namespace().isEmpty()
                || attribute.name().equalsIgnoreCase("id")
                || attribute.name().equals(POLYMORPHIC);
    }

    /** Makes and configures the object for an element, or gives null if no definition of its name fits the role. */
    public @Nullable Object create(Element element, Class<?> role) {
        Choice choice = resolver.forRole(element, Name.of(element), role);
        if (choice == null) {
            return null;
        }
        Child made = make(choice, role, null);
        if (made.unconfigured != null) {
            configure(made.bean, made.unconfigured);
        }
        return made.bean;
    }

    /** Binds in the order of Ant 1.10: attributes, text, then each child in full. */
    public void configure(Object bean, Element element) {
        configure(bean, element, List.of());
    }

    /** Whether step 6 can be taken before the task runs: each child is unconditional and has a taker now. */
    public boolean canCreateChildren(Class<?> type, Element element) {
        BeanModel model = project.modelOf(type);
        return element.children().stream()
                .allMatch(child -> model.slotOf(element, child) != null
                        || resolver.forChild(model, element, child) != null
                        || model.isContainer()
                        || model.takesAnyChild());
    }

    /**
     * Step 6 of the life cycle. For a task that is about to run, it ends with the first child that must be configured
     * before it is handed over, so that the task receives all its children in document order.
     */
    public List<Optional<Child>> createChildren(Object bean, Element element, boolean aboutToRun) {
        List<Optional<Child>> children = new ArrayList<>();
        for (Element child : element.children()) {
            Child made = createChild(bean, element, child);
            children.add(Optional.ofNullable(made));
            if (aboutToRun && made != null && made.pending != null) {
                break;
            }
        }
        return children;
    }

    /** Steps 7 to 9 of the life cycle. The children that step 6 has not come to are made here. */
    public void configure(Object bean, Element element, List<Optional<Child>> created) {
        setContent(bean, element);
        for (int i = 0; i < element.children().size(); i++) {
            Child child = i < created.size()
                    ? created.get(i).orElse(null)
                    : createChild(bean, element, element.children().get(i));
            if (child != null) {
                complete(bean, child);
            }
        }
    }

    /** The elements that will reach a container as tasks, at any depth of fixed-name children. */
    public List<Element> tasksWithin(Class<?> type, Element element) {
        BeanModel model = project.modelOf(type);
        List<Element> found = new ArrayList<>();
        for (Element child : Template.class.isAssignableFrom(type) ? List.<Element>of() : element.children()) {
            Slot slot = model.slotOf(element, child);
            if (slot != null) {
                found.addAll(tasksWithin(slot.type(), child));
            } else if (model.isContainer()
                    && !model.takesAnyChild()
                    && resolver.forChild(model, element, child) == null) {
                found.add(child);
            }
        }
        return found;
    }

    private void setContent(Object bean, Element element) {
        try {
            BeanModel model = project.modelOf(bean.getClass());
            String id = null;
            for (Element.Attribute attribute : element.attributes()) {
                if (!Guards.isGuard(attribute) && !attribute.name().equals(POLYMORPHIC)) {
                    Object value = premises.expand(attribute.value());
                    setAttribute(bean, model, element, attribute, value);
                    id = attribute.namespace().isEmpty() && attribute.name().equalsIgnoreCase("id")
                            ? value.toString()
                            : id;
                }
            }
            Method text = model.text();
            if (text != null && !element.text().isEmpty()) {
                premises.text(element.text());
                Calls.invoke(text, bean, element.text());
            } else if (!element.text().isBlank()) {
                throw Faults.noText(element);
            }
            if (id != null) {
                project.addReference(id, bean);
                project.getDefinitions().declare(id, element);
                premises.reference(id);
            }
        } catch (RuntimeException | Error e) {
            throw Failures.of(e, element.qualifiedName(), bean.getClass(), element.location());
        }
    }

    private void setAttribute(
            Object bean, BeanModel model, Element element, Element.Attribute attribute, Object value) {
        List<Method> setters = model.settersOf(attribute);
        if (!(value instanceof String)) {
            for (Method setter : setters) {
                if (setter.getParameterTypes()[0].isInstance(value)) {
                    Calls.invoke(setter, bean, value);
                    return;
                }
            }
        }
        String text = value.toString();
        Method setter = conversions.choose(setters);
        if (setter != null) {
            Object converted;
            try {
                converted = conversions.convert(text, setter, model.type());
            } catch (RuntimeException e) {
                throw Faults.badValue(element, attribute, text, e);
            }
            if (converted instanceof Reference) {
                premises.reference(text);
            }
            Calls.invoke(setter, bean, converted);
        } else if (model.takesAnyAttribute()) {
            setDynamic(bean, attribute, text);
        } else if (!isExempt(attribute)) {
            throw Faults.noAttribute(
                    element, attribute.qualifiedName(), model.setters().keySet());
        }
    }

    private static void setDynamic(Object bean, Element.Attribute attribute, String value) {
        try {
            if (bean instanceof DynamicAttributeNS dynamic) {
                dynamic.setDynamicAttribute(attribute.namespace(), attribute.name(), attribute.qualifiedName(), value);
            } else {
                ((DynamicAttribute) bean).setDynamicAttribute(attribute.name().toLowerCase(Locale.ROOT), value);
            }
        } catch (BuildException refused) {
            if (!isExempt(attribute)) {
                throw refused;
            }
        }
    }

    /** Gives null for a child that does not count, or that went to a container as a task. */
    private @Nullable Child createChild(Object parent, Element element, Element child) {
        try {
            BeanModel model = project.modelOf(parent.getClass());
            Slot slot = model.slotOf(element, child);
            if (slot != null) {
                return premises.allow(child) ? named(parent, slot, child) : null;
            }
            if (!model.typed().isEmpty()) {
                premises.meaning(Name.of(child));
            }
            Resolver.Nested nested = resolver.forChild(model, element, child);
            if (nested != null) {
                return premises.allow(child)
                        ? handOver(
                                parent,
                                nested.slot(),
                                make(nested.choice(), nested.slot().type(), nested.slot()))
                        : null;
            }
            if ((model.takesAnyChild() || !model.isContainer()) && !premises.allow(child)) {
                return null;
            }
            Object dynamic = parent instanceof DynamicElementNS open
                    ? open.createDynamicElement(child.namespace(), child.name(), child.qualifiedName())
                    : parent instanceof DynamicElement open
                            ? open.createDynamicElement(child.name().toLowerCase(Locale.ROOT))
                            : null;
            if (dynamic != null) {
                return new Child(adopt(dynamic, child, false), child, null);
            }
            if (parent instanceof TaskContainer container) {
                container.addTask(tasks.apply(child));
                return null;
            }
            throw Faults.noChild(model, element, child, project);
        } catch (RuntimeException | Error e) {
            throw Failures.of(e, element.qualifiedName(), parent.getClass(), child.location());
        }
    }

    private Child named(Object parent, Slot slot, Element child) {
        String polymorphic = child.attribute(POLYMORPHIC);
        if (polymorphic != null) {
            Name name = Name.parse(premises.expand(polymorphic).toString());
            Choice choice = slot.style() == Slot.Style.CREATE ? null : resolver.forRole(child, name, slot.type());
            if (choice == null) {
                throw new BuildException("<" + child.qualifiedName() + "> cannot be of the type " + name
                        + (slot.style() == Slot.Style.CREATE
                                ? ": its parent creates it"
                                : ": no such definition is a " + slot.type().getSimpleName()));
            }
            return handOver(parent, slot, make(choice, slot.type(), slot));
        }
        if (slot.style() == Slot.Style.CREATE) {
            Object created = Calls.invoke(slot.method(), parent);
            if (created == null) {
                throw new BuildException(slot.method() + " gave null for <" + child.qualifiedName() + ">");
            }
            return new Child(adopt(created, child, false), child, null);
        }
        return handOver(
                parent,
                slot,
                new Child(adopt(project.modelOf(slot.type()).newInstance(project), child, false), child, slot));
    }

    private Child make(Choice choice, Class<?> role, @Nullable Slot slot) {
        choice.commit(project);
        Element element = choice.element();
        if (choice.definition() instanceof ElementDefinition whole) {
            premises.neverAgain();
            return new Child(whole.interpret(Guards.without(element), role, project), null, slot);
        }
        return new Child(
                adopt(((BeanDefinition) choice.definition()).newInstance(project), element, true), element, slot);
    }

    private static Child handOver(Object parent, Slot slot, Child child) {
        if (slot.style() != Slot.Style.ADD) {
            return child;
        }
        Calls.invoke(slot.method(), parent, child.bean);
        return new Child(child.bean, child.unconfigured, null);
    }

    private Object adopt(Object bean, Element element, boolean defined) {
        project.modelOf(bean.getClass()).place(bean, project, element.location());
        if (bean instanceof Task task) {
            task.setOwningTarget(target);
            task.setTaskName(element.qualifiedName());
            task.setTaskType(Name.of(element).toString());
            if (defined) {
                task.init();
            }
        }
        return bean;
    }

    private void complete(Object parent, Child child) {
        if (child.unconfigured != null) {
            configure(child.bean, child.unconfigured);
        }
        if (child.pending != null) {
            try {
                Calls.invoke(child.pending.method(), parent, child.bean);
            } catch (BuildException e) {
                throw child.unconfigured == null ? e : Failures.located(e, child.unconfigured.location());
            }
        }
    }
}

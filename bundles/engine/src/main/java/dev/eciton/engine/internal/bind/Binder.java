package dev.eciton.engine.internal.bind;

import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the objects for one element and all inside it, and keeps track of what they were made from. */
public final class Binder {
    private final BindingContext context;
    private final @Nullable Target target;
    private final Function<Element, Task> tasks;
    private final BindingInputs inputs;
    private final List<String> opaqueParts = new ArrayList<>();

    /**
     * Creates a binder that gets the tasks for containers from {@code tasks}.
     *
     * @param reusable whether what it makes may run again, so that its inputs are worth noting
     */
    public Binder(BindingContext context, @Nullable Target target, Function<Element, Task> tasks, boolean reusable) {
        this.context = context;
        this.target = target;
        this.tasks = tasks;
        this.inputs = new BindingInputs(context.project(), context.definitions(), reusable);
    }

    public BindingInputs inputs() {
        return inputs;
    }

    /** The gaps in a task's effects that come from the nested elements and values made so far. */
    public List<String> opaqueParts() {
        return opaqueParts;
    }

    /** Starts to give an object its element's content. */
    public Binding bind(Object bean, Element element) {
        return new Binding(context, this, bean, element);
    }

    /** Makes and configures the object for an element, or gives null if no definition of its name fits the role. */
    public @Nullable Object create(Element element, Class<?> role) {
        Choice choice = context.resolver().forRole(element, Name.of(element), role);
        if (choice == null) {
            return null;
        }
        Object made = make(choice, role);
        if (choice.definition() instanceof BeanDefinition) {
            bind(made, choice.element()).complete();
        }
        return made;
    }

    /** Notes gaps for this run, and keeps them for later runs of the same instance. */
    void noteGaps(List<String> gaps) {
        if (!gaps.isEmpty()) {
            opaqueParts.addAll(gaps);
            context.recorder().opaqueParts(gaps);
        }
    }

    Task taskFor(Element element) {
        return tasks.apply(element);
    }

    /** The object for a nested element. A bean is bare, and what an element definition gives is whole. */
    Object make(Choice choice, Class<?> role) {
        choice.commit(context.project());
        Element element = choice.element();
        if (!choice.recordsEffects()) {
            noteGaps(List.of(gapFor(element.qualifiedName(), choice.candidate())));
        }
        if (choice.definition() instanceof ElementDefinition whole) {
            inputs.forbidReuse();
            return whole.interpret(Guards.without(element), role, context.project());
        }
        Object bean = adopt(((BeanDefinition) choice.definition()).newInstance(context.project()), element);
        if (bean instanceof Task task) {
            task.init();
        }
        return bean;
    }

    /** The gap that a part leaves in a task's effects if it does not record its own. */
    public static String gapFor(String name, Candidate part) {
        return "uses <" + name + ">, which "
                + (part.bridged() ? "runs on the Ant bridge" : "does not record its effects");
    }

    Object adopt(Object bean, Element element) {
        context.models().get(bean.getClass()).place(bean, context.project(), element.location());
        if (bean instanceof Task task) {
            task.setOwningTarget(target);
            task.setTaskName(element.qualifiedName());
            task.setTaskType(Name.of(element).toString());
        }
        return bean;
    }
}

package dev.eciton.engine.internal.task;

import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.Binding;
import dev.eciton.engine.internal.bind.BindingContext;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.introspect.BeanModel;
import dev.eciton.engine.internal.introspect.Calls;

/** Chooses the definition for an element in a target or container, and makes its bare object. */
public final class TaskFactory {
    private final BindingContext context;
    private final Project project;
    private final Events events;
    private final boolean leftThreadFails;

    public TaskFactory(BindingContext context, Events events, boolean leftThreadFails) {
        this.context = context;
        this.project = context.project();
        this.events = events;
        this.leftThreadFails = leftThreadFails;
    }

    static boolean isTask(Definition definition) {
        return definition.kind() == Kind.TASK || Task.class.isAssignableFrom(definition.type());
    }

    TaskInstance resolve(TaskNode node) {
        Element element = node.element();
        Name name = Name.of(element);
        Choice choice =
                context.resolver().forTask(element, context.definitions().find(name));
        if (choice == null) {
            throw context.resolver().unknownNames().task(element);
        }
        boolean stock = context.definitions().snapshot().isStock(choice.definition());
        // Only a stranger's task is promised the same instance again, and only an id could show it of a stock one.
        boolean reusable = choice.definition() instanceof BeanDefinition
                && isTask(choice.definition())
                && (!stock || choice.element().attribute("id") != null);
        Binder binder = new Binder(context, node.getOwningTarget(), node, reusable);
        binder.inputs().meaning(name);
        return new TaskInstance(node, choice, binder, threadPolicy(choice, stock));
    }

    /** A stock task runs users' programs and tests, whose threads are not its fault. */
    private Activity.ThreadPolicy threadPolicy(Choice choice, boolean stock) {
        if (!leftThreadFails || stock) {
            return Activity.ThreadPolicy.WARN;
        }
        if (choice.definition() instanceof BeanDefinition) {
            return Activity.ThreadPolicy.FAIL;
        }
        return choice.candidate().bridged() && choice.candidate().ranking() >= 0
                ? Activity.ThreadPolicy.FAIL_IF_BUSY
                : Activity.ThreadPolicy.WARN;
    }

    /**
     * Makes the task, and takes it through the life cycle as far as its bare children. A fault is kept in the instance.
     *
     * @param early whether no target has run yet
     */
    void create(TaskInstance instance, boolean early) {
        instance.created = true;
        Choice choice = instance.choice;
        try {
            if (choice.definition() instanceof ElementDefinition whole) {
                if (choice.refusal() == null) {
                    Task task = whole.newTask(Guards.without(choice.element()), project);
                    task.setProject(project);
                    task.setLocation(choice.element().location());
                    introduce(task, instance);
                }
            } else if (isTask(choice.definition())) {
                createBean(instance, (BeanDefinition) choice.definition(), early);
            }
        } catch (RuntimeException | Error e) {
            instance.fault = instance.failure(e);
        }
    }

    private void createBean(TaskInstance instance, BeanDefinition definition, boolean early) {
        Element element = instance.choice.element();
        ClassLoader before = Calls.enterBundleOf(definition.type());
        try {
            Object bean = instantiate(definition, element.location());
            Task task = asTask(bean, element.location());
            String id = element.attribute("id");
            if (id != null && !(early && (id.contains("${") || project.hasReference(id)))) {
                project.addReference(project.replaceProperties(id), bean);
            }
            introduce(task, instance);
            Binding binding = instance.binder.bind(bean, element);
            instance.binding = binding;
            if (definition.isDeferred()) {
                task.init();
            } else {
                events.inTask(task, instance.node.element(), false, instance.threadPolicy, () -> {
                    task.init();
                    if (!early || element.children().stream().noneMatch(TaskFactory::dependsOnProperties)) {
                        binding.createChildren(!early);
                    }
                });
            }
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static boolean dependsOnProperties(Element child) {
        return Guards.isGuarded(child) || child.attribute(BeanModel.POLYMORPHIC) != null;
    }

    /** Makes the object of a type. No event names it, so it is made only when it is bound. */
    Binding createType(TaskInstance instance, BeanDefinition definition) {
        Element element = instance.choice.element();
        return instance.binder.bind(instantiate(definition, element.location()), element);
    }

    Object instantiate(BeanDefinition definition, Location location) {
        Object bean = definition.newInstance(project);
        context.models().get(bean.getClass()).place(bean, project, location);
        return bean;
    }

    Task asTask(Object bean, Location location) {
        if (bean instanceof Task own) {
            return own;
        }
        Task task = new BeanTask(bean, context.models().get(bean.getClass()));
        task.setProject(project);
        task.setLocation(location);
        return task;
    }

    private static void introduce(Task task, TaskInstance instance) {
        task.setOwningTarget(instance.node.getOwningTarget());
        task.setTaskName(instance.choice.element().qualifiedName());
        task.setTaskType(instance.node.getTaskType());
        instance.task = task;
    }
}

package dev.eciton.engine.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Task;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.ElementDefinition;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.Calls;
import dev.eciton.engine.internal.bind.Choice;
import dev.eciton.engine.internal.bind.Faults;
import dev.eciton.engine.internal.bind.Guards;
import dev.eciton.engine.internal.bind.Premises;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.context.Failures;
import dev.eciton.engine.internal.project.EngineProject;
import dev.eciton.engine.internal.registry.Name;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One object for an element in a target or container, and how far it has come in the life cycle. */
final class Instance {
    private final EngineProject project;
    private final TaskNode node;
    private final Premises premises;
    private final Binder binder;
    private @Nullable Choice choice;
    private @Nullable Object bean;
    private List<Optional<Binder.Child>> children = List.of();
    private @Nullable BuildException fault;
    private Task task;
    private boolean configured;

    Instance(EngineProject project, TaskNode node) {
        this.project = project;
        this.node = node;
        this.premises = new Premises(project);
        this.binder = new Binder(project, node.getOwningTarget(), node::child, premises);
        this.task = node;
    }

    /** The task that events name: the real one where there is one, and otherwise the node. */
    Task task() {
        return task;
    }

    /** Whether this instance is the one to run now. */
    boolean isCurrent() {
        return premises.hold();
    }

    /** A stock task, Eciton's or Ant's, runs users' programs and tests, whose threads are not its fault. */
    Activity.Leaving leaving() {
        if (choice == null || !project.build().settings().leftThreadFails()) {
            return Activity.Leaving.WARNS;
        }
        if (choice.definition() instanceof BeanDefinition definition) {
            return definition.isDeferred() ? Activity.Leaving.WARNS : Activity.Leaving.FAILS;
        }
        Candidate candidate = choice.candidate();
        boolean plugIn = candidate.bridged()
                && candidate.ranking() >= 0
                && !candidate.definition().type().getName().startsWith("org.apache.tools.");
        return plugIn ? Activity.Leaving.FAILS_IF_BUSY : Activity.Leaving.WARNS;
    }

    /**
     * Takes steps 1 to 6 before any target runs, where they apply, and goes on to the tasks inside.
     *
     * @return false if the task waits until it first runs
     */
    boolean prepareEarly() {
        try {
            choice = resolve();
            if (!(choice.definition() instanceof BeanDefinition definition)) {
                return false;
            }
            Element element = choice.element();
            boolean made = (definition.isDeferred()
                            ? definition.kind() == Kind.TASK && element.attribute("id") != null
                            : isTask(definition))
                    && binder.canCreateChildren(definition.type(), element);
            if (made) {
                create(definition, element, true);
            }
            binder.tasksWithin(definition.type(), element)
                    .forEach(child -> node.child(child).prepareEarly());
            return made;
        } catch (RuntimeException | Error e) {
            // The fault shows again when the element runs, if it ever does.
            return false;
        }
    }

    /** Resolves the element and makes the task, before its started event. A fault is kept for {@link #run}. */
    void prepare() {
        try {
            choice = resolve();
            Element element = choice.element();
            if (choice.definition() instanceof ElementDefinition whole) {
                premises.neverAgain();
                if (choice.refusal() == null) {
                    task = whole.newTask(Guards.without(element), project);
                    task.setProject(project);
                    task.setLocation(element.location());
                    introduce(task, element);
                }
            } else if (isTask(choice.definition())) {
                create((BeanDefinition) choice.definition(), element, false);
            } else {
                premises.neverAgain();
            }
        } catch (RuntimeException | Error e) {
            fault = failure(e);
        }
    }

    private Choice resolve() {
        Element element = node.element();
        Choice chosen = new Resolver(project).forTask(element, premises.meaning(Name.of(element)));
        if (chosen == null) {
            throw Faults.unknown(element, project);
        }
        return chosen;
    }

    static boolean isTask(Definition definition) {
        return definition.kind() == Kind.TASK || Task.class.isAssignableFrom(definition.type());
    }

    private void create(BeanDefinition definition, Element element, boolean early) {
        try {
            Calls.inBundleOf(definition.type(), () -> {
                Object made = definition.newInstance(project);
                bean = made;
                project.modelOf(made.getClass()).place(made, project, element.location());
                task = made instanceof Task own ? own : new BeanTask(made, project, element.location());
                String id = element.attribute("id");
                if (id != null && !(early && (id.contains("${") || project.hasReference(id)))) {
                    project.addReference(project.replaceProperties(id), made);
                }
                introduce(task, element);
                if (definition.isDeferred()) {
                    task.init();
                } else {
                    project.events().inTask(task, false, leaving(), () -> initialise(made, element, early));
                }
            });
        } catch (RuntimeException | Error e) {
            fault = failure(e);
        }
    }

    private void initialise(Object made, Element element, boolean early) {
        task.init();
        if (!early
                || element.children().stream()
                        .noneMatch(child -> Guards.isGuarded(child) || child.attribute("ant-type") != null)) {
            children = binder.createChildren(made, element, !early);
        }
    }

    private void introduce(Task made, Element element) {
        made.setOwningTarget(node.getOwningTarget());
        made.setTaskName(element.qualifiedName());
        made.setTaskType(node.getTaskType());
    }

    /** Takes steps 7 to 9 unless they have been taken, then step 10. */
    void run() {
        try {
            if (fault != null) {
                throw fault;
            }
            Choice chosen = Objects.requireNonNull(choice);
            chosen.commit(project);
            Definition definition = chosen.definition();
            Calls.inBundleOf(
                    definition instanceof ElementDefinition ? definition.getClass() : definition.type(), () -> {
                        if (!configured && definition instanceof BeanDefinition plain) {
                            configure(plain, chosen.element());
                            configured = true;
                        }
                        if (task != node) {
                            task.execute();
                        }
                    });
        } catch (Throwable e) {
            premises.neverAgain();
            throw failure(e);
        }
    }

    private void configure(BeanDefinition definition, Element element) {
        if (bean == null) {
            bean = definition.newInstance(project);
            project.modelOf(bean.getClass()).place(bean, project, element.location());
        }
        binder.configure(bean, element, children);
    }

    private BuildException failure(Throwable problem) {
        Class<?> type = null;
        if (!(problem instanceof BuildException) && choice != null) {
            type = choice.definition().type();
        }
        return Failures.of(problem, node.getTaskName(), type, node.getLocation());
    }
}

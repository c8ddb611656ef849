package dev.eciton.engine.internal.project;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Location;
import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.Task;
import dev.eciton.api.library.Bridge;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.InactiveComponent;
import dev.eciton.api.library.Shape;
import dev.eciton.engine.internal.bind.Binder;
import dev.eciton.engine.internal.bind.BindingContext;
import dev.eciton.engine.internal.classes.ClassLookup;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.Activity;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.language.FullExpansion;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.task.TaskNode;
import dev.eciton.engine.internal.task.TaskRunner;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The API's view of a project's definitions, and of resolving and binding by them. */
final class ProjectDefinitions implements Definitions {
    private final BindingContext context;
    private final Project project;
    private final DefinitionTable table;
    private final TaskRunner tasks;
    private final BuildThreads threads;

    ProjectDefinitions(BindingContext context, TaskRunner tasks, BuildThreads threads) {
        this.context = context;
        this.project = context.project();
        this.table = context.definitions();
        this.tasks = tasks;
        this.threads = threads;
    }

    @Override
    public List<Candidate> find(String namespace, String name) {
        return table.find(new Name(Name.namespaceOf(namespace), name));
    }

    @Override
    public List<Candidate> all() {
        return table.all();
    }

    @Override
    public List<InactiveComponent> inactive() {
        return table.snapshot().inactive();
    }

    @Override
    public void define(Definition definition) {
        table.define(definition);
    }

    @Override
    public Shape describe(Definition definition) {
        return context.resolver().shapes().of(definition);
    }

    @Override
    public Shape describe(Class<?> type) {
        return context.resolver().shapes().of(type);
    }

    @Override
    public boolean fits(Definition definition, Class<?> role) {
        return DefinitionTable.fits(definition, role);
    }

    @Override
    public Task createTask(Element element, @Nullable Target target) {
        return tasks.node(element, target);
    }

    @Override
    public <T> Optional<T> create(Element element, Class<T> role) {
        return Optional.ofNullable(binder().create(element, role)).map(role::cast);
    }

    @Override
    public void configure(Object bean, Element element) {
        binder().bind(bean, element).complete();
        context.references().extended(bean);
    }

    /** A binder for elements that are bound once, on behalf of the running task. */
    private Binder binder() {
        Task current = threads.frame().task();
        Target target = current == null ? null : current.getOwningTarget();
        return new Binder(context, target, element -> tasks.node(element, target), false);
    }

    @Override
    public Element applyPresets(Element element) {
        return context.resolver().applyPresets(element).element();
    }

    @Override
    public Element expand(Element element) {
        return new FullExpansion(project).expand(element);
    }

    @Override
    public Optional<Element> elementOf(Task task) {
        if (task instanceof TaskNode node) {
            return Optional.of(node.element());
        }
        return threads.unfinished().stream()
                .filter(activity -> activity.task() == task)
                .findFirst()
                .map(Activity::element);
    }

    @Override
    @Deprecated
    public Optional<Element> declaration(String id) {
        return context.references().declaration(id);
    }

    @Override
    public void introduce(Object bean) {
        context.models().get(bean.getClass()).place(bean, project, Location.UNKNOWN_LOCATION);
        table.snapshot().bridges().forEach(bridge -> bridge.introduce(bean, project));
    }

    @Override
    public <T> T instantiate(Class<T> type) {
        return type.cast(context.models().get(type).newInstance(project));
    }

    @Override
    public <T> T instantiate(String className, ClassSpace classes, Class<T> role) {
        List<Bridge> bridges = table.snapshot().bridges();
        Class<?> type = new ClassLookup(classes, !bridges.isEmpty()).load(className);
        try {
            if (role.isAssignableFrom(type)) {
                return role.cast(instantiate(type));
            }
            for (Bridge bridge : bridges) {
                Optional<T> adapted = bridge.instantiate(type, role, project);
                if (adapted.isPresent()) {
                    return adapted.get();
                }
            }
        } catch (BuildException e) {
            throw e;
        } catch (RuntimeException | Error e) {
            throw new BuildException("The class " + Exceptions.origin(type) + " " + Exceptions.what(e), e);
        }
        throw new BuildException("The class " + className + " is not a " + role.getSimpleName());
    }
}

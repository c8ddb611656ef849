package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.library.BeanDefinition;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Element;
import dev.eciton.api.library.Kind;
import dev.eciton.engine.internal.bind.Outline;
import dev.eciton.engine.internal.bind.Resolver;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.registry.DefinitionTable;
import dev.eciton.engine.internal.registry.Preset;
import java.util.Set;

/**
 * Makes the tasks that the life cycle owes an instance before any target runs. A stock task is owed none, so most files
 * are not even walked.
 */
public final class EarlyTasks {
    private final TaskFactory factory;
    private final DefinitionTable definitions;
    private final Resolver resolver;
    private final BuildThreads threads;

    public EarlyTasks(TaskFactory factory, DefinitionTable definitions, Resolver resolver, BuildThreads threads) {
        this.factory = factory;
        this.definitions = definitions;
        this.resolver = resolver;
        this.threads = threads;
    }

    /** Whether some element of a name may have to be made early. */
    public boolean concerns(Name name) {
        try {
            Definition first = definitions.first(name);
            return (first instanceof Preset preset ? preset.base() : first) instanceof BeanDefinition bean
                    && !definitions.snapshot().isStock(bean);
        } catch (BuildException brokenLibrary) {
            // It is reported when an element of that name runs.
            return false;
        }
    }

    /** Makes the early tasks at and below a node, if it has any of the names that {@link #concerns} has picked. */
    public void prepare(TaskNode node, Set<Name> names) {
        if (mentions(node.element(), names)) {
            // This is no part of the task that has started the sub-build.
            threads.run(threads.frame().recordingIn(null), () -> prepareTree(node, names));
        }
    }

    private boolean mentions(Element element, Set<Name> names) {
        Name name = Name.of(element);
        if (names.contains(name)) {
            Definition first = definitions.first(name);
            if (element.attribute("id") != null || !(first instanceof BeanDefinition bean && bean.isDeferred())) {
                return true;
            }
        }
        return element.children().stream().anyMatch(child -> mentions(child, names));
    }

    private void prepareTree(TaskNode node, Set<Name> names) {
        try {
            if (definitions.find(Name.of(node.element())).isEmpty()) {
                return;
            }
            TaskInstance instance = factory.resolve(node);
            if (instance.choice.definition() instanceof BeanDefinition definition) {
                Element element = instance.choice.element();
                Outline outline = resolver.outline(definition.type(), element);
                if (isOwedAnInstance(definition, element) && outline.isAllTaken()) {
                    factory.create(instance, true);
                    node.keep(instance);
                }
                outline.tasks().forEach(child -> prepareTree(node.apply(child), names));
            }
        } catch (RuntimeException | Error e) {
            // The fault shows again when the element runs, if it ever does.
        }
    }

    private boolean isOwedAnInstance(BeanDefinition definition, Element element) {
        return definition.isDeferred()
                ? definition.kind() == Kind.TASK
                        && element.attribute("id") != null
                        && !definitions.snapshot().isStock(definition)
                : TaskFactory.isTask(definition);
    }
}

package dev.eciton.engine.internal.task;

import dev.eciton.api.Project;
import dev.eciton.api.Target;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.BindingContext;
import dev.eciton.engine.internal.context.BuildThreads;
import dev.eciton.engine.internal.effects.TaskRecord;
import dev.eciton.engine.internal.events.Cancellation;
import dev.eciton.engine.internal.events.Events;
import dev.eciton.engine.internal.property.PropertyTable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes a project's elements through the steps of a task. This is the one place that knows their order. */
public final class TaskRunner {
    private final Project project;
    private final BuildThreads threads;
    private final Step steps;
    private volatile @Nullable Gate gate;

    /** Decides, when a build is only checked, which elements run at all. */
    public interface Gate {
        /** Passes the element, or another in its place, to {@code run}; or passes nothing. */
        void admit(Element element, Consumer<Element> run);
    }

    public TaskRunner(
            BindingContext binding,
            PropertyTable properties,
            TaskFactory factory,
            BuildThreads threads,
            Events events,
            Cancellation cancellation) {
        this.project = binding.project();
        this.threads = threads;
        this.steps = Step.chain(
                new RecordStep(threads),
                new GuardStep(project, cancellation),
                new ResolveStep(factory),
                new CreateStep(factory),
                new EventStep(events),
                new ExplainStep(binding.recorder()),
                new BindStep(project, factory, binding.recorder()),
                new ServiceStep(binding.definitions(), properties),
                new ExecuteStep());
    }

    public void setGate(Gate newGate) {
        gate = newGate;
    }

    public TaskNode node(Element element, @Nullable Target target) {
        return new TaskNode(this, project, element, target);
    }

    void run(TaskNode node, boolean announced) {
        Gate check = gate;
        if (check != null) {
            check.admit(node.element(), admitted -> steps.run(runOf(node(admitted, node.getOwningTarget()), false)));
        } else {
            steps.run(runOf(node, announced));
        }
    }

    private TaskRun runOf(TaskNode node, boolean announced) {
        TaskRecord outer = threads.frame().record();
        return new TaskRun(
                node, announced, announced ? new TaskRecord(project, outer) : TaskRecord.partOf(project, outer));
    }
}

package dev.eciton.engine.internal.task;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.common.Exceptions;
import dev.eciton.engine.internal.common.Guards;
import dev.eciton.engine.internal.events.Cancellation;

/** Goes no further if the build is stopping, or if {@code ant:if} or {@code ant:unless} drops the element. */
final class GuardStep extends Step {
    private final Project project;
    private final Cancellation cancellation;

    GuardStep(Project project, Cancellation cancellation) {
        this.project = project;
        this.cancellation = cancellation;
    }

    @Override
    void run(TaskRun run) {
        Element element = run.node.element();
        cancellation.check(element.location());
        try {
            if (!Guards.allow(element, project)) {
                return;
            }
        } catch (BuildException e) {
            throw Exceptions.located(e, element.location());
        }
        next().run(run);
    }
}

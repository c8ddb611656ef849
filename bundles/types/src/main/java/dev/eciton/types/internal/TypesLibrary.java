package dev.eciton.types.internal;

import dev.eciton.api.Project;
import dev.eciton.api.engine.TaskExecution;
import dev.eciton.api.engine.TaskStep;
import dev.eciton.api.library.AttributeConverter;
import dev.eciton.api.library.Library;
import dev.eciton.api.library.ListedLibrary;
import dev.eciton.types.Resource;
import dev.eciton.types.internal.runs.TaskRuns;
import dev.eciton.types.resources.FileResource;
import org.osgi.service.component.annotations.Component;

/**
 * Publishes the stock types, turns the name of a file into a resource where an attribute takes one, and tells the types
 * when a task runs again.
 */
@Component(
        service = {Library.class, AttributeConverter.class, TaskStep.class},
        property = Library.STOCK + "=true")
public final class TypesLibrary extends ListedLibrary implements AttributeConverter, TaskStep {
    @Override
    public boolean converts(Class<?> type) {
        // The name is compared first, so that a build without resources loads none of their classes.
        String name = type.getName();
        return (name.equals("dev.eciton.types.Resource") && type == Resource.class)
                || (name.equals("dev.eciton.types.resources.FileResource") && type == FileResource.class);
    }

    @Override
    public Object convert(String value, Class<?> type, Project project) {
        return new FileResource(project, value);
    }

    @Override
    public void run(TaskExecution execution, Runnable next) {
        TaskRuns.execute(execution.task(), next);
    }
}

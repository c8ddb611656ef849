package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Template;
import dev.eciton.engine.internal.common.Name;
import dev.eciton.engine.internal.registry.Preset;
import dev.eciton.engine.internal.task.TaskNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Defines a task or type from another, with some attributes and children filled in.")
public final class PresetDef extends NamedDefiner implements Template {
    private @Nullable Element template;

    @Override
    public void addTask(Task task) {
        if (template != null) {
            throw new BuildException("<presetdef> takes one nested element, but also has <" + task.getTaskName() + ">");
        }
        template = ((TaskNode) task).element();
    }

    @Override
    public void execute() {
        if (template == null) {
            throw new BuildException("<presetdef> needs the element that it fills in");
        }
        List<Candidate> bases = context().definitions().find(Name.of(template));
        if (bases.isEmpty()) {
            throw context().resolver().unknownNames().task(template);
        }
        getProject().getDefinitions().define(new Preset(namespace(), requiredName(), template, bases));
    }
}

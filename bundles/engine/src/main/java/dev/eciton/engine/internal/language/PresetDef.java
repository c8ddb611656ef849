package dev.eciton.engine.internal.language;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Element;
import dev.eciton.engine.internal.bind.Faults;
import dev.eciton.engine.internal.bind.Template;
import dev.eciton.engine.internal.registry.Name;
import dev.eciton.engine.internal.registry.Preset;
import dev.eciton.engine.internal.run.TaskNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Defines a task or type from another, with some attributes and children filled in.")
public final class PresetDef extends NamedDefiner implements Template {
    private @Nullable Element template;

    @Override
    public void addTask(Task task) {
        if (template != null) {
            throw new BuildException("Only one nested element allowed");
        }
        template = ((TaskNode) task).element();
    }

    @Override
    public void execute() {
        if (template == null) {
            throw new BuildException("Missing nested element");
        }
        List<Candidate> bases = project().getDefinitions().find(Name.of(template));
        if (bases.isEmpty()) {
            throw Faults.unknown(template, project());
        }
        getProject().getDefinitions().define(new Preset(namespace(), requiredName(), template, bases));
    }
}

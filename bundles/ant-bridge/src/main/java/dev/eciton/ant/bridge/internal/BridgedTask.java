package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.definition.AntDefinition;
import dev.eciton.ant.bridge.internal.definition.ClassTypeDefinition;
import dev.eciton.ant.bridge.internal.project.AntTask;
import dev.eciton.ant.bridge.internal.project.DefinedElement;
import dev.eciton.ant.bridge.internal.project.SharedProject;
import dev.eciton.api.library.Element;
import org.apache.tools.ant.dispatch.DispatchUtils;
import org.jspecify.annotations.Nullable;

/** The task that the engine performs for an element of Ant's. */
final class BridgedTask extends AntTask {
    private final AntDefinition definition;
    private final Element element;
    private final SharedProject shared;
    private @Nullable DefinedElement defined;

    BridgedTask(AntDefinition definition, Element element, SharedProject project) {
        this.definition = definition;
        this.element = element;
        this.shared = project;
    }

    @Override
    public synchronized DefinedElement subject() {
        if (defined == null) {
            defined = new DefinedElement(definition, element, shared, getOwningTarget());
        }
        return defined;
    }

    @Override
    public void execute() {
        DefinedElement subject = subject();
        subject.run(() -> {
            shared.run(ClassTypeDefinition.typeOf(definition.antType(shared.build())), () -> {
                subject.maybeConfigure();
                setTaskName(subject.getTaskName());
                DispatchUtils.execute(subject);
            });
            return subject;
        });
    }
}

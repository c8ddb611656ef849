package dev.eciton.ant.bridge.internal;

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
    synchronized DefinedElement subject() {
        if (defined == null) {
            defined = new DefinedElement(definition, element, shared, getOwningTarget());
        }
        return defined;
    }

    @Override
    public void execute() {
        DefinedElement subject = subject();
        FileUse.outputsOf(element, shared.eciton());
        subject.run(() -> {
            shared.locals().share(() -> {
                subject.maybeConfigure();
                setTaskName(subject.getTaskName());
                DispatchUtils.execute(subject);
            });
            return subject;
        });
    }
}

package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Locations;
import dev.eciton.api.library.Element;
import java.util.List;
import java.util.Optional;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.RuntimeConfigurable;
import org.apache.tools.ant.UnknownElement;
import org.jspecify.annotations.Nullable;

/** A native task as a listener written for Ant sees it. Few look at its attributes, so they are filled in on demand. */
public final class NativeTaskView extends UnknownElement {
    private final @Nullable Element element;
    private @Nullable UnknownElement content;

    NativeTaskView(dev.eciton.api.Task task, SharedProject shared) {
        super(ProjectHelper.extractNameFromComponentName(task.getTaskType()));
        element = task.getProject().getDefinitions().elementOf(task).orElse(null);
        setProject(shared);
        setNamespace(element == null ? "" : element.namespace());
        setTaskName(task.getTaskName());
        setTaskType(task.getTaskType());
        setQName(task.getTaskName());
        setLocation(Locations.forAnt(task.getLocation()));
        setOwningTarget(shared.targets().of(task.getOwningTarget()));
    }

    private synchronized Optional<UnknownElement> content() {
        if (content == null && element != null) {
            content = Elements.node(element, getProject(), getOwningTarget());
        }
        return Optional.ofNullable(content);
    }

    @Override
    public RuntimeConfigurable getWrapper() {
        return getRuntimeConfigurableWrapper();
    }

    @Override
    public RuntimeConfigurable getRuntimeConfigurableWrapper() {
        return content().map(UnknownElement::getWrapper).orElseGet(super::getRuntimeConfigurableWrapper);
    }

    @Override
    public @Nullable List<UnknownElement> getChildren() {
        return content().map(UnknownElement::getChildren).orElse(null);
    }
}

package dev.eciton.ant.bridge.internal;

import dev.eciton.ant.bridge.internal.convert.Locations;
import org.apache.tools.ant.DynamicAttribute;
import org.apache.tools.ant.DynamicConfiguratorNS;
import org.apache.tools.ant.Task;

/** What Ant code gets when it asks for a macro, or for a task that only Eciton has. */
public final class NativeTask extends Task implements DynamicConfiguratorNS, DynamicAttribute {
    private final ElementDraft draft;
    private final SharedProject shared;

    NativeTask(ElementDraft draft, SharedProject project) {
        this.draft = draft;
        this.shared = project;
        setProject(project);
    }

    @Override
    public void setDynamicAttribute(String name, String value) {
        draft.setDynamicAttribute("", name, name, value);
    }

    @Override
    public void setDynamicAttribute(String uri, String localName, String qualifiedName, String value) {
        draft.setDynamicAttribute(uri, localName, qualifiedName, value);
    }

    @Override
    public Object createDynamicElement(String uri, String localName, String qualifiedName) {
        return draft.createDynamicElement(uri, localName, qualifiedName);
    }

    public void addText(String text) {
        draft.addText(text);
    }

    @Override
    public void execute() {
        HandedBack.perform(draft.at(Locations.forEciton(getLocation())), this, shared);
    }
}

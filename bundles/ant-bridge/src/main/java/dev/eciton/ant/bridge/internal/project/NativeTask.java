package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.ElementBuilder;
import dev.eciton.ant.bridge.internal.convert.Locations;
import org.apache.tools.ant.DynamicAttribute;
import org.apache.tools.ant.DynamicConfiguratorNS;
import org.apache.tools.ant.Task;

/** What Ant code gets when it asks for a task that only Eciton has. */
public final class NativeTask extends Task implements DynamicConfiguratorNS, DynamicAttribute, RunByEngine {
    private final ElementBuilder content;
    private final SharedProject shared;

    NativeTask(ElementBuilder content, SharedProject project) {
        this.content = content;
        this.shared = project;
        setProject(project);
    }

    @Override
    public void setDynamicAttribute(String name, String value) {
        content.setDynamicAttribute("", name, name, value);
    }

    @Override
    public void setDynamicAttribute(String uri, String localName, String qualifiedName, String value) {
        content.setDynamicAttribute(uri, localName, qualifiedName, value);
    }

    @Override
    public Object createDynamicElement(String uri, String localName, String qualifiedName) {
        return content.createDynamicElement(uri, localName, qualifiedName);
    }

    public void addText(String text) {
        content.addText(text);
    }

    @Override
    public void execute() {
        DelegatingTask.perform(content.at(Locations.forEciton(getLocation())), this, shared);
    }
}

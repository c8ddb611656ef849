package dev.eciton.ant.bridge.internal.project;

import dev.eciton.ant.bridge.internal.convert.ElementBuilder;
import dev.eciton.ant.bridge.internal.convert.Elements;
import dev.eciton.ant.bridge.internal.convert.Locations;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Shape;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.UnknownElement;
import org.apache.tools.ant.taskdefs.MacroDef;
import org.apache.tools.ant.taskdefs.MacroInstance;

/** What Ant code gets when it asks for a macro. It has the class that such code casts to. */
public final class NativeMacro extends MacroInstance implements RunByEngine {
    private final Definition definition;
    private final ElementBuilder content;
    private final SharedProject shared;

    NativeMacro(Definition definition, SharedProject project) {
        this.definition = definition;
        this.content = new ElementBuilder(definition.namespace(), definition.name());
        this.shared = project;
        setProject(project);
    }

    /** The names of the macro's attributes and elements. Their defaults and its body stay with the engine. */
    @Override
    public MacroDef getMacroDef() {
        MacroDef macro = new MacroDef();
        macro.setProject(shared);
        macro.setName(definition.name());
        Shape shape = shared.eciton().getDefinitions().describe(definition);
        for (Shape.Attribute described : shape.attributes()) {
            MacroDef.Attribute attribute = new MacroDef.Attribute();
            attribute.setName(described.name());
            macro.addConfiguredAttribute(attribute);
        }
        for (Shape.Child described : shape.children()) {
            MacroDef.TemplateElement element = new MacroDef.TemplateElement();
            element.setName(described.name());
            macro.addConfiguredElement(element);
        }
        return macro;
    }

    @Override
    public void setDynamicAttribute(String name, String value) {
        content.setDynamicAttribute("", name, name, value);
    }

    @Override
    public void addTask(Task child) {
        if (!(child instanceof UnknownElement node)) {
            throw new BuildException("The macro <" + definition.name() + "> takes elements, not an instance of "
                    + child.getClass().getName() + ". Give it an UnknownElement.");
        }
        content.append(Elements.read(node));
    }

    @Override
    public void addText(String text) {
        content.addText(text);
    }

    @Override
    public void execute() {
        DelegatingTask.perform(content.at(Locations.forEciton(getLocation())), this, shared);
    }
}

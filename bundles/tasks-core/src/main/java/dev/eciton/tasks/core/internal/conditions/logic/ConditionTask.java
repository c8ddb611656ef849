package dev.eciton.tasks.core.internal.conditions.logic;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.Attributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Doc("Sets a property if a nested condition holds.")
public final class ConditionTask extends Task {
    private final List<Condition> conditions = new ArrayList<>();
    private @Nullable String property;
    private String value = "true";
    private @Nullable String otherwise;

    @Doc("The condition.")
    public void add(Condition nested) {
        conditions.add(nested);
    }

    @Doc("The property to set.")
    public void setProperty(String property) {
        this.property = property;
    }

    @Doc("The value if the condition holds; true by default.")
    public void setValue(String value) {
        this.value = value;
    }

    @Doc("The value if the condition does not hold; by default the property stays unset.")
    public void setElse(String otherwise) {
        this.otherwise = otherwise;
    }

    @Override
    public void execute() {
        Condition condition = Attributes.oneCondition(conditions, getTaskName());
        String name = Attributes.required(property, "<condition> needs the attribute property");
        boolean holds = condition.eval();
        String result = holds ? value : otherwise;
        if (result == null) {
            log("Condition false; not setting " + name, Project.MSG_DEBUG);
        } else {
            log("Condition " + holds + "; setting " + name + " to " + result, Project.MSG_DEBUG);
            getProject().setNewProperty(name, result);
        }
    }
}

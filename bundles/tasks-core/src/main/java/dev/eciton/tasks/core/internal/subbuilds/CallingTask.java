package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.properties.Property;
import dev.eciton.types.PropertySet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the tasks that start sub-builds have in common: the targets to run, and what to pass on. */
public abstract class CallingTask extends Task {
    private final List<Property> properties = new ArrayList<>();
    private final List<TargetElement> targets = new ArrayList<>();
    private final List<PropertySet> propertySets = new ArrayList<>();
    private final List<ReferenceElement> references = new ArrayList<>();
    private @Nullable String target;
    private @Nullable Boolean inheritAll;
    private boolean inheritRefs;

    @Doc("A target to run; several run as the dependencies of one would.")
    public void addTarget(TargetElement nested) {
        targets.add(nested);
    }

    @Doc("Properties to pass on.")
    public void addPropertyset(PropertySet nested) {
        propertySets.add(nested);
    }

    @Doc("A reference to pass on, which replaces one of the same id.")
    public void addReference(ReferenceElement nested) {
        references.add(nested);
    }

    @Doc("The target to run.")
    public void setTarget(String target) {
        this.target = target;
    }

    @Doc("Whether to pass on all properties; true by default, except for subant.")
    public void setInheritAll(boolean inheritAll) {
        this.inheritAll = inheritAll;
    }

    @Doc("Whether to pass on all references; false by default.")
    public void setInheritRefs(boolean inheritRefs) {
        this.inheritRefs = inheritRefs;
    }

    final void pass(Property property) {
        properties.add(property);
    }

    final Inheritance inheritance(boolean allByDefault) {
        return new Inheritance(
                inheritAll == null ? allByDefault : inheritAll, inheritRefs, properties, propertySets, references);
    }

    /** The targets named by the attribute or by nested elements. */
    final List<String> targetNames(boolean emptyMeansDefault) {
        if (target == null || (target.isEmpty() && emptyMeansDefault)) {
            List<String> names = new ArrayList<>();
            for (TargetElement nested : targets) {
                names.add(nested.name());
            }
            return names;
        }
        if (target.isEmpty()) {
            throw new BuildException("The attribute target is empty: name a target, or remove it for the default one");
        }
        if (!targets.isEmpty()) {
            throw new BuildException(
                    "<" + getTaskName() + "> has both the attribute target and a nested <target>: nest them all");
        }
        return List.of(target);
    }
}

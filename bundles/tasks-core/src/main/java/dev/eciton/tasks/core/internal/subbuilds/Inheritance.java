package dev.eciton.tasks.core.internal.subbuilds;

import dev.eciton.api.Project;
import dev.eciton.api.ProjectComponent;
import dev.eciton.api.Task;
import dev.eciton.tasks.core.internal.properties.Property;
import dev.eciton.types.PropertySet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a sub-build receives from its caller.
 *
 * @param allProperties whether it gets ordinary properties too, and not only user properties
 * @param allReferences whether it gets each reference that its own file does not define
 */
record Inheritance(
        boolean allProperties,
        boolean allReferences,
        List<Property> properties,
        List<PropertySet> propertySets,
        List<ReferenceElement> references) {
    static final String BASEDIR = "basedir";
    static final String ANT_FILE = "ant.file";

    /**
     * Passes on properties. From strongest to weakest: the command line's, the call's nested ones, those that earlier
     * calls passed down, and ordinary ones.
     */
    void passProperties(Project parent, Project child, BaseDir baseDir) {
        Map<String, String> passedDown = parent.getInheritedProperties();
        parent.getUserProperties().forEach((name, value) -> {
            if (baseDir.isNative() ? isPortable(name) : !passedDown.containsKey(name)) {
                child.setUserProperty(name, value);
            }
        });
        if (allProperties) {
            passOrdinary(parent.getProperties(), child);
        }
        for (PropertySet set : propertySets) {
            passOrdinary(set.toMap(), child);
        }
        if (baseDir.forced() != null) {
            child.setInheritedProperty(BASEDIR, baseDir.forced().getPath());
        }
        passNested(child);
        passedDown.forEach((name, value) -> {
            if (baseDir.isNative() ? isPortable(name) : child.getUserProperty(name) == null) {
                child.setInheritedProperty(name, value);
            }
        });
    }

    private static void passOrdinary(Map<String, String> values, Project child) {
        Set<String> present = child.getPropertyNames();
        values.forEach((name, value) -> {
            if (isPortable(name) && !present.contains(name)) {
                child.setNewProperty(name, value);
            }
        });
    }

    /** Of several nested properties with one name, the last wins. */
    private void passNested(Project child) {
        Map<String, Property> last = new HashMap<>();
        for (Property property : properties) {
            last.put(property.name(), property);
        }
        for (Property property : properties) {
            if (property.name().isEmpty() || property.equals(last.get(property.name()))) {
                property.define(child, (name, value) -> {
                    if (child.getUserProperty(name) == null) {
                        child.setInheritedProperty(name, value);
                    } else {
                        property.log("Override ignored for " + name, Project.MSG_VERBOSE);
                    }
                });
            }
        }
    }

    private static boolean isPortable(String name) {
        return !name.equals(BASEDIR) && !name.equals(ANT_FILE);
    }

    /** Passes on references, once the sub-build's file has defined its own. */
    void passReferences(Task caller, Project child) {
        Project parent = caller.getProject();
        Set<String> named = new HashSet<>();
        for (ReferenceElement reference : references) {
            Object value = parent.getReference(reference.from());
            if (value == null) {
                caller.log(
                        "The reference " + reference.from() + " is not passed on, because nothing has that id",
                        Project.MSG_WARN);
            } else {
                named.add(reference.from());
                child.addReference(reference.to(), copyFor(child, value));
            }
        }
        if (allReferences) {
            parent.getReferences().forEach((id, value) -> {
                if (!named.contains(id) && !child.hasReference(id)) {
                    child.addReference(id, copyFor(child, value));
                }
            });
        }
    }

    /** A type is copied, so that its conditions see the sub-build's properties. Anything else is shared. */
    private static Object copyFor(Project child, Object value) {
        if (!(value instanceof ProjectComponent component) || value instanceof Task) {
            return value;
        }
        try {
            ProjectComponent copy = (ProjectComponent) component.clone();
            copy.setProject(child);
            return copy;
        } catch (CloneNotSupportedException e) {
            return value;
        }
    }
}

package dev.eciton.ant.bridge.internal;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.library.Kind;
import org.apache.tools.ant.AntTypeDefinition;

/** One of Ant's own tasks and types. */
final class StockDefinition extends AntDefinition {
    private final String className;

    StockDefinition(AntBridge bridge, String namespace, String name, Kind kind, String className) {
        super(bridge, namespace, name, kind);
        this.className = className;
    }

    String className() {
        return className;
    }

    @Override
    public Class<?> type() {
        try {
            return Class.forName(className, false, StockDefinition.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new BuildException("Cannot load " + className + " for <" + name() + ">: " + e, e);
        }
    }

    @Override
    AntTypeDefinition recipe(BridgedBuild build) {
        return Recipe.forStock(this, build);
    }

    @Override
    ClassSpace classes(BridgedBuild build) {
        return build.classes();
    }
}

package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.library.Kind;
import java.util.function.Supplier;
import org.apache.tools.ant.AntTypeDefinition;

/** One of Ant's own tasks and types. */
public final class StockDefinition extends AntDefinition {
    private final String className;

    StockDefinition(Supplier<Interpreter> interpreter, String namespace, String name, Kind kind, String className) {
        super(interpreter, namespace, name, kind);
        this.className = className;
    }

    public String className() {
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
    public AntTypeDefinition antType(BridgedBuild build) {
        return ClassTypeDefinition.forStock(this, build);
    }

    @Override
    public ClassSpace classes(BridgedBuild build) {
        return build.classes();
    }
}

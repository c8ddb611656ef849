package dev.eciton.ant.bridge.internal.definition;

import dev.eciton.ant.bridge.internal.runtime.BridgedBuild;
import dev.eciton.api.library.Kind;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskAdapter;
import org.apache.tools.ant.taskdefs.JDBCTask;
import org.apache.tools.ant.taskdefs.PreSetDef;

/** How Ant makes an instance of a defined class. */
public final class ClassTypeDefinition extends AntTypeDefinition {
    public ClassTypeDefinition(String namespace, String name, Kind kind, Class<?> type) {
        setName(ProjectHelper.genComponentName(namespace, name));
        setClass(type);
        setRestrict(kind == Kind.COMPONENT);
        if (kind == Kind.TASK) {
            setAdapterClass(TaskAdapter.class);
            setAdaptToClass(Task.class);
        }
    }

    static AntTypeDefinition forStock(StockDefinition stock, BridgedBuild build) {
        try {
            return new ClassTypeDefinition(
                    stock.namespace(),
                    stock.name(),
                    stock.kind(),
                    build.loader().loadClass(stock.className()));
        } catch (ClassNotFoundException e) {
            throw missing(stock.className(), e);
        }
    }

    /** The class of any definition. Ant itself answers null where it cannot be loaded. */
    public static Class<?> typeOf(AntTypeDefinition antType) {
        try {
            return antType instanceof PreSetDef.PreSetDefinition preset
                    ? preset.getTypeClass(preset.getPreSets().getProject())
                    : antType.innerGetTypeClass();
        } catch (ClassNotFoundException e) {
            throw missing(antType.getClassName(), e);
        }
    }

    private static BuildException missing(String className, ClassNotFoundException cause) {
        return new BuildException(
                "There is no class " + className + ". Add its jar to the class path, or to -lib.", cause);
    }

    @Override
    public Object create(Project project) {
        Object made = super.create(project);
        if (made instanceof JDBCTask sql) {
            sql.setCaching(false); // the cache is static, and would hand one build's driver to another
        }
        return made;
    }
}

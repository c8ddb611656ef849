package dev.eciton.ant.bridge.internal;

import dev.eciton.api.library.Kind;
import org.apache.tools.ant.AntTypeDefinition;
import org.apache.tools.ant.BuildException;
import org.apache.tools.ant.Project;
import org.apache.tools.ant.ProjectHelper;
import org.apache.tools.ant.Task;
import org.apache.tools.ant.TaskAdapter;
import org.apache.tools.ant.taskdefs.JDBCTask;
import org.apache.tools.ant.taskdefs.optional.Script;
import org.apache.tools.ant.taskdefs.optional.script.ScriptDef;
import org.apache.tools.ant.types.optional.AbstractScriptComponent;
import org.apache.tools.ant.types.optional.ScriptFilter;
import org.apache.tools.ant.types.optional.ScriptSelector;

/** How Ant makes an instance of a defined class. */
final class Recipe extends AntTypeDefinition {
    Recipe(String namespace, String name, Kind kind, Class<?> type) {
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
            return new Recipe(
                    stock.namespace(),
                    stock.name(),
                    stock.kind(),
                    build.loader().loadClass(stock.className()));
        } catch (ClassNotFoundException e) {
            throw missing(stock.className(), e);
        }
    }

    /** The class of any recipe. Ant itself answers null where it cannot be loaded. */
    static Class<?> typeOf(AntTypeDefinition recipe) {
        try {
            return recipe.innerGetTypeClass();
        } catch (ClassNotFoundException e) {
            throw missing(recipe.getClassName(), e);
        }
    }

    private static BuildException missing(String className, ClassNotFoundException cause) {
        return new BuildException("class " + className + " cannot be found", cause);
    }

    /**
     * Without a class path, Ant's SQL and script elements look for drivers and engines beside Ant itself. An empty one
     * makes them ask the project for a loader, which sees {@code -lib}.
     */
    @Override
    public Object create(Project project) {
        Object made = super.create(project);
        if (made == null || !made.getClass().getName().startsWith(AntUsage.PACKAGES)) {
            return made;
        }
        if (made instanceof JDBCTask sql) {
            sql.setCaching(false); // the cache is static, and would hand one build's driver to the next
            sql.createClasspath();
        } else if (made instanceof Script script) {
            script.createClasspath();
        } else if (made instanceof ScriptDef script) {
            script.createClasspath();
        } else if (made instanceof AbstractScriptComponent script) {
            script.createClasspath();
        } else if (made instanceof ScriptFilter script) {
            script.createClasspath();
        } else if (made instanceof ScriptSelector script) {
            script.createClasspath();
        }
        return made;
    }
}

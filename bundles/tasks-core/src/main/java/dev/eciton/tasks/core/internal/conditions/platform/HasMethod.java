package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.BuildException;
import dev.eciton.api.ClassSpace;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.api.ProjectComponent;
import dev.eciton.tasks.core.internal.Attributes;
import dev.eciton.types.options.ClassPathOption;
import dev.eciton.types.options.TakesClassPath;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

@Doc("Holds if a class has a public method or field. A class that cannot be loaded fails the build.")
public final class HasMethod extends ProjectComponent implements Condition, TakesClassPath {
    private final ClassPathOption classPath = new ClassPathOption();
    private @Nullable String classname;
    private @Nullable String method;
    private @Nullable String field;
    private boolean ignoreSystemClasses;

    @Doc("The class.")
    public void setClassname(String classname) {
        this.classname = classname;
    }

    @Doc("The name of a method.")
    public void setMethod(String method) {
        this.method = method;
    }

    @Doc("The name of a field.")
    public void setField(String field) {
        this.field = field;
    }

    @Doc("Whether only the given class path and the JDK count; false by default.")
    public void setIgnoreSystemClasses(boolean ignoreSystemClasses) {
        this.ignoreSystemClasses = ignoreSystemClasses;
    }

    @Override
    public ClassPathOption classPath() {
        return classPath;
    }

    @Override
    public boolean eval() {
        String name = Attributes.required(classname, "<hasmethod> needs the attribute classname");
        if (method == null && field == null) {
            throw new BuildException("<hasmethod> needs the attribute method or field");
        }
        try (ClassSpace classes =
                ignoreSystemClasses ? classPath.openIsolated(getProject()) : classPath.classes(getProject())) {
            Class<?> type = classes.loadClass(name);
            return method != null
                    ? Arrays.stream(type.getMethods())
                            .anyMatch(member -> member.getName().equals(method))
                    : Arrays.stream(type.getFields())
                            .anyMatch(member -> member.getName().equals(field));
        } catch (ClassNotFoundException e) {
            throw new BuildException("<hasmethod> finds no class " + name, e)
                    .withHint("Add it to the classpath, or test for it first with <available>.");
        } catch (LinkageError e) {
            throw new BuildException("<hasmethod> cannot load " + name + ", for want of a class that it uses: " + e, e);
        }
    }
}

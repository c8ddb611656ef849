package dev.eciton.tasks.java.jvm;

import dev.eciton.api.BuildException;
import dev.eciton.api.Doc;
import dev.eciton.types.DataType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a forked JVM checks assertions. */
@Doc("Where a forked JVM checks assertions.")
public final class Assertions extends DataType {
    private final List<Scope> scopes = new ArrayList<>();
    private @Nullable Boolean system;

    /** A class, a package, or with neither all classes but the JDK's. */
    @Doc("A class, a package, or with neither all classes but the JDK's.")
    public static final class Scope {
        private final String option;
        private @Nullable String className;
        private @Nullable String packageName;

        Scope(String option) {
            this.option = option;
        }

        @Doc("The name of a class.")
        public void setClass(String name) {
            className = name;
        }

        @Doc("The name of a package, with those below it; ... is the unnamed one.")
        public void setPackage(String name) {
            packageName = name;
        }

        String toOption() {
            if (packageName == null) {
                return className == null ? option : option + ":" + className;
            }
            if (className != null) {
                throw new BuildException("An assertion switch names both the package " + packageName + " and the class "
                                + className)
                        .withHint("Write an element for each.");
            }
            return option + ":" + packageName + (packageName.endsWith("...") ? "" : "...");
        }
    }

    @Doc("Whether the JDK's own classes check their assertions.")
    public void setEnableSystemAssertions(boolean enable) {
        checkAttributesAllowed();
        system = enable;
    }

    @Doc("Where to check assertions.")
    public Scope createEnable() {
        return scope("-ea");
    }

    @Doc("Where not to check assertions.")
    public Scope createDisable() {
        return scope("-da");
    }

    private Scope scope(String option) {
        checkChildrenAllowed();
        Scope scope = new Scope(option);
        scopes.add(scope);
        return scope;
    }

    List<String> toOptions() {
        if (isReference()) {
            return getCheckedRef(Assertions.class).toOptions();
        }
        List<String> options = new ArrayList<>();
        if (system != null) {
            options.add(system ? "-enablesystemassertions" : "-disablesystemassertions");
        }
        scopes.forEach(scope -> options.add(scope.toOption()));
        return options;
    }
}

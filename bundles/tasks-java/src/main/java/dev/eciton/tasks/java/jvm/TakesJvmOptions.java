package dev.eciton.tasks.java.jvm;

import dev.eciton.api.Doc;
import dev.eciton.types.Commandline;
import dev.eciton.types.Environment;
import dev.eciton.types.Path;
import dev.eciton.types.PropertySet;

/** The nested elements that everything takes which starts a JVM. */
public interface TakesJvmOptions {
    /** Where the options are kept. */
    JvmOptions jvmOptions();

    @Doc("An argument for a forked JVM.")
    default Commandline.Argument createJvmarg() {
        return jvmOptions().arguments.createArgument();
    }

    @Doc("A system property for the program.")
    default void addSysproperty(Environment.Variable property) {
        jvmOptions().properties.addVariable(property);
    }

    @Doc("Properties of the project that become system properties for the program.")
    default void addSyspropertyset(PropertySet set) {
        jvmOptions().propertySets.add(set);
    }

    @Doc("The program's modules.")
    default Path createModulepath() {
        return jvmOptions().modulepath.create();
    }

    @Doc("Modules that replace upgradeable ones of the JDK.")
    default Path createUpgrademodulepath() {
        return jvmOptions().upgrademodulepath.create();
    }
}

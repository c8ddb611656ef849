package dev.eciton.tasks.core.internal.conditions.platform;

import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import dev.eciton.types.OsFamily;
import org.jspecify.annotations.Nullable;

@Doc("Holds if the operating system is as all the attributes say.")
public final class Os implements Condition {
    private @Nullable String family;
    private @Nullable String name;
    private @Nullable String arch;
    private @Nullable String version;

    @Doc("The family, such as unix, mac or windows.")
    public void setFamily(String family) {
        this.family = family;
    }

    @Doc("The name, as in os.name.")
    public void setName(String name) {
        this.name = name;
    }

    @Doc("The architecture, as in os.arch.")
    public void setArch(String arch) {
        this.arch = arch;
    }

    @Doc("The version, as in os.version.")
    public void setVersion(String version) {
        this.version = version;
    }

    @Override
    public boolean eval() {
        return (family != null || name != null || arch != null || version != null)
                && (family == null || OsFamily.isCurrent(family))
                && fits(name, "os.name")
                && fits(arch, "os.arch")
                && fits(version, "os.version");
    }

    private static boolean fits(@Nullable String wanted, String property) {
        return wanted == null || wanted.equalsIgnoreCase(System.getProperty(property));
    }
}

package dev.eciton.tasks.core.internal.conditions;

import dev.eciton.api.BuildException;
import dev.eciton.api.Condition;
import dev.eciton.api.Doc;
import java.io.File;
import java.util.Locale;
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
                && (family == null || isFamily(family.toLowerCase(Locale.ROOT)))
                && fits(name, "os.name")
                && fits(arch, "os.arch")
                && fits(version, "os.version");
    }

    private static boolean fits(@Nullable String wanted, String property) {
        return wanted == null || wanted.equalsIgnoreCase(System.getProperty(property));
    }

    private static boolean isFamily(String wanted) {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return switch (wanted) {
            case "windows", "os/2", "netware", "os/400", "openvms" -> os.contains(wanted);
            case "win9x" -> os.matches("windows (95|98|me|ce).*");
            case "winnt" -> isFamily("windows") && !isFamily("win9x");
            case "dos" -> File.pathSeparatorChar == ';' && !isFamily("netware");
            case "mac" -> os.contains("mac") || os.contains("darwin");
            case "unix" -> File.pathSeparatorChar == ':' && !isFamily("openvms");
            case "tandem" -> os.contains("nonstop_kernel");
            case "z/os" -> os.contains("z/os") || os.contains("os/390");
            default -> throw new BuildException("Don't know how to detect os family \"" + wanted + "\"");
        };
    }
}

package dev.eciton.types;

import dev.eciton.api.BuildException;
import java.io.File;
import java.util.Locale;

/** The families of operating systems that a build file can name. */
public final class OsFamily {
    private OsFamily() {}

    /** Whether this system is of a family, in any letter case. An unknown family fails the build. */
    public static boolean isCurrent(String family) {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String wanted = family.toLowerCase(Locale.ROOT);
        return switch (wanted) {
            case "windows", "os/2", "netware", "os/400", "openvms" -> os.contains(wanted);
            case "win9x" -> os.matches("windows (95|98|me|ce).*");
            case "winnt" -> isCurrent("windows") && !isCurrent("win9x");
            case "dos" -> File.pathSeparatorChar == ';' && !isCurrent("netware");
            case "mac" -> os.contains("mac") || os.contains("darwin");
            case "unix" -> File.pathSeparatorChar == ':' && !isCurrent("openvms");
            case "tandem" -> os.contains("nonstop_kernel");
            case "z/os" -> os.contains("z/os") || os.contains("os/390");
            default ->
                throw new BuildException("\"" + family + "\" is no family of operating systems")
                        .withHint(
                                "Choose from unix, mac, windows, winnt, win9x, dos, os/2, netware, tandem, z/os, os/400 and openvms.");
        };
    }
}

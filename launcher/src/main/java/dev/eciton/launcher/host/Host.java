package dev.eciton.launcher.host;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distribution, the user's folder, and what the start script found out about this process. */
public final class Host {
    private final File home;
    private final File userHome;
    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private final boolean terminal = take("eciton.launch.terminal") != null;
    private final @Nullable String archive = take("eciton.launch.archive");
    private final @Nullable String umask = take("eciton.launch.umask");
    private final String fingerprint;

    /** Reads the script's system properties, and removes those that are no concern of a build. */
    public Host() {
        this(scriptHome(), null);
    }

    /** A host for a distribution, with a user's folder in place of the usual one unless that is null. */
    public Host(File distribution, @Nullable File userFolder) {
        home = distribution.getAbsoluteFile();
        String userName = userFolder != null ? userFolder.getPath() : environment.getOrDefault("ECITON_USER_HOME", "");
        userHome = (userName.isEmpty()
                        ? new File(environment.getOrDefault("HOME", System.getProperty("user.home")), ".eciton")
                        : new File(userName))
                .getAbsoluteFile();
        String locale = take("eciton.launch.locale");
        if (locale != null && locale.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (locale != null) {
            environment.put("LC_ALL", locale);
        }
        fingerprint = takeFingerprint();
    }

    public File home() {
        return home;
    }

    public File userHome() {
        return userHome;
    }

    /** A process that runs the start script again, with this JDK, in one of the launcher's internal modes. */
    public ProcessBuilder relaunch(List<String> wrapper, List<String> arguments) {
        List<String> command = new ArrayList<>(wrapper);
        command.add("/bin/sh");
        command.add(new File(home, "bin/eciton").getPath());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectInput(new File("/dev/null"));
        builder.environment().remove("ANT_ARGS");
        return builder;
    }

    /** The folders of settings: the distribution's, then the user's, which overrides it. */
    public List<File> configFolders() {
        return List.of(new File(home, "config"), new File(userHome, "config"));
    }

    /** The user's environment, without the script's change of locale. */
    public Map<String, String> environment() {
        return environment;
    }

    public boolean terminal() {
        return terminal;
    }

    /** Where the script looks for the class-data archive of this JDK and distribution, if it does. */
    public @Nullable File archive() {
        return archive == null ? null : new File(archive);
    }

    /** The umask in octal, where the system has no /proc to tell it. */
    public @Nullable String umask() {
        return umask;
    }

    /** Changes when a jar or a setting does. */
    public String fingerprint() {
        return fingerprint;
    }

    private String takeFingerprint() {
        List<File> folders = new ArrayList<>(configFolders());
        folders.add(new File(home, "lib"));
        folders.add(new File(home, "bundles"));
        long hash = 0;
        for (File folder : folders) {
            for (File file : Folders.list(folder)) {
                hash = ((hash * 1_000_003 + file.getName().hashCode()) * 1_000_003 + file.length()) * 1_000_003
                        + file.lastModified();
            }
        }
        return Long.toHexString(hash);
    }

    private static File scriptHome() {
        String name = System.getProperty("eciton.home");
        if (name == null) {
            throw new LaunchException("The system property eciton.home is not set. Start Eciton with bin/eciton.");
        }
        return new File(name);
    }

    private static @Nullable String take(String property) {
        return System.clearProperty(property);
    }
}

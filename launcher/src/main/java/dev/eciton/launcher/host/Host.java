package dev.eciton.launcher.host;

import dev.eciton.protocol.Facts;
import dev.eciton.protocol.Identity;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The distribution, the user's folder, and what the start script found out about this process. */
public final class Host {
    private static final String TERMINAL = "terminal";
    private static final String ARCHIVE = "archive";
    private static final String UMASK = "umask";

    private final File home;
    private final File userHome;
    private final Map<String, String> facts = takeFacts();
    private final Map<String, String> environment = Facts.userEnvironment(System.getenv(), facts);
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
        fingerprint = Identity.revision(home, userHome);
    }

    public File home() {
        return home;
    }

    public File userHome() {
        return userHome;
    }

    /**
     * A process that runs the start script again, in one of the launcher's internal modes.
     *
     * @param wrapper the command that starts it, if any
     * @param options its JVM's, in place of the user's
     * @param variables its environment
     */
    public ProcessBuilder relaunch(
            List<String> wrapper,
            String java,
            List<String> options,
            List<String> arguments,
            Map<String, String> variables) {
        List<String> command = new ArrayList<>(wrapper);
        command.add("/bin/sh");
        command.add(new File(home, "bin/eciton").getPath());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).redirectInput(new File("/dev/null"));
        // A variable that is left alone keeps its bytes.
        if (!variables.equals(System.getenv())) {
            builder.environment().clear();
            builder.environment().putAll(variables);
        }
        builder.environment().put("ECITON_LAUNCH_JAVA", java);
        builder.environment()
                .put(
                        "ECITON_LAUNCH_OPTIONS",
                        options.isEmpty() ? "" : String.join(Facts.END_OF_WORD, options) + Facts.END_OF_WORD);
        return builder;
    }

    /** What the start script has found out, by the keys of {@link Facts}. */
    public Map<String, String> facts() {
        return facts;
    }

    /** The command by which the start script ran this JVM. */
    public String java() {
        return facts.getOrDefault(Facts.JAVA, System.getProperty("java.home") + "/bin/java");
    }

    /** The words of {@code ANT_OPTS} and {@code ECITON_OPTS}. */
    public List<String> options() {
        String options = facts.getOrDefault(Facts.OPTIONS, "");
        return options.isEmpty() ? List.of() : List.of(options.split(Facts.END_OF_WORD));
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
        return facts.containsKey(TERMINAL);
    }

    /** Where the script looks for the class-data archive of this JDK and distribution, if it does. */
    public @Nullable File archive() {
        String archive = facts.get(ARCHIVE);
        return archive == null ? null : new File(archive);
    }

    /** The umask in octal, where the system has no /proc to tell it. */
    public @Nullable String umask() {
        return facts.get(UMASK);
    }

    /** Changes when a jar or a setting does. */
    public String fingerprint() {
        return fingerprint;
    }

    private static File scriptHome() {
        String name = System.getProperty("eciton.home");
        if (name == null) {
            throw new LaunchException("The system property eciton.home is not set. Start Eciton with bin/eciton.");
        }
        return new File(name);
    }

    private static Map<String, String> takeFacts() {
        Map<String, String> facts = new HashMap<>();
        for (String key : List.of(Facts.JAVA, Facts.OPTIONS, Facts.LOCALE, TERMINAL, ARCHIVE, UMASK)) {
            String value = System.clearProperty(Facts.PREFIX + key);
            if (value != null) {
                facts.put(key, value);
            }
        }
        return facts;
    }
}

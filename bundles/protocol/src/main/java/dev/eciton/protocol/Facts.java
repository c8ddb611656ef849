package dev.eciton.protocol;

import java.util.HashMap;
import java.util.Map;

/**
 * The keys of what a client tells about itself. The start script gives most of them as system properties under
 * {@link #PREFIX}, which a client passes on unread.
 */
public final class Facts {
    public static final String PREFIX = "eciton.launch.";

    /** The {@code java} command. */
    public static final String JAVA = "java";

    /** The words of {@code ANT_OPTS} and {@code ECITON_OPTS}, each followed by {@link #END_OF_WORD}. */
    public static final String OPTIONS = "options";

    public static final String END_OF_WORD = "\037";

    /** The user's {@code LC_ALL}, if the script has replaced it. */
    public static final String LOCALE = "locale";

    /** The content of {@code /proc/self/stat}. */
    public static final String STAT = "stat";

    /** The target of {@code /proc/self/ns/pid}. */
    public static final String PID_NAMESPACE = "pid-namespace";

    /** The JDK's folder. Only a client that is a JVM knows it. */
    public static final String JDK = "jdk";

    /** A hash of the system properties. Only a client that is a JVM knows it. */
    public static final String PROPERTIES = "properties";

    private Facts() {}

    /** An environment without the start script's change of locale. */
    public static Map<String, String> userEnvironment(Map<String, String> environment, Map<String, String> facts) {
        Map<String, String> users = new HashMap<>(environment);
        String locale = facts.get(LOCALE);
        if (locale != null && locale.isEmpty()) {
            users.remove("LC_ALL");
        } else if (locale != null) {
            users.put("LC_ALL", locale);
        }
        return users;
    }
}

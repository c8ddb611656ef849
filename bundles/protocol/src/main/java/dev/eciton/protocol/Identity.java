package dev.eciton.protocol;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The rule for which daemon fits a client. An identity is what cannot change in a running JVM, by names that a user
 * understands, most telling first. A daemon has that of the client that started it, and works out each caller's.
 */
public final class Identity {
    private static final String PROPERTIES = "system properties";

    private static final List<String> JVM_VARIABLES = List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** What the JVM or the C library reads once, so that no daemon can take it on later. */
    private static final List<String> READ_AT_START =
            List.of("PATH", "TZ", "DISPLAY", "LD_LIBRARY_PATH", "LD_PRELOAD", "DYLD_LIBRARY_PATH");

    /** The JDK itself, and the settings and certificates in it, which a JVM reads once. */
    private static final List<String> JDK_FILES = List.of(
            "lib/modules",
            "lib/security/cacerts",
            "lib/security/jssecacerts",
            "conf/security/java.security",
            "conf/net.properties");

    /** Options that end in the name of a file that a JVM reads once. */
    private static final List<String> FILE_OPTIONS =
            List.of("@", "-Djavax.net.ssl.trustStore=", "-Djavax.net.ssl.keyStore=");

    /** Flags that no daemon can serve. */
    private static final List<String> OWN_PROCESS =
            List.of("--no-daemon", "--shell", "-autoproxy", "--stop", "--status");

    /** Options that tie something outside to one JVM: a debugger, a profiler, a coverage agent, a port. */
    private static final List<String> ATTACHMENTS =
            List.of("-agentlib:", "-agentpath:", "-javaagent:", "-Xrun", "jmxremote", "StartFlightRecording");

    /** It parts the JDK's working folder from the process's, and a daemon keeps the two together. */
    private static final String OTHER_FOLDER = "-Duser.dir=";

    private Identity() {}

    /** Whether a command line is for no daemon, whatever its identity. */
    public static boolean needsOwnProcess(List<String> arguments, String options, Map<String, String> environment) {
        for (String flag : OWN_PROCESS) {
            if (arguments.contains(flag)) {
                return true;
            }
        }
        String all = allOptions(options, environment);
        for (String attachment : ATTACHMENTS) {
            if (all.contains(attachment)) {
                return true;
            }
        }
        return all.contains(OTHER_FOLDER);
    }

    /** The JVM's options, wherever the user gave them, as one text to search. */
    public static String allOptions(String options, Map<String, String> environment) {
        StringBuilder all = new StringBuilder(options);
        for (String name : JVM_VARIABLES) {
            all.append(' ').append(environment.getOrDefault(name, ""));
        }
        return all.toString();
    }

    /**
     * Works out a client's identity. Values are hashed, since it stands on a daemon's command line for all to see.
     *
     * @param process the client's process
     */
    public static Map<String, String> of(Request request, File userHome, ProcessFolder process) {
        Map<String, String> environment = request.userEnvironment();
        Map<String, String> identity = new LinkedHashMap<>();
        String home = request.identity().getOrDefault(Request.DISTRIBUTION, "");
        identity.put(Request.DISTRIBUTION, home);
        identity.put(Request.REVISION, revision(new File(home), userHome));
        for (Map.Entry<String, String> part : process.confinement().entrySet()) {
            identity.put(part.getKey(), hash(part.getValue()));
        }
        identity.put("JDK", hash(jdk(request)));
        identity.put("ANT_OPTS or ECITON_OPTS", hash(options(request)));
        for (List<String> names : List.of(JVM_VARIABLES, READ_AT_START)) {
            for (String name : names) {
                identity.put(name, hash(environment.getOrDefault(name, "")));
            }
        }
        identity.put("time zone", hash(stamp(new File("/etc/localtime"))));
        identity.put("locale", hash(locale(environment)));
        if (request.facts().containsKey(Facts.PROPERTIES)) {
            identity.put(PROPERTIES, request.fact(Facts.PROPERTIES));
        }
        return identity;
    }

    /** The first thing in which a client differs from a daemon, or null if it fits. */
    public static @Nullable String difference(Map<String, String> client, Map<String, String> daemon) {
        for (Map.Entry<String, String> part : client.entrySet()) {
            if (!part.getValue().equals(daemon.get(part.getKey()))) {
                return part.getKey();
            }
        }
        for (String key : daemon.keySet()) {
            // A native client has the JDK's own java command, whose properties follow from all the rest.
            if (!client.containsKey(key) && !key.equals(PROPERTIES)) {
                return key;
            }
        }
        return null;
    }

    /** Changes when a jar or a setting does. */
    public static String revision(File home, File userHome) {
        long hash = 0;
        for (File folder : List.of(
                new File(home, "config"),
                new File(userHome, "config"),
                new File(home, "lib"),
                new File(home, "bundles"))) {
            String[] names = folder.list();
            if (names != null) {
                Arrays.sort(names);
                for (String name : names) {
                    File file = new File(folder, name);
                    hash = ((hash * 1_000_003 + name.hashCode()) * 1_000_003 + file.length()) * 1_000_003
                            + file.lastModified();
                }
            }
        }
        return Long.toHexString(hash);
    }

    /** A command that only stands for a JDK, as a version manager's does, fits only once a JVM has said which. */
    private static String jdk(Request request) {
        File command = real(resolve(request, request.fact(Facts.JAVA)));
        String known = request.fact(Facts.JDK);
        File home = real(known.isEmpty() ? new File(command.getParent(), "..") : new File(known));
        StringBuilder stamps = new StringBuilder(stamp(command));
        for (String name : JDK_FILES) {
            stamps.append(stamp(new File(home, name)));
        }
        return stamps.toString();
    }

    private static String options(Request request) {
        StringBuilder options = new StringBuilder(request.fact(Facts.OPTIONS));
        for (String word : request.fact(Facts.OPTIONS).split(Facts.END_OF_WORD)) {
            for (String option : FILE_OPTIONS) {
                if (word.startsWith(option)) {
                    options.append(stamp(resolve(request, word.substring(option.length()))));
                }
            }
        }
        return options.toString();
    }

    private static String locale(Map<String, String> environment) {
        Map<String, String> variables = new TreeMap<>();
        for (Map.Entry<String, String> variable : environment.entrySet()) {
            String name = variable.getKey();
            if (name.equals("LANG") || name.equals("LOCPATH") || name.startsWith("LC_")) {
                variables.put(name, variable.getValue());
            }
        }
        return variables.toString();
    }

    private static File resolve(Request request, String name) {
        File file = new File(name);
        return file.isAbsolute() ? file : new File(request.workingDir(), name);
    }

    private static File real(File file) {
        try {
            return file.getCanonicalFile();
        } catch (IOException e) {
            return file;
        }
    }

    private static String stamp(File file) {
        return file + " " + file.length() + " " + file.lastModified() + "\n";
    }

    /** FNV-1a. {@code String.hashCode} takes "Aa" for "BB", and a digest takes a client long to load. */
    private static String hash(String text) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < text.length(); i++) {
            hash = (hash ^ text.charAt(i)) * 0x100000001b3L;
        }
        return Long.toHexString(hash);
    }
}

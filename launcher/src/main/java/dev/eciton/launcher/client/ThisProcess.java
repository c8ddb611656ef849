package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Folders;
import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Request;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Describes this process to a daemon. */
final class ThisProcess {
    /** What the JVM, the C library or the start script reads once, so that no daemon can take it on later. */
    private static final List<String> READ_AT_START = List.of(
            "ANT_OPTS",
            "ECITON_OPTS",
            "JAVA_TOOL_OPTIONS",
            "JDK_JAVA_OPTIONS",
            "_JAVA_OPTIONS",
            "PATH",
            "TZ",
            "DISPLAY",
            "LD_LIBRARY_PATH",
            "LD_PRELOAD",
            "DYLD_LIBRARY_PATH");

    /** System properties in which clients differ, and which the daemon follows or has no use for. */
    private static final List<String> PER_CLIENT = List.of(
            "user.dir",
            "sun.java.command",
            "java.vm.info",
            "java.vm.compressedOopsMode",
            "stdin.encoding",
            "stdout.encoding",
            "stderr.encoding",
            "sun.stdout.encoding",
            "sun.stderr.encoding");

    private final Host host;
    private final String status = Folders.read(new File("/proc/self/status"));

    ThisProcess(Host host) {
        this.host = host;
    }

    Request request(List<String> arguments) {
        String umask = host.umask();
        return new Request(
                identity(),
                arguments,
                host.environment(),
                System.getProperty("user.dir"),
                umask == null ? status("Umask") : umask,
                host.terminal());
    }

    /** Whether a file's owner is this process's user. One without a name goes by number. */
    boolean isUser(String owner) {
        return owner.equals(System.getProperty("user.name")) || status("Uid").startsWith(owner + "\t");
    }

    private Map<String, String> identity() {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put(Request.DISTRIBUTION, host.home().getPath());
        identity.put(Request.REVISION, host.fingerprint());
        identity.put("JDK", System.getProperty("java.home") + " " + System.getProperty("java.vm.version"));
        for (String name : READ_AT_START) {
            // A hash, since a daemon's identity stands on its command line for all users to see.
            identity.put(
                    name,
                    Integer.toHexString(
                            host.environment().getOrDefault(name, "").hashCode()));
        }
        identity.put("locale", Locale.getDefault() + " " + System.getProperty("sun.jnu.encoding"));
        identity.put("groups", status("Gid") + " " + status("Groups"));
        identity.put("processors", status("Cpus_allowed_list"));
        identity.put(
                "resource limits",
                Integer.toHexString(Folders.read(new File("/proc/self/limits")).hashCode()));
        identity.put("system properties", Long.toHexString(hashOfProperties()));
        return identity;
    }

    private static long hashOfProperties() {
        long hash = 0;
        for (Map.Entry<Object, Object> property : System.getProperties().entrySet()) {
            if (!PER_CLIENT.contains(property.getKey().toString())) {
                hash += (long) property.getKey().hashCode()
                        * (property.getValue().hashCode() + 1L);
            }
        }
        return hash;
    }

    private String status(String key) {
        int start = status.indexOf("\n" + key + ":");
        return start < 0
                ? ""
                : status.substring(start + key.length() + 2, status.indexOf('\n', start + 1))
                        .trim();
    }
}

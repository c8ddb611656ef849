package dev.eciton.launcher.client;

import dev.eciton.launcher.host.Host;
import dev.eciton.protocol.Facts;
import dev.eciton.protocol.ProcessFolder;
import dev.eciton.protocol.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Describes this process to a daemon. */
final class ThisProcess {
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
    private final ProcessFolder self = ProcessFolder.self();

    ThisProcess(Host host) {
        this.host = host;
    }

    Request request(List<String> arguments) {
        Map<String, String> facts = new HashMap<>(host.facts());
        facts.put(Facts.STAT, self.stat());
        facts.put(Facts.PID_NAMESPACE, self.pidNamespace());
        facts.put(Facts.JDK, System.getProperty("java.home"));
        facts.put(Facts.PROPERTIES, Long.toHexString(hashOfProperties()));
        String umask = host.umask();
        return new Request(
                Map.of(Request.DISTRIBUTION, host.home().getPath()),
                arguments,
                host.environment(),
                System.getProperty("user.dir"),
                umask == null ? self.status("Umask") : umask,
                host.terminal(),
                facts);
    }

    /** Whether a file's owner is this process's user. One without a name goes by number. */
    boolean isUser(String owner) {
        return owner.equals(System.getProperty("user.name"))
                || self.status("Uid").startsWith(owner + "\t");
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
}

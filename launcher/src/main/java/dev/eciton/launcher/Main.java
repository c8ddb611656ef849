package dev.eciton.launcher;

import dev.eciton.launcher.archive.Training;
import dev.eciton.launcher.client.Client;
import dev.eciton.launcher.client.Daemons;
import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** What {@code bin/eciton} starts. It decides where a command line runs. */
public final class Main {
    private static final List<String> JVM_OPTIONS =
            List.of("ANT_OPTS", "ECITON_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    /** Options that tie something outside to one JVM: a debugger, a profiler, a coverage agent, a port. */
    private static final List<String> ATTACHMENTS =
            List.of("-agentlib:", "-agentpath:", "-javaagent:", "-Xrun", "jmxremote", "StartFlightRecording");

    private Main() {}

    public static void main(String[] args) throws InterruptedException {
        int code;
        try {
            code = run(new Host(), List.of(args));
        } catch (LaunchException | IOException e) {
            System.err.println("eciton: " + e.getMessage());
            code = 1;
        }
        System.exit(code);
    }

    private static int run(Host host, List<String> arguments) throws IOException, InterruptedException {
        if (arguments.indexOf(Daemons.SERVE) == 0) {
            InProcess.serve(host, arguments.subList(1, arguments.size()));
        } else if (arguments.indexOf(Training.FLAG) == 0) {
            Training.run(host);
        } else if (arguments.contains("--stop")) {
            Daemons.stop(host);
        } else if (arguments.contains("--status")) {
            Daemons.status(host);
        } else {
            return build(host, arguments);
        }
        return 0;
    }

    private static int build(Host host, List<String> arguments) {
        if (arguments.contains("-autoproxy")) {
            System.setProperty("java.net.useSystemProxies", "true");
        } else if (!arguments.contains("--no-daemon") && !arguments.contains("--shell") && !hasAttachment(host)) {
            OptionalInt code = new Client(host, arguments).run();
            if (code.isPresent()) {
                // A client has nothing to clear up, and an orderly exit would cost every build time.
                Runtime.getRuntime().halt(code.getAsInt());
            }
        }
        return InProcess.build(host, arguments);
    }

    private static boolean hasAttachment(Host host) {
        for (String variable : JVM_OPTIONS) {
            for (String option : ATTACHMENTS) {
                if (host.environment().getOrDefault(variable, "").contains(option)) {
                    return true;
                }
            }
        }
        return false;
    }
}

package dev.eciton.launcher;

import dev.eciton.launcher.archive.Training;
import dev.eciton.launcher.client.Client;
import dev.eciton.launcher.client.Daemons;
import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import dev.eciton.protocol.Identity;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** What {@code bin/eciton} starts. It decides where a command line runs. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int code = 1;
        try {
            code = run(new Host(), List.of(args));
        } catch (LaunchException | IOException e) {
            System.err.println("eciton: " + e.getMessage());
        } catch (InterruptedException | RuntimeException | Error e) {
            System.err.println("eciton: could not go on, because of a fault of its own or of the JVM's:");
            e.printStackTrace();
        } finally {
            // The framework's threads would keep the JVM alive.
            System.exit(code);
        }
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
        } else if (!Identity.needsOwnProcess(arguments, String.join(" ", host.options()), host.environment())) {
            OptionalInt code = new Client(host, arguments).run();
            if (code.isPresent()) {
                // A client has nothing to clear up, and an orderly exit would cost every build time.
                Runtime.getRuntime().halt(code.getAsInt());
            }
        }
        return InProcess.build(host, arguments);
    }
}

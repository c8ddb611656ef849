package dev.eciton.launcher;

import dev.eciton.launcher.host.Host;
import dev.eciton.launcher.host.LaunchException;
import java.util.List;

/** What {@code bin/eciton} starts. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        try {
            List<String> arguments = List.of(args);
            if (arguments.contains("-autoproxy")) {
                System.setProperty("java.net.useSystemProxies", "true");
            }
            InProcess process = new InProcess(new Host());
            int code = process.build(arguments);
            if (!process.signalled()) {
                System.exit(code);
            }
        } catch (LaunchException e) {
            System.err.println("eciton: " + e.getMessage());
            System.exit(1);
        }
    }
}

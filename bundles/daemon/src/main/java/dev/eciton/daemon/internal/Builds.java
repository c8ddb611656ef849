package dev.eciton.daemon.internal;

import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Exit;
import dev.eciton.cli.Invocation;
import dev.eciton.protocol.Request;
import dev.eciton.protocol.Slot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs a client's command line as a process of its own would, and clears up after it. */
final class Builds {
    private static final String JAVA_COMMAND = "sun.java.command";

    private final CommandLine commandLine;
    private final Slot slot;
    private final Memory memory = new Memory();
    private volatile List<ProcessHandle> survivors = List.of();

    Builds(CommandLine commandLine, Slot slot) {
        this.commandLine = commandLine;
        this.slot = slot;
    }

    /**
     * Runs a build on the calling thread, and gives its exit code.
     *
     * @param retire told why, if the JVM is no longer as good as new
     */
    int run(Request request, Conversation client, Consumer<String> retire) throws IOException {
        try (StrayOutput stray = new StrayOutput(slot)) {
            JvmState before = new JvmState();
            ExitWork exitWork = new ExitWork();
            String mainClass = System.getProperty(JAVA_COMMAND, "").split(" ", 2)[0];
            System.setProperty(JAVA_COMMAND, (mainClass + " " + String.join(" ", request.arguments())).strip());
            client.begin(stray, this::children);
            try {
                Exit exit = commandLine.run(new Invocation(
                        request.arguments(),
                        Path.of(request.workingDir()),
                        request.environment(),
                        client.in(),
                        client.out(),
                        client.err(),
                        request.terminal()));
                if (exit.leftThreads()) {
                    retire.accept("a build left threads behind");
                }
                return exit.code();
            } catch (RuntimeException | Error e) {
                retire.accept("a build broke off with " + e);
                e.printStackTrace(client.err());
                return 1;
            } finally {
                client.buildEnded();
                if (exitWork.perform()) {
                    retire.accept("a build added a shutdown hook");
                }
                client.endOutput();
                before.restore();
                if (memory.isHeapShort()) {
                    retire.accept("it is short of memory");
                }
            }
        }
    }

    /** Remembers the processes that were meant to outlive their build, so that cancelling a later one spares them. */
    void noteSurvivors() {
        survivors = ProcessHandle.current().children().toList();
    }

    private List<ProcessHandle> children() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !survivors.contains(child))
                .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                .toList();
    }
}

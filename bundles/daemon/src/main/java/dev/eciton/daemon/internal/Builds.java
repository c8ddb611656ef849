package dev.eciton.daemon.internal;

import dev.eciton.cli.CommandLine;
import dev.eciton.cli.Exit;
import dev.eciton.cli.Invocation;
import dev.eciton.daemon.internal.jvm.Threads;
import dev.eciton.daemon.internal.leftover.Leftovers;
import java.io.BufferedInputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a command line as a process of its own would, and clears up after it. */
final class Builds {
    private static final String JAVA_COMMAND = "sun.java.command";

    private final CommandLine commandLine;
    private final Leftovers leftovers;
    private volatile List<ProcessHandle> survivors = List.of();

    /** An exit code, and the reasons, if any, why the JVM is no longer as good as new. */
    record Outcome(int code, List<String> reasons) {}

    Builds(CommandLine commandLine, Leftovers leftovers) {
        this.commandLine = commandLine;
        this.leftovers = leftovers;
    }

    /**
     * Runs a build on the calling thread.
     *
     * @param ended called when the build is over, before it is cleared up
     */
    Outcome run(Invocation invocation, Runnable ended) {
        List<String> reasons = new ArrayList<>();
        leftovers.begin();
        String mainClass = System.getProperty(JAVA_COMMAND, "").split(" ", 2)[0];
        System.setProperty(JAVA_COMMAND, (mainClass + " " + String.join(" ", invocation.arguments())).strip());
        System.setIn(new BufferedInputStream(invocation.in()));
        leftovers.watchProperties();
        Exit exit = new Exit(1, false);
        try {
            exit = commandLine.run(invocation);
        } catch (RuntimeException | Error e) {
            reasons.add("a build broke off with " + e);
            e.printStackTrace(invocation.err());
        } finally {
            ended.run();
        }
        boolean leftThreads = exit.leftThreads();
        reasons.addAll(guarded(() -> {
            warnOfLateProperties(invocation.err());
            return leftovers.clearUp(leftThreads);
        }));
        return new Outcome(exit.code(), reasons);
    }

    /** The reasons against the JVM that take longer to find. See {@link Leftovers#prove}. */
    List<String> prove(BooleanSupplier unhurried) {
        return guarded(() -> leftovers.prove(unhurried));
    }

    /** Whether the process is no longer confined as it was at its start. */
    boolean hasChangedTheProcess() {
        return leftovers.processChange().isPresent();
    }

    /** Remembers the processes that were meant to outlive their build, so that cancelling a later one spares them. */
    void noteSurvivors() {
        survivors =
                Threads.hadChildrenLately() ? ProcessHandle.current().children().toList() : List.of();
    }

    /** The running build's processes. */
    List<ProcessHandle> children() {
        return ProcessHandle.current()
                .children()
                .filter(child -> !survivors.contains(child))
                .flatMap(child -> Stream.concat(Stream.of(child), child.descendants()))
                .toList();
    }

    private void warnOfLateProperties(PrintStream err) {
        for (String key : leftovers.propertiesSetTooLate()) {
            err.println(
                    "eciton: the build set the system property " + key + ", which the JDK reads once, and this daemon's"
                            + " had read it before. If the setting matters, build again: a new daemon will take it.");
        }
    }

    /** A JVM that has run out of memory can fail anywhere. */
    private static List<String> guarded(Supplier<List<String>> check) {
        try {
            return check.get();
        } catch (RuntimeException | Error e) {
            return List.of("it could not be checked after a build: " + e);
        }
    }
}

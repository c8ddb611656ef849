package dev.eciton.itests.effects;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs Eciton under strace, and sets the files that each task touched against those that it recorded. */
final class Trace {
    private final Path own;
    private final Path watched;

    /** What a trace shows of the tasks whose effects are complete. */
    record Findings(int tasks, int touches, List<String> unrecorded) {}

    /**
     * Prepares a trace.
     *
     * @param own a folder for its own files
     * @param watched the build's working folder; only files below it count
     * @param more classes for the build, beside the listener
     */
    Trace(Path own, Path watched, Class<?>... more) throws IOException {
        this.own = Files.createDirectories(own);
        this.watched = Files.createDirectories(watched).toRealPath();
        install(MarkingListener.class);
        install(MarkingListener.Join.class);
        for (Class<?> type : more) {
            install(type);
        }
        Files.writeString(own.resolve("eciton"), """
                #!/bin/sh
                exec strace -f -qq -y -xx --seccomp-bpf -e trace=%%file,%%process -e signal=none -o '%s' \\
                  '%s' "$@" --no-cache -lib '%s' -listener %s
                """.formatted(
                        own.resolve("trace"),
                        Locations.distribution().resolve("bin/eciton"),
                        own.resolve("lib"),
                        MarkingListener.class.getName()));
        Files.setPosixFilePermissions(own.resolve("eciton"), PosixFilePermissions.fromString("rwx------"));
    }

    private void install(Class<?> type) throws IOException {
        String name = type.getName().replace('.', '/') + ".class";
        Path file = own.resolve("lib").resolve(name);
        Files.createDirectories(file.getParent());
        try (InputStream in = type.getClassLoader().getResourceAsStream(name)) {
            Files.copy(in, file);
        }
    }

    /** It runs without the output cache, so that every task does its own work. */
    Eciton eciton() {
        return Eciton.in(watched)
                .script(own.resolve("eciton"))
                .env("LC_ALL", "C.UTF-8")
                .env(MarkingListener.OUTPUT_VARIABLE, own.resolve("effects").toString());
    }

    /** Reads the trace of a run that has ended. */
    Findings findings() throws IOException {
        Map<String, TracedTask> tasks = new LinkedHashMap<>();
        for (String line : Files.readAllLines(own.resolve("effects"))) {
            String[] fact = line.split(" ", 3);
            tasks.computeIfAbsent(fact[0], number -> new TracedTask())
                    .learn(fact[1], URLDecoder.decode(fact[2], StandardCharsets.UTF_8));
        }
        assign(SystemCall.read(own.resolve("trace"), watched), tasks);
        int touches = 0;
        Set<String> unrecorded = new LinkedHashSet<>();
        for (TracedTask task : tasks.values()) {
            for (Touch touch : task.isComplete() ? task.touches() : Set.<Touch>of()) {
                if (touch.file().startsWith(watched)) {
                    touches++;
                    if (!task.hasRecorded(touch)) {
                        unrecorded.add(task.toString().replace(watched + "/", "") + " " + touch.kind() + " "
                                + watched.relativize(touch.file()));
                    }
                }
            }
        }
        return new Findings(tasks.size(), touches, List.copyOf(unrecorded));
    }

    /**
     * Gives each call to the innermost task of its thread. A thread that runs no task works for the thread that started
     * it. Programs are left out, and so are the threads that a task with gaps has started.
     */
    private static void assign(List<SystemCall> calls, Map<String, TracedTask> tasks) {
        Map<Integer, Integer> starters = new HashMap<>();
        for (SystemCall call : calls) {
            if (startsThread(call)) {
                starters.put(Integer.valueOf(call.result()), call.thread());
            }
        }
        Map<Integer, Deque<TracedTask>> running = new HashMap<>();
        Set<Integer> foreign = new HashSet<>();
        for (SystemCall call : calls) {
            Path file = call.files().isEmpty() ? null : call.files().get(0);
            if (file != null && file.startsWith(MarkingListener.MARKS)) {
                follow(file, tasks, running.computeIfAbsent(call.thread(), thread -> new ArrayDeque<>()));
            } else if (call.name().equals("execve") && !running.isEmpty()) {
                foreign.add(call.thread());
            } else {
                Integer thread = call.thread();
                while (thread != null
                        && !foreign.contains(thread)
                        && running.getOrDefault(thread, new ArrayDeque<>()).isEmpty()) {
                    thread = starters.get(thread);
                }
                if (thread != null
                        && running.containsKey(thread)
                        && !running.get(thread).isEmpty()) {
                    TracedTask task = running.get(thread).peek();
                    task.saw(call);
                    if (!task.isComplete() && startsThread(call)) {
                        foreign.add(Integer.valueOf(call.result()));
                    }
                }
            }
        }
    }

    private static boolean startsThread(SystemCall call) {
        return call.name().matches("clone3?|v?fork") && call.result().matches("\\d+");
    }

    private static void follow(Path mark, Map<String, TracedTask> tasks, Deque<TracedTask> running) {
        TracedTask task = tasks.get(mark.getFileName().toString());
        if (task != null && mark.getParent().endsWith("start")) {
            running.push(task);
        } else {
            running.remove(task);
        }
    }
}

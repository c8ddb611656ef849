package dev.eciton.tools.internal.watch;

import dev.eciton.api.BuildEvent;
import dev.eciton.api.BuildListener;
import dev.eciton.api.Task;
import dev.eciton.api.engine.FileObserver;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one build did with files: how it found what it read, and when it wrote, or may have. Thread-safe. */
final class Trace implements FileObserver, BuildListener {
    /** The classes that report all that they write. Those that run programs cannot. */
    private static final Pattern CANDID = Pattern.compile(
            "dev\\.eciton\\.(?!engine\\.internal\\.run\\.BeanTask)(engine|types|antunit|tasks\\.(core|files|text|archives))\\..*");
    /** The file system's clock runs up to a tick behind the JVM's. */
    private static final long TICK_MILLIS = 20;

    private final Checksums checksums;
    private final Set<Path> read = new HashSet<>();
    private final Set<Path> named = new HashSet<>();
    private final Set<Path> forgotten = new HashSet<>();
    private final Map<Path, Version> found = new HashMap<>();
    private final Map<Path, Instant> writtenUntil = new HashMap<>();
    private final Map<Thread, Deque<Running>> running = new HashMap<>();
    private final List<Period> opaque = new ArrayList<>();

    /** A file as the build first met it. */
    record Version(Stamp stamp, OptionalLong checksum) {}

    private record Period(Instant from, Instant to) {}

    private record Running(Task task, Instant since, List<Path> written) {
        boolean isOpaque() {
            return !CANDID.matcher(task.getClass().getName()).matches();
        }
    }

    Trace(Checksums checksums) {
        this.checksums = checksums;
    }

    @Override
    public synchronized void read(Path file) {
        Path path = file.normalize();
        if (!isRead(path)) {
            Stamp.walk(path, this::meet);
            read.add(path);
        }
    }

    @Override
    public synchronized void named(Path file) {
        Path path = file.normalize();
        Running current = current();
        if (current != null && isForeignInput(path, current.task())) {
            read(path);
            return;
        }
        Stamp stamp = Stamp.of(path);
        if (stamp != null) {
            meet(path, stamp);
        }
        named.add(path);
    }

    /** A library's task need not report what it reads, so a folder of the project that it names counts as read. */
    private static boolean isForeignInput(Path path, Task task) {
        return !task.getClass().getName().startsWith("dev.eciton.")
                && path.startsWith(task.getProject().getBaseDir().toPath());
    }

    private void meet(Path path, Stamp stamp) {
        if (!named.contains(path) && !isRead(path)) {
            found.put(path, new Version(stamp, checksums.of(path, stamp)));
        }
    }

    /** A report may come before the writing, so it holds until its task ends, or else the build. */
    @Override
    public synchronized void written(Path file) {
        Path path = file.normalize();
        writtenUntil.put(path, Instant.MAX);
        Running current = current();
        if (current != null) {
            current.written().add(path);
        }
    }

    @Override
    public synchronized void taskStarted(BuildEvent event) {
        Task task = event.getTask();
        if (task != null) {
            running.computeIfAbsent(event.getThread(), key -> new ArrayDeque<>())
                    .push(new Running(task, Instant.now().minusMillis(TICK_MILLIS), new ArrayList<>()));
        }
    }

    @Override
    public synchronized void taskFinished(BuildEvent event) {
        Deque<Running> stack = running.get(event.getThread());
        Running ended = stack == null ? null : stack.poll();
        if (ended != null) {
            Instant now = Instant.now();
            ended.written().forEach(path -> writtenUntil.put(path, now));
            if (ended.isOpaque()) {
                opaque.add(new Period(ended.since(), now));
            }
        }
    }

    /** Notes that the build and its log are over. */
    synchronized void finish() {
        Instant now = Instant.now();
        writtenUntil.replaceAll((path, until) -> until.isAfter(now) ? now : until);
        named.removeIf(path -> isRead(path) || writtenUntil.containsKey(path));
        found.keySet().removeIf(path -> !named.contains(path) && !isRead(path));
        read.removeIf(path -> isRead(path.getParent()));
        running.clear();
    }

    /** The build's inputs as they are now. */
    synchronized Map<Path, Stamp> look() {
        Map<Path, Stamp> stamps = new HashMap<>();
        read.forEach(root -> Stamp.walk(root, stamps::put));
        named.forEach(path -> stamps.computeIfAbsent(path, Stamp::of));
        stamps.keySet().removeAll(forgotten);
        return stamps;
    }

    /** Of the files that have changed since the build met them, takes some out of a look and out of all later ones. */
    synchronized void forgetChanged(Map<Path, Stamp> look, Predicate<Path> which) {
        found.forEach((file, version) -> {
            if (!Stamp.same(version.stamp(), look.get(file)) && which.test(file)) {
                forgotten.add(file);
            }
        });
        found.keySet().removeAll(forgotten);
        look.keySet().removeAll(forgotten);
    }

    /** The build's inputs as it first met them. */
    synchronized Map<Path, Version> found() {
        return Map.copyOf(found);
    }

    /** Whether the build reported writing a file, no earlier than its last change. */
    synchronized boolean wrote(Path file, Optional<Instant> changed) {
        for (Path path = file; path != null; path = path.getParent()) {
            Instant until = writtenUntil.get(path);
            if (until != null && !changed.orElse(until).isAfter(until)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a task that does not report what it writes was running. */
    synchronized boolean wasOpaqueAt(Instant time) {
        return opaque.stream().anyMatch(period -> !time.isBefore(period.from()) && !time.isAfter(period.to()));
    }

    private @Nullable Running current() {
        Deque<Running> stack = running.get(Thread.currentThread());
        return stack == null ? null : stack.peek();
    }

    private boolean isRead(@Nullable Path file) {
        for (Path path = file; path != null; path = path.getParent()) {
            if (read.contains(path)) {
                return true;
            }
        }
        return false;
    }
}

package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.tasks.java.jvm.ClassArchive;
import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.process.LogStream;
import dev.eciton.tasks.test.internal.result.Transcript;
import dev.eciton.tasks.test.internal.select.ClassPathIndex;
import dev.eciton.tasks.test.runner.Request;
import dev.eciton.tasks.test.runner.Runner;
import dev.eciton.tasks.test.runner.Selection;
import dev.eciton.types.Commandline;
import dev.eciton.types.io.Bulk;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.io.FileUtils;
import dev.eciton.types.state.Digest;
import dev.eciton.types.state.FileDigests;
import dev.eciton.types.state.FileStamp;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each run a fresh JVM. One that is started ahead waits, having loaded nothing of the tests'. Thread-safe. */
final class ForkedHost implements Host {
    /** The variables of the build's environment that count as settings. */
    private static final List<String> SETTINGS = List.of("LANG", "LC_ALL", "LC_CTYPE", "TZ");

    private static final Pattern OTHER_CLASSES = Pattern.compile(
            "@.*|-p|-cp|-classpath|--class-path.*|--(upgrade-)?module-path.*|--patch-module.*|-Xbootclasspath.*|-XX:VMOptionsFile=.*"
                    + "|-Djava\\.(system\\.class\\.loader|ext\\.dirs|endorsed\\.dirs).*");

    /** A class of each part of JUnit 4. Where their jars lead, running it loads nothing else of the class path. */
    private static final List<String> JUNIT_4 =
            List.of(BuildClassPath.JUNIT, "org/junit/Test.class", "org/hamcrest/SelfDescribing.class");

    /** The last JDK whose class loader the runner is known to put in order. */
    private static final int LAST_KNOWN_JDK = 25;

    private static final int FIRST_THAT_NEEDS_OPENING = 24;

    /** A test may write faster than its output is logged. Its time limit is looked at between two polls. */
    private static final int MOST_PER_POLL = 256 * 1024;

    private final Task task;
    private final Setup.Forked setup;
    private final List<String> options;
    private final List<String> allOptions;
    private final Supplier<List<String>> classPath;
    private final ClassPathIndex index;
    private final Supplier<Path> scratch;
    private final List<String> leading = new ArrayList<>();
    private final boolean quick;
    private final boolean archived;
    private final boolean rehearses;
    private final Queue<Fork> ahead = new ConcurrentLinkedQueue<>();

    /** A JVM, the folder of its request and events, and what it was started with. */
    private record Fork(
            ChildProcess.Started process, Path folder, List<Object> premises, Optional<ClassArchive.Use> archive) {}

    ForkedHost(
            Task task,
            Setup.Forked setup,
            List<String> given,
            Supplier<List<String>> classPath,
            ClassPathIndex index,
            Supplier<Path> scratch)
            throws IOException {
        this.task = task;
        this.setup = setup;
        this.classPath = classPath;
        this.index = index;
        this.scratch = scratch;
        int version = setup.jvm().version();
        options = new ArrayList<>(given);
        if (version >= FIRST_THAT_NEEDS_OPENING) {
            options.add("--add-opens=java.base/jdk.internal.loader=ALL-UNNAMED");
        }
        allOptions = Jvm.allOptions(options, environment());
        quick = version > 0 && Jvm.arePlain(allOptions) && ClassArchive.isAllowed(task.getProject());
        archived = quick && setup.jvm().isOwn() && version <= LAST_KNOWN_JDK;
        leading.add(RunnerJar.locate(task.getProject().getBuild(), scratch).toString());
        if (archived) {
            index.movableJars(BuildClassPath.FRAMEWORKS).forEach(jar -> leading.add(jar.toString()));
        }
        rehearses = index.find(BuildClassPath.LAUNCHER).isEmpty()
                && JUNIT_4.stream()
                        .allMatch(name -> index.find(name)
                                .filter(jar -> leading.contains(jar.toString()))
                                .isPresent());
    }

    private Map<String, String> environment() {
        Map<String, String> all = new HashMap<>(
                setup.newEnvironment() && !setup.variables().isEmpty()
                        ? Map.of()
                        : task.getProject().getBuild().getEnvironment());
        all.putAll(setup.variables());
        return all;
    }

    @Override
    public Digest settings() {
        Digest.Builder all = Digest.builder()
                .add(List.of(
                                setup.jvm()
                                        .identity(task.getProject().getBuild().getEnvironment(), setup.dir()),
                                setup.dir(),
                                setup.variables(),
                                setup.newEnvironment(),
                                setup.timeoutMillis(),
                                allOptions,
                                classPath.get())
                        .toString());
        Map<String, String> environment = environment();
        SETTINGS.forEach(name -> all.add(environment.get(name)));
        // What comes from the archive or from an agent's jar is not looked up.
        Stream<String> agents = allOptions.stream()
                .filter(option -> option.startsWith("-javaagent:"))
                .map(option -> option.replaceFirst("-javaagent:([^=]*).*", "$1"));
        for (String jar : Stream.concat(leading.stream(), agents).toList()) {
            try {
                all.add(FileDigests.of(task.getProject().getBuild())
                        .digest(FileUtils.resolveFile(setup.dir(), jar).toPath()));
            } catch (IOException missing) {
                all.add(jar);
            }
        }
        return all.build();
    }

    @Override
    public String blindSpot() {
        return allOptions.stream()
                .filter(OTHER_CLASSES.asMatchPredicate())
                .findFirst()
                .map(option -> "it loads classes through " + option)
                .orElse("");
    }

    @Override
    public void startAhead() {
        try {
            if (quick) {
                ahead.add(start(Files.createTempDirectory(scratch.get(), "fork"), true));
            }
        } catch (IOException e) {
            task.log("No JVM could be started ahead: " + e, Project.MSG_VERBOSE);
        }
    }

    /** What a JVM takes in as it starts. */
    private List<Object> premises() throws IOException {
        File dir = setup.dir();
        return List.of(
                classPath.get(), dir.isDirectory() ? FileStamp.of(dir.toPath()).inode() : 0);
    }

    private Fork start(Path folder, boolean waiting) throws IOException {
        List<Object> premises = premises();
        boolean current = index.isCurrent();
        List<String> first = current ? leading : leading.subList(0, 1);
        Optional<ClassArchive.Use> archive = archived && current
                ? ClassArchive.of(task, "tests", first, allOptions, true).map(ClassArchive::use)
                : Optional.empty();
        List<String> command = new ArrayList<>(List.of(setup.jvm().program()));
        archive.ifPresent(use -> command.addAll(use.options()));
        command.addAll(options);
        Collections.addAll(
                command,
                "-classpath",
                Stream.concat(first.stream(), classPath.get().stream())
                        .collect(Collectors.joining(File.pathSeparator)));
        Collections.addAll(
                command,
                Runner.class.getName(),
                folder.resolve("request").toString(),
                folder.resolve("events").toString(),
                Integer.toString(first.size()));
        if (rehearses && current) {
            command.add("rehearse");
        }
        if (waiting) {
            command.add("ahead");
        }
        task.log(Commandline.describeCommand(command.toArray(new String[0])), Project.MSG_VERBOSE);
        ChildProcess child =
                new ChildProcess(task, command).directory(setup.dir()).timeout(setup.timeoutMillis());
        child.environment().clear();
        child.environment().putAll(environment());
        Jvm.allowAccents(child, command);
        return new Fork(child.start(), folder, premises, archive);
    }

    @Override
    public ChildProcess.Result run(
            Request request, List<Selection> classes, Transcript transcript, Task log, Runnable launched)
            throws IOException {
        Fork waiting = ahead.poll();
        if (waiting != null
                && !(waiting.process().isAlive()
                        && index.isCurrent()
                        && waiting.premises().equals(premises()))) {
            discard(waiting);
            waiting = null;
        }
        try {
            Path folder = waiting != null
                    ? Files.createDirectories(waiting.folder())
                    : Files.createTempDirectory(Files.createDirectories(scratch.get()), "fork");
            Files.write(folder.resolve("request"), request.encode(classes));
            try (InputStream events = new FileInputStream(
                    Files.createFile(folder.resolve("events")).toFile())) {
                InputStream go = waiting == null ? null : new ByteArrayInputStream(new byte[1]);
                waiting = waiting == null ? start(folder, false) : waiting;
                ChildProcess.Result result = follow(waiting, go, events, transcript, log, launched);
                FileAccess.of(null).deleteTree(folder);
                return result;
            }
        } finally {
            if (waiting != null) {
                waiting.process().close();
                waiting.archive().ifPresent(use -> use.ended(transcript.isDone()));
            }
        }
    }

    private static ChildProcess.Result follow(
            Fork fork, @Nullable InputStream go, InputStream events, Transcript transcript, Task log, Runnable launched)
            throws IOException {
        AtomicBoolean announced = new AtomicBoolean();
        Runnable poll = () -> {
            if (!announced.getAndSet(true)) {
                launched.run();
            }
            try {
                if (events.available() > 0) {
                    transcript.write(events.readNBytes(MOST_PER_POLL));
                    transcript.settle();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        try (OutputStream out = new LogStream(log, Project.MSG_INFO, Charset.defaultCharset());
                OutputStream err = new LogStream(log, Project.MSG_WARN, Charset.defaultCharset())) {
            ChildProcess.Result result = fork.process().finish(go, out, err, poll);
            do {
                Bulk.checkInterrupted();
                poll.run();
            } while (events.available() > 0);
            return result;
        }
    }

    private static void discard(Fork fork) throws IOException {
        fork.process().close();
        fork.archive().ifPresent(use -> use.ended(false));
    }

    @Override
    public void close() throws IOException {
        for (Fork fork = ahead.poll(); fork != null; fork = ahead.poll()) {
            discard(fork);
        }
    }
}

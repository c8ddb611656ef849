package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.Build;
import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Recorder;
import dev.eciton.tasks.java.jvm.Jvm;
import dev.eciton.tasks.java.jvm.JvmOptions;
import dev.eciton.tasks.test.internal.select.ClassPathIndex;
import dev.eciton.tasks.test.internal.select.History;
import dev.eciton.tasks.test.internal.select.TestPatterns;
import dev.eciton.types.io.FileAccess;
import dev.eciton.types.state.Digest;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One execution of a task that runs tests: it chooses among the classes, runs them, and leaves nothing behind. */
public final class Session implements AutoCloseable {
    private final TestTask task;
    private final Build build;
    private final @Nullable File temporary;
    private final Ledger ledger;
    private final Map<List<String>, ClassPathIndex> indexes = new HashMap<>();
    private final IdentityHashMap<Setup, Host> hosts = new IdentityHashMap<>();
    private final Map<Host, Digest> settings = new HashMap<>();
    private final Map<ClassPathIndex, Map<String, Digest>> fingerprints = new HashMap<>();
    private @Nullable Path scratch;
    private int considered;
    private int skipped;

    /** Temporary files go into a folder, or for null into the system's. */
    public Session(TestTask task, @Nullable File temporary) {
        this.task = task;
        this.build = task.getProject().getBuild();
        this.temporary = temporary;
        this.ledger = Ledger.of(build);
        build.getRecorder().incomplete("runs tests");
    }

    public ClassPathIndex index(List<String> classPath) {
        return indexes.computeIfAbsent(classPath, entries -> new ClassPathIndex(task.getProject(), entries));
    }

    public BuildClassPath buildClassPath() {
        List<String> entries = Stream.concat(
                        build.getRuntimeClassPath().stream(),
                        task.declaration().stream().flatMap(declaration -> declaration.classPath().stream()))
                .map(Path::toString)
                .distinct()
                .toList();
        return new BuildClassPath(entries, index(entries));
    }

    /** Whether classes may be skipped. They cannot then rely on each other, and what each loads should be known. */
    public boolean skipsUnaffected() {
        return build.getOption("affected").isPresent();
    }

    /**
     * Runs batches.
     *
     * @param threads how many forked ones the build file runs at once
     */
    public void run(List<? extends Batch> batches, int threads) {
        TestPatterns.Chooser chooser = ledger.patterns()
                .among(batches.stream()
                        .flatMap(batch -> batch.classes().stream())
                        .map(test -> test.selection().className())
                        .toList());
        List<Job> jobs = new ArrayList<>();
        for (Batch batch : batches) {
            plan(batch, chooser).ifPresent(jobs::add);
        }
        if (skipsUnaffected() && considered > 0) {
            task.log("Skipped " + skipped + " of " + considered + " test classes as unaffected");
        }
        List<Job> forked = new ArrayList<>(jobs.stream().filter(Job::isForked).toList());
        int atOnce = Math.min(Math.max(threads, build.getJobs()), forked.size());
        if (atOnce == 0 || (atOnce == 1 && threads <= 1)) {
            new Workers(task, jobs).runInOrder();
            return;
        }
        if (build.getJobs() > 1) {
            Map<Job, Long> times = forked.stream().collect(Collectors.toMap(job -> job, Job::expectedMillis));
            forked.sort(Comparator.<Job, Long>comparing(times::get).reversed());
        }
        new Workers(task, jobs.stream().filter(job -> !job.isForked()).toList()).runInOrder();
        new Workers(task, forked).runAtOnce(atOnce, threads > 1);
    }

    private Optional<Job> plan(Batch batch, TestPatterns.Chooser chooser) {
        ClassPathIndex index = index(batch.setup().classPath());
        List<Job.Member> members = new ArrayList<>();
        for (TestClass test : batch.classes()) {
            chooser.narrow(test.selection(), index).ifPresent(selection -> {
                Digest all = Digest.builder()
                        .add(settings.computeIfAbsent(host(batch.setup()), Host::settings))
                        .add(batch.request().encode(List.of(test.selection())))
                        .build();
                Job.Member member =
                        new Job.Member(test, selection, new History(task.getProject(), selection.className(), all));
                if (mustRun(member, index)) {
                    members.add(member);
                }
            });
        }
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(new Job(task, batch, host(batch.setup()), index, members));
    }

    private boolean mustRun(Job.Member member, ClassPathIndex index) {
        String name = member.selection().className();
        Recorder recorder = build.getRecorder();
        if (!skipsUnaffected()) {
            return true;
        }
        considered++;
        Optional<String> reason = member.selection().isFiltered()
                ? Optional.of("--test names a part of it")
                : member.history().reasonToRun(index, fingerprints.computeIfAbsent(index, each -> new HashMap<>()));
        recorder.explain(name
                + reason.map(why -> " runs: " + why)
                        .orElse(" is skipped: it passed, and nothing that it loaded has changed"));
        if (reason.isEmpty()) {
            skipped++;
            ledger.patterns().coveredAll(name);
        }
        return reason.isPresent();
    }

    private Host host(Setup setup) {
        return hosts.computeIfAbsent(setup, each -> {
            ClassPathIndex index = index(setup.classPath());
            JvmOptions options = setup.options();
            Setup.Forked forked = setup.forked();
            try {
                if (forked != null) {
                    return new ForkedHost(
                            task, forked, options.forked(List.of()), present(setup), index, this::scratch);
                }
                Setup.Forked standIn = new Setup.Forked(new Jvm(null), build.getWorkingDir(), Map.of(), false, 0);
                return new EmbeddedHost(
                        task,
                        setup,
                        RunnerJar.locate(build, this::scratch),
                        () -> new ForkedHost(task, standIn, options.standIn(), present(setup), index, this::scratch));
            } catch (IOException e) {
                throw new BuildException("Cannot write the test runner's jar: " + e, e, task.getLocation());
            }
        });
    }

    /** The class path as it is when a JVM starts: an earlier test may have made an entry that was missing. */
    private static Supplier<List<String>> present(Setup setup) {
        List<String> missing = setup.options().namedClassPath().stream()
                .filter(entry -> !new File(entry).exists())
                .toList();
        return () -> missing.stream().anyMatch(entry -> new File(entry).exists())
                ? BuildClassPath.join(List.of(setup.options().classPath(), setup.classPath()))
                : setup.classPath();
    }

    private synchronized Path scratch() {
        try {
            if (scratch == null) {
                scratch = (temporary == null
                                ? Files.createTempDirectory("eciton-tests")
                                : Files.createTempDirectory(temporary.toPath(), "eciton-tests"))
                        .toAbsolutePath();
            }
            return scratch;
        } catch (IOException e) {
            throw new BuildException("Cannot make a temporary folder for the tests: " + e, e, task.getLocation());
        }
    }

    @Override
    public void close() {
        List<Closeable> all = new ArrayList<>(hosts.values());
        all.addAll(indexes.values());
        Path folder = scratch;
        if (folder != null) {
            all.add(() -> FileAccess.of(null).deleteTree(folder));
        }
        for (Closeable each : all) {
            try {
                each.close();
            } catch (IOException e) {
                task.log("Cleaning up after the tests: " + e, Project.MSG_WARN);
            }
        }
    }
}

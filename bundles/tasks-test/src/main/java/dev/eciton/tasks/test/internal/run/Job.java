package dev.eciton.tasks.test.internal.run;

import dev.eciton.api.BuildException;
import dev.eciton.api.Project;
import dev.eciton.api.Task;
import dev.eciton.api.tests.TestProgress;
import dev.eciton.tasks.process.ChildProcess;
import dev.eciton.tasks.process.LogStream;
import dev.eciton.tasks.test.internal.result.Case;
import dev.eciton.tasks.test.internal.result.ClassResult;
import dev.eciton.tasks.test.internal.result.Transcript;
import dev.eciton.tasks.test.internal.select.ClassPathIndex;
import dev.eciton.tasks.test.internal.select.History;
import dev.eciton.tasks.test.runner.Event;
import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Selection;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes of a batch that are to run, and their one run. */
final class Job implements Transcript.Observer {
    private final Batch batch;
    private final Host host;
    private final ClassPathIndex index;
    private final List<Member> members;
    private final Ledger ledger;
    private final Transcript transcript;
    private Task log;
    private int thread;
    private @Nullable Reporter reporter;
    private final Map<Boolean, OutputStream> shown = new HashMap<>();
    private boolean failures;
    private boolean errors;

    /** A class, and the part of it that is to run. */
    record Member(TestClass test, Selection selection, History history) {}

    Job(Task task, Batch batch, Host host, ClassPathIndex index, List<Member> members) {
        this.log = task;
        this.batch = batch;
        this.host = host;
        this.index = index;
        this.members = members;
        this.ledger = Ledger.of(task.getProject().getBuild());
        this.transcript = new Transcript(
                members.stream().map(member -> member.selection().className()).toList(), this);
    }

    Batch batch() {
        return batch;
    }

    Host host() {
        return host;
    }

    boolean isForked() {
        return batch.setup().forked() != null;
    }

    long expectedMillis() {
        return members.stream().mapToLong(member -> member.history().millis()).sum();
    }

    Batch.Verdict run(Task messages, int threadNumber, Runnable launched) {
        log = messages;
        thread = threadNumber;
        try (transcript) {
            ChildProcess.Result ending = host.run(
                    batch.request(), members.stream().map(Member::selection).toList(), transcript, log, launched);
            transcript.settle();
            flushShown();
            Crash crash = transcript.isDone() && !ending.timedOut() ? null : crashed(ending);
            return new Batch.Verdict(failures, errors || crash != null, crash);
        } catch (IOException | UncheckedIOException e) {
            throw new BuildException(
                    "Cannot run or report " + member().selection().className() + ": " + e.getMessage(),
                    e,
                    log.getLocation());
        }
    }

    private Member member() {
        return members.get(Math.min(transcript.position(), members.size() - 1));
    }

    private Crash crashed(ChildProcess.Result ending) throws IOException {
        Member culprit = member();
        String name = culprit.selection().className();
        Optional<Case> test = transcript.current().stream()
                .flatMap(result -> result.cases().stream())
                .filter(each -> each.role().isTest() && each.hasStarted())
                .reduce((earlier, later) -> later);
        List<Member> unfinished = members.subList(members.indexOf(culprit), members.size());
        unfinished.forEach(member -> member.history().doubt(History.ENDED_EARLY));
        String what = ending.timedOut() ? "ran out of time" : "exited with status " + ending.exitCode();
        ledger.crashed(name, test, "The JVM " + what);
        Crash crash = new Crash(
                ending,
                culprit.test(),
                transcript.current().isPresent(),
                test.map(Case::name).orElse(transcript.hasHeard() ? "BeforeFirstTest" : null),
                members.get(members.size() - 1).test());
        batch.crashed(crash, log, thread);
        if (members.size() > 1) {
            log.log(
                    "The JVM " + what + " in " + name + ", and " + (unfinished.size() - 1)
                            + " classes after that one did not run.",
                    Project.MSG_WARN);
        }
        return crash;
    }

    @Override
    public void leftOut(List<String> tests) {
        ledger.patterns().passedOver(tests);
        if (!member().selection().isFiltered() && transcript.lookups().isPresent()) {
            // It holds no tests, and will hold none while what it loaded stays the same.
            remember(0, host.blindSpot());
        }
    }

    @Override
    public void began(ClassResult result) {
        reporter = member().test().reporter(log, thread);
        reporter.began(result.name());
    }

    @Override
    public void happened(Event event, ClassResult result, @Nullable Case subject) {
        if (event == Event.FINISH && subject != null && subject.role().isTest()) {
            TestProgress.of(log.getProject().getBuild()).count(subject.hasFailed());
        }
        Objects.requireNonNull(reporter).happened(event, result, subject);
    }

    @Override
    public boolean wrote(byte[] bytes, boolean error, Charset charset) throws IOException {
        if (reporter == null || reporter.shows(error)) {
            shown.computeIfAbsent(
                            error, each -> new LogStream(log, error ? Project.MSG_WARN : Project.MSG_INFO, charset))
                    .write(bytes);
        }
        return reporter != null && reporter.keeps(error);
    }

    private void flushShown() throws IOException {
        for (OutputStream stream : shown.values()) {
            stream.close();
        }
        shown.clear();
    }

    @Override
    public void ended(ClassResult result) throws IOException {
        failures |= result.count(Outcome.FAILURE) > 0;
        errors |= result.count(Outcome.ERROR) > 0;
        History history = member().history();
        boolean whole = !member().selection().isFiltered();
        String doubt = result.hasFailed()
                ? History.FAILED
                : !whole
                        ? History.IN_PART
                        : transcript.lookups().isEmpty() ? "its JVM does not tell what it loads" : host.blindSpot();
        remember(whole ? result.millis() : history.millis(), doubt);
        ledger.add(result);
        flushShown();
        Objects.requireNonNull(reporter).ended(result);
    }

    private void remember(long millis, String doubt) {
        member().history().ran(millis, doubt, transcript.lookups().orElse(Set.of()), index, transcript.since());
    }
}

package dev.eciton.tasks.test.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells what becomes of the cases of one class. Thread-safe. */
final class Journal {
    /** Stands for the case of a class that could not be prepared. */
    static final int NO_CASE = -1;

    private final EventWriter events;
    private final boolean filterTrace;
    private final List<String> classNames = new ArrayList<>();
    private final Map<Integer, Long> started = new HashMap<>();
    private boolean failures;
    private boolean errors;
    private long skipped;

    Journal(EventWriter events, boolean filterTrace) {
        this.events = events;
        this.filterTrace = filterTrace;
    }

    void planned(long tests) {
        events.send(Event.PLANNED, tests);
    }

    /** Announces a case, and gives its number. */
    synchronized int add(Role role, String className, String name, String label, @Nullable String method, int owner) {
        events.send(Event.CASE, role, className, name, label, method, owner);
        classNames.add(className);
        return classNames.size() - 1;
    }

    synchronized void start(int number) {
        events.send(Event.START, number);
        started.put(number, System.nanoTime());
    }

    synchronized void finish(int number) {
        Long start = started.remove(number);
        events.send(Event.FINISH, number, start == null ? 0 : (System.nanoTime() - start) / 1_000_000);
    }

    synchronized void ignored(int number, @Nullable String reason, long tests) {
        skipped += tests;
        events.send(Event.PROBLEM, number, Outcome.IGNORED, Outcome.IGNORED, "", reason, "", "");
    }

    /** The problem's own methods are called outside the lock, since they are a test's code. */
    void problem(int number, Outcome outcome, Outcome counted, Throwable thrown) {
        String message = Traces.messageOf(thrown);
        String trace = Traces.of(thrown, filterTrace);
        String className;
        synchronized (this) {
            failures |= counted == Outcome.FAILURE;
            errors |= counted == Outcome.ERROR;
            className = number == NO_CASE ? "" : classNames.get(number);
        }
        events.send(
                Event.PROBLEM,
                number,
                outcome,
                counted,
                thrown.getClass().getName(),
                message,
                trace,
                Traces.placeOf(thrown, className));
    }

    synchronized long skipped() {
        return skipped;
    }

    synchronized boolean halts(Request request) {
        return request.halts(failures, errors);
    }
}

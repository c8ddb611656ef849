package dev.eciton.tasks.test.internal.result;

import dev.eciton.tasks.test.runner.Outcome;
import dev.eciton.tasks.test.runner.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A test, or something that holds tests. */
public final class Case {
    private final Role role;
    private final String className;
    private final String name;
    private final String label;
    private final @Nullable String method;
    private final @Nullable Case owner;
    final List<Problem> problems = new ArrayList<>();
    boolean started;
    long millis;

    Case(Role role, String className, String name, String label, @Nullable String method, @Nullable Case owner) {
        this.role = role;
        this.className = className;
        this.name = name;
        this.label = label;
        this.method = method;
        this.owner = owner;
    }

    public Role role() {
        return role;
    }

    public String className() {
        return className;
    }

    /** The name that XML reports have always had. */
    public String name() {
        return name;
    }

    /** How the framework shows it to a person. */
    public String label() {
        return label;
    }

    /** The method behind it, perhaps with its parameters, if that is known. */
    public @Nullable String method() {
        return method;
    }

    /** The case of its class on the JUnit Platform, which for a class is itself. */
    public @Nullable Case owner() {
        return role == Role.CLASS ? this : owner;
    }

    public List<Problem> problems() {
        return Collections.unmodifiableList(problems);
    }

    public boolean hasStarted() {
        return started;
    }

    public long millis() {
        return millis;
    }

    public boolean has(Outcome outcome) {
        return problems.stream().anyMatch(problem -> problem.counted() == outcome);
    }

    public boolean hasFailed() {
        return has(Outcome.FAILURE) || has(Outcome.ERROR);
    }
}

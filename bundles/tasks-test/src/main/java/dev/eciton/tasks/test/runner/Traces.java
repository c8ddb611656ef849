package dev.eciton.tasks.test.runner;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes what a test threw. */
final class Traces {
    private static final int DEEPEST_CAUSE = 20;

    /** The frames that {@code filtertrace} leaves out, by Ant's manual. */
    private static final List<String> NOISE = Collections.unmodifiableList(Arrays.asList(
            "junit.framework.TestCase",
            "junit.framework.TestResult",
            "junit.framework.TestSuite",
            "junit.framework.Assert.",
            "junit.swingui.TestRunner",
            "junit.awtui.TestRunner",
            "junit.textui.TestRunner",
            "java.lang.reflect.Method.invoke(",
            "sun.reflect.",
            "org.apache.tools.ant.",
            "org.junit.",
            "junit.framework.JUnit4TestAdapter"));

    private static final String FRAMEWORKS =
            "(java|javax|jdk|sun|junit|org\\.(junit|opentest4j|hamcrest|assertj))\\..*";
    private static final String RUNNER = "dev.eciton.tasks.test.runner.";

    private Traces() {}

    static @Nullable String messageOf(Throwable thrown) {
        try {
            return thrown.getMessage();
        } catch (RuntimeException e) {
            return "getMessage() threw " + e.getClass().getName();
        }
    }

    /** The stack trace, without the runner's frames and what called them. */
    static String of(Throwable thrown, boolean filter) {
        StringWriter whole = new StringWriter();
        try {
            thrown.printStackTrace(new PrintWriter(whole));
        } catch (RuntimeException e) {
            whole.write(thrown.getClass().getName());
        }
        StringBuilder kept = new StringBuilder();
        boolean inRunner = false;
        for (String line : whole.toString().split("\r?\n")) {
            String text = line.startsWith("\t") ? line.trim() : "";
            boolean frame = text.startsWith("at ");
            inRunner = frame && (inRunner || text.contains(RUNNER));
            boolean noise = frame ? isNoise(text) : text.startsWith("... ") && text.endsWith(" more");
            if (!inRunner && !(filter && noise)) {
                kept.append(line).append(System.lineSeparator());
            }
        }
        return kept.toString();
    }

    private static boolean isNoise(String frame) {
        for (String name : NOISE) {
            if (frame.contains(name)) {
                return true;
            }
        }
        return false;
    }

    /** The frame that a person looks at first: one of the test's class, or else the first that is no framework's. */
    static String placeOf(Throwable thrown, String className) {
        String fallback = "";
        Throwable cause = thrown;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            for (StackTraceElement frame : cause.getStackTrace()) {
                String owner = frame.getClassName();
                if (owner.startsWith(RUNNER)) {
                    break;
                }
                String place = owner + "." + frame.getMethodName() + "("
                        + (frame.getFileName() == null ? "Unknown Source" : frame.getFileName())
                        + (frame.getLineNumber() > 0 ? ":" + frame.getLineNumber() : "") + ")";
                if (owner.equals(className) || owner.startsWith(className + "$")) {
                    return place;
                }
                if (fallback.isEmpty() && !owner.matches(FRAMEWORKS)) {
                    fallback = place;
                }
            }
            cause = cause.getCause() == null && cause.getSuppressed().length > 0
                    ? cause.getSuppressed()[0]
                    : cause.getCause();
        }
        return fallback;
    }
}

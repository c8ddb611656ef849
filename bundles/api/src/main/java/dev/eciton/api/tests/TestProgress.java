package dev.eciton.api.tests;

import dev.eciton.api.Build;
import java.util.concurrent.atomic.AtomicInteger;

/** How many tests a build has run so far. Thread-safe. */
public final class TestProgress {
    private final AtomicInteger run = new AtomicInteger();
    private final AtomicInteger failed = new AtomicInteger();
    private volatile boolean begun;

    public static TestProgress of(Build build) {
        return build.getState(TestProgress.class, TestProgress::new);
    }

    /** Notes that a test task is at work. */
    public void begin() {
        begun = true;
    }

    public boolean hasBegun() {
        return begun;
    }

    public void count(boolean failure) {
        run.incrementAndGet();
        if (failure) {
            failed.incrementAndGet();
        }
    }

    /** Such as "12 tests, 1 failed". */
    public String describe() {
        int tests = run.get();
        int bad = failed.get();
        return tests + (tests == 1 ? " test" : " tests") + (bad == 0 ? "" : ", " + bad + " failed");
    }
}

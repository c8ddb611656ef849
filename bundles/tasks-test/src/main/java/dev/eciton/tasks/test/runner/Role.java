package dev.eciton.tasks.test.runner;

/** What a case stands for. */
public enum Role {
    TEST,
    /** A test that is a {@code TestCase} of JUnit 3. */
    TEST_CASE,
    CLASS,
    /** Anything else that holds tests. */
    CONTAINER;

    public boolean isTest() {
        return this == TEST || this == TEST_CASE;
    }
}

package dev.eciton.tasks.test.runner;

import java.util.Set;

/** The tests of one class, as a framework has found them. */
interface Plan {
    /**
     * Keeps only the tests that a selection's filters accept, and tells whether any are left.
     *
     * @param names gets the name of each test that was looked at
     */
    boolean narrow(Selection selection, Set<String> names) throws Exception;

    void run(Journal journal) throws Exception;
}

package dev.eciton.tasks.test.runner;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import junit.framework.AssertionFailedError;
import junit.framework.JUnit4TestAdapter;
import org.junit.Ignore;
import org.junit.runner.Description;
import org.junit.runner.manipulation.Filter;
import org.junit.runner.manipulation.NoTestsRemainException;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runner.notification.RunNotifier;

/** Runs tests through the API of JUnit 4, and names them as Ant does. */
final class JUnit4Plan implements Plan {
    private final org.junit.runner.Runner runner;

    private JUnit4Plan(org.junit.runner.Runner runner) {
        this.runner = runner;
    }

    static Plan of(Class<?> type, Selection selection) {
        List<String> methods = selection.methods();
        return new JUnit4Plan(
                methods == null
                        ? org.junit.runner.Request.classWithoutSuiteMethod(type).getRunner()
                        : org.junit.runner.Request.aClass(type)
                                .filterWith(new ByMethod(type, methods))
                                .getRunner());
    }

    @Override
    public boolean narrow(Selection selection, Set<String> names) {
        return narrow(runner, runner.getDescription(), selection, names);
    }

    static boolean narrowAdapter(Object adapter, Selection selection, Set<String> names) {
        return narrow(adapter, ((JUnit4TestAdapter) adapter).getDescription(), selection, names);
    }

    private static boolean narrow(Object tests, Description description, Selection selection, Set<String> names) {
        Filter filter = new ByPattern(selection, names);
        try {
            if (!filter.shouldRun(description)) {
                return false;
            }
            filter.apply(tests);
            return true;
        } catch (NoTestsRemainException e) {
            return false;
        }
    }

    @Override
    public void run(Journal journal) {
        RunNotifier notifier = new RunNotifier();
        notifier.addListener(new Listener(journal));
        journal.planned(runner.testCount());
        runner.run(notifier);
    }

    /** Keeps the tests that it accepts, and the suites that hold one. */
    private abstract static class Leaves extends Filter {
        abstract boolean accepts(Description test);

        @Override
        public boolean shouldRun(Description description) {
            for (Description child : description.getChildren()) {
                if (shouldRun(child)) {
                    return true;
                }
            }
            return description.isTest() && accepts(description);
        }
    }

    private static final class ByMethod extends Leaves {
        private final List<String> labels = new ArrayList<>();
        private final String description;

        ByMethod(Class<?> type, List<String> methods) {
            for (String method : methods) {
                labels.add(method + "(" + type.getName() + ")");
            }
            description = (methods.isEmpty()
                            ? "No methods"
                            : (methods.size() == 1 ? "Method " : "Methods ") + String.join(",", methods))
                    + "(" + type.getName() + ")";
        }

        @Override
        boolean accepts(Description test) {
            return labels.contains(test.getDisplayName());
        }

        @Override
        public String describe() {
            return description;
        }
    }

    private static final class ByPattern extends Leaves {
        private final Selection selection;
        private final Set<String> names;

        ByPattern(Selection selection, Set<String> names) {
            this.selection = selection;
            this.names = names;
        }

        @Override
        boolean accepts(Description test) {
            String label = test.getDisplayName();
            int open = label.endsWith(")") ? label.lastIndexOf('(') : -1;
            String name = open < 0
                    ? label + "#"
                    : Selection.nameOf(label.substring(open + 1, label.length() - 1), label.substring(0, open));
            names.add(name);
            // Why a class cannot run at all is of more use than that it lacks the method.
            return selection.accepts(name) || name.equals(selection.className() + "#initializationError");
        }

        @Override
        public String describe() {
            return selection.filters().toString();
        }
    }

    /** JUnit calls a listener on one thread at a time. */
    private static final class Listener extends RunListener {
        private final Map<Description, Integer> running = new HashMap<>();
        private final Journal journal;

        Listener(Journal journal) {
            this.journal = journal;
        }

        private int numberOf(Description description) {
            Integer number = running.get(description);
            if (number != null) {
                return number;
            }
            String label = description.getDisplayName();
            return description.isTest()
                    ? JUnitPlans.addDescribed(journal, label)
                    : journal.add(Role.CONTAINER, "junit.framework.TestSuite", label, label, null, Journal.NO_CASE);
        }

        @Override
        public void testStarted(Description description) {
            int number = numberOf(description);
            running.put(description, number);
            journal.start(number);
        }

        @Override
        public void testFinished(Description description) {
            Integer number = running.remove(description);
            if (number != null) {
                journal.finish(number);
            }
        }

        @Override
        public void testIgnored(Description description) {
            Ignore ignore = description.getAnnotation(Ignore.class);
            int number = numberOf(description);
            journal.start(number);
            journal.ignored(
                    number,
                    ignore == null
                                    || ignore.value().isEmpty()
                                    || description.getDisplayName().indexOf('(') < 0
                            ? null
                            : ignore.value(),
                    1);
            journal.finish(number);
        }

        @Override
        public void testAssumptionFailure(Failure failure) {
            journal.problem(
                    numberOf(failure.getDescription()), Outcome.ASSUMED, Outcome.ASSUMED, failure.getException());
        }

        @Override
        public void testFailure(Failure failure) {
            Throwable thrown = failure.getException();
            Outcome outcome = thrown instanceof AssertionError ? Outcome.FAILURE : Outcome.ERROR;
            journal.problem(
                    numberOf(failure.getDescription()),
                    outcome,
                    outcome,
                    outcome == Outcome.FAILURE ? asJUnit3(thrown) : thrown);
        }

        /** Reports show every failed assertion as one of JUnit 3. */
        private static Throwable asJUnit3(Throwable thrown) {
            if (thrown instanceof AssertionFailedError) {
                return thrown;
            }
            String message = Traces.messageOf(thrown);
            Throwable converted = message == null ? new AssertionFailedError() : new AssertionFailedError(message);
            converted.setStackTrace(thrown.getStackTrace());
            return converted.initCause(thrown.getCause());
        }
    }
}

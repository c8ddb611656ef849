package dev.eciton.tasks.test.runner;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import junit.extensions.TestDecorator;
import junit.framework.AssertionFailedError;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestListener;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.jspecify.annotations.Nullable;

/** Runs tests through the API of JUnit 3, which JUnit 4 has too. */
final class JUnit3Plan implements Plan {
    private static final String ADAPTER = "junit.framework.JUnit4TestAdapter";

    private final Request request;
    private Test root;

    private JUnit3Plan(Test root, Request request) {
        this.root = root;
        this.request = request;
    }

    static Plan ofSuite(Method suite, Request request) throws ReflectiveOperationException {
        return new JUnit3Plan((Test) suite.invoke(null), request);
    }

    static Plan ofClass(Class<?> type, Selection selection, Request request) {
        List<String> methods = selection.methods();
        TestSuite suite = methods == null ? new TestSuite(type) : new TestSuite(type.getName());
        for (String method : methods == null ? Collections.<String>emptyList() : methods) {
            suite.addTest(TestSuite.createTest(type, method));
        }
        return new JUnit3Plan(suite, request);
    }

    @Override
    public boolean narrow(Selection selection, Set<String> names) throws ReflectiveOperationException {
        Test kept = narrow(root, selection, names);
        root = kept == null ? root : kept;
        return kept != null;
    }

    private static @Nullable Test narrow(Test test, Selection selection, Set<String> names)
            throws ReflectiveOperationException {
        if (test instanceof TestSuite) {
            TestSuite all = (TestSuite) test;
            TestSuite kept = new TestSuite(all.getName());
            for (int i = 0; i < all.testCount(); i++) {
                Test child = narrow(all.testAt(i), selection, names);
                if (child != null) {
                    kept.addTest(child);
                }
            }
            return kept.testCount() == 0 ? null : kept;
        }
        if (test instanceof TestDecorator) {
            Test inner = narrow(((TestDecorator) test).getTest(), selection, names);
            Field decorated = TestDecorator.class.getDeclaredField("fTest");
            decorated.setAccessible(true);
            decorated.set(test, inner);
            return inner == null ? null : test;
        }
        if (test.getClass().getName().equals(ADAPTER)) {
            return JUnit4Plan.narrowAdapter(test, selection, names) ? test : null;
        }
        String name = Selection.nameOf(test.getClass().getName(), nameOf(test));
        names.add(name);
        return selection.accepts(name) ? test : null;
    }

    private static String nameOf(Test test) {
        for (String getter : new String[] {"getName", "name"}) {
            try {
                return String.valueOf(
                        test instanceof TestCase
                                ? ((TestCase) test).getName()
                                : test.getClass().getMethod(getter).invoke(test));
            } catch (ReflectiveOperationException noSuchGetter) {
                // The next one may exist.
            }
        }
        return "unknown";
    }

    @Override
    public void run(Journal journal) {
        TestResult result = new TestResult();
        result.addListener(new Listener(journal, result));
        journal.planned(root.countTestCases());
        root.run(result);
    }

    private final class Listener implements TestListener {
        private final Map<Test, Integer> running = Collections.synchronizedMap(new IdentityHashMap<Test, Integer>());
        private final Journal journal;
        private final TestResult result;

        Listener(Journal journal, TestResult result) {
            this.journal = journal;
            this.result = result;
        }

        private int add(Test test, Role role) {
            String className = test.getClass().getName();
            if (className.equals("junit.framework.JUnit4TestCaseFacade")) {
                return JUnitPlans.addDescribed(journal, test.toString());
            }
            String name = nameOf(test);
            return journal.add(role, className, name, test.toString(), role.isTest() ? name : null, Journal.NO_CASE);
        }

        private int numberOf(Test test) {
            Integer number = running.get(test);
            return number == null ? add(test, Role.CONTAINER) : number;
        }

        @Override
        public void startTest(Test test) {
            int number = add(test, Role.TEST_CASE);
            running.put(test, number);
            journal.start(number);
        }

        @Override
        public void endTest(Test test) {
            Integer number = running.remove(test);
            if (number != null) {
                journal.finish(number);
            }
        }

        @Override
        public void addFailure(Test test, AssertionFailedError failure) {
            journal.problem(numberOf(test), Outcome.FAILURE, Outcome.FAILURE, failure);
            if (request.has(Request.Flag.HALT_ON_FAILURE)) {
                result.stop();
            }
        }

        /** Where {@code suite()} gives an adapter, Ant shows a failed assertion as an error and counts a failure. */
        @Override
        public void addError(Test test, Throwable error) {
            boolean assertion =
                    error instanceof AssertionError && root.getClass().getName().equals(ADAPTER);
            journal.problem(numberOf(test), Outcome.ERROR, assertion ? Outcome.FAILURE : Outcome.ERROR, error);
            if (request.has(Request.Flag.HALT_ON_ERROR)) {
                result.stop();
            }
        }
    }
}

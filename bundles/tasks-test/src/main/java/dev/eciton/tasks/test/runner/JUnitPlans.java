package dev.eciton.tasks.test.runner;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Chooses between JUnit 3 and 4 for a class, as Ant does. It links against neither. */
final class JUnitPlans {
    private JUnitPlans() {}

    static Plan of(Class<?> type, Selection selection, Request request) throws ReflectiveOperationException {
        Method suite = selection.methods() == null ? suiteOf(type) : null;
        if (suite != null) {
            return JUnit3Plan.ofSuite(suite, request);
        }
        return isTestCase(type) || !hasJUnit4()
                ? JUnit3Plan.ofClass(type, selection, request)
                : JUnit4Plan.of(type, selection);
    }

    private static @Nullable Method suiteOf(Class<?> type) {
        try {
            return type.getMethod("suite");
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private static boolean isTestCase(Class<?> type) {
        Class<?> parent = type.getSuperclass();
        return type.getName().equals("junit.framework.TestCase") || (parent != null && isTestCase(parent));
    }

    private static boolean hasJUnit4() {
        try {
            Class.forName("junit.framework.JUnit4TestAdapter", false, JUnitPlans.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /** Whether a class is one to run under {@code skipNonTests}. */
    static boolean holdsTests(Class<?> type) {
        if (isAnnotated(type.getAnnotations(), "org.junit.runner.RunWith")
                || isAnnotated(type.getAnnotations(), "org.junit.runners.Suite$SuiteClasses")) {
            return true;
        }
        for (Class<?> nested : type.getDeclaredClasses()) {
            if (holdsTests(nested)) {
                return true;
            }
        }
        if (Modifier.isAbstract(type.getModifiers())) {
            return false;
        }
        boolean testCase = isTestCase(type);
        for (Method method : type.getMethods()) {
            boolean plain = method.getParameterTypes().length == 0;
            if ((testCase
                            ? plain && method.getName().startsWith("test")
                            : isAnnotated(method.getAnnotations(), "org.junit.Test"))
                    || (plain && method.getName().equals("suite"))) {
                return true;
            }
        }
        return false;
    }

    private static boolean isAnnotated(Annotation[] annotations, String name) {
        for (Annotation annotation : annotations) {
            if (annotation.annotationType().getName().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Announces a test that describes itself as {@code method(class)}, as those of JUnit 4 do. */
    static int addDescribed(Journal journal, String label) {
        int open = label.endsWith(")") ? label.lastIndexOf('(') : -1;
        if (open < 0) {
            return journal.add(Role.TEST, "junit.framework.JUnit4TestCaseFacade", label, label, null, Journal.NO_CASE);
        }
        String name = label.substring(0, open);
        return journal.add(
                Role.TEST, label.substring(open + 1, label.length() - 1), name, label, name, Journal.NO_CASE);
    }
}

package dev.eciton.tasks.test.internal.select;

import dev.eciton.api.BuildException;
import dev.eciton.tasks.test.runner.Selection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The patterns of {@code --test}, and which of them have matched in this build. Thread-safe. */
public final class TestPatterns {
    /** What the file of a class mentions if it runs other classes. */
    private static final List<String> SIGNS_OF_A_SUITE = List.of(
            "Suite$SuiteClasses",
            "()Ljunit/framework/Test",
            "org/junit/platform/suite/api/",
            "org/junit/experimental/runners/Enclosed");

    private final List<TestPattern> patterns = new ArrayList<>();
    private final Set<TestPattern> matched = ConcurrentHashMap.newKeySet();
    private final Set<String> names = ConcurrentHashMap.newKeySet();

    /** The class is a regular expression. The method is as written, and empty for all. */
    private record TestPattern(String text, String classes, String method) {
        static TestPattern parse(String text) {
            int hash = text.indexOf('#');
            String name = (hash < 0 ? text : text.substring(0, hash))
                    .replaceFirst("\\.(java|class)$", "")
                    .replaceAll("[/\\\\]", ".")
                    .replace("**.", "*");
            String method = hash < 0
                    ? ""
                    : Selection.nameOf("", text.substring(hash + 1)).substring(1);
            return new TestPattern(text, "(?:[^#]*[.$])?" + glob(name) + "(?:\\$[^#]*)?", method);
        }

        static String glob(String text) {
            return text.isEmpty()
                    ? "[^#]*"
                    : Pattern.quote(text)
                            .replaceAll("\\*+", Matcher.quoteReplacement("\\E[^#]*\\Q"))
                            .replace("?", "\\E[^#]\\Q");
        }

        boolean names(String className) {
            return className.matches(classes);
        }
    }

    /** Parses the value of the option: patterns, separated by commas. */
    public TestPatterns(@Nullable String option) {
        for (String text : option == null ? new String[0] : option.split(",")) {
            if (!text.isBlank()) {
                patterns.add(TestPattern.parse(text.strip()));
            }
        }
    }

    public boolean isEmpty() {
        return patterns.isEmpty();
    }

    /** Chooses among the classes of one task. */
    public Chooser among(Collection<String> classNames) {
        if (!isEmpty()) {
            names.addAll(classNames);
        }
        return new Chooser(patterns.stream()
                .filter(pattern -> classNames.stream().noneMatch(pattern::names))
                .toList());
    }

    /** The choice for one task. A pattern that names none of its classes may name one inside a suite. */
    public final class Chooser {
        private final List<TestPattern> unmet;

        private Chooser(List<TestPattern> unmet) {
            this.unmet = unmet;
        }

        /** The part of a selection that is to run, if any is. */
        public Optional<Selection> narrow(Selection selection, ClassPathIndex classPath) {
            String name = selection.className();
            List<TestPattern> own = naming(name);
            if (isEmpty() || own.stream().anyMatch(pattern -> pattern.method().isEmpty())) {
                own.stream().filter(pattern -> pattern.method().isEmpty()).forEach(matched::add);
                return Optional.of(selection);
            }
            List<String> filters = new ArrayList<>();
            own.forEach(pattern -> filters.add("[^#]*#" + TestPattern.glob(pattern.method())));
            for (TestPattern pattern : unmet) {
                if (classPath.mentions(name, SIGNS_OF_A_SUITE)
                        || (pattern.text().contains("$")
                                && classPath.mentions(name, List.of(name.replace('.', '/') + "$")))) {
                    filters.add(pattern.classes() + "#" + TestPattern.glob(pattern.method()));
                }
            }
            return filters.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Selection(name, selection.methods(), filters));
        }
    }

    /** The choice for a runner that can select methods only by their whole names. It counts as a match. */
    public Optional<Selection> narrowByName(Selection selection) {
        names.add(selection.className());
        List<TestPattern> own = naming(selection.className());
        matched.addAll(own);
        List<String> methods = own.stream().map(TestPattern::method).toList();
        if (own.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(
                methods.stream().allMatch(method -> method.matches("\\w+"))
                        ? new Selection(selection.className(), methods, List.of())
                        : selection);
    }

    private List<TestPattern> naming(String className) {
        return patterns.stream().filter(pattern -> pattern.names(className)).toList();
    }

    /** Notes that a test of a class has run, and is itself of that class or of one inside it. */
    public void ran(String className, String testClass, String method) {
        if (isEmpty()) {
            return;
        }
        String name = Selection.nameOf(testClass, method);
        names.add(name);
        for (TestPattern pattern : patterns) {
            if ((pattern.names(className) || pattern.names(testClass))
                    && name.matches("[^#]*#" + TestPattern.glob(pattern.method()))) {
                matched.add(pattern);
            }
        }
    }

    /** Notes that a class was dealt with as a whole, so that nothing can be said of its methods. */
    public void coveredAll(String className) {
        matched.addAll(naming(className));
    }

    /** Notes tests, as {@code class#method}, that exist and were not wanted. */
    public void passedOver(List<String> tests) {
        names.addAll(tests);
    }

    /** Fails if a pattern has matched nothing. */
    public void checkMatched() {
        for (TestPattern pattern : patterns) {
            if (!matched.contains(pattern)) {
                throw new BuildException("--test " + pattern.text() + " matches no test of this build")
                        .withHint(nearest(pattern)
                                .map(name -> "Did you mean \"" + name + "\"?")
                                .orElse("Its test tasks have no classes."));
            }
        }
    }

    private Optional<String> nearest(TestPattern pattern) {
        String wanted = pattern.text().replaceAll("[*?]", "");
        List<String> methods = names.stream()
                .filter(name -> name.contains("#")
                        && !name.endsWith("#")
                        && pattern.names(name.substring(0, name.indexOf('#'))))
                .toList();
        boolean ofMethod = !pattern.method().isEmpty() && !methods.isEmpty();
        String word = ofMethod ? pattern.method() : wanted.replaceFirst("#.*", "");
        Function<String, String> part = name -> ofMethod
                ? name.substring(name.indexOf('#') + 1)
                : word.contains(".") ? name : name.substring(name.lastIndexOf('.') + 1);
        return (ofMethod ? methods.stream() : names.stream().map(name -> name.replaceFirst("#.*", "")))
                .distinct()
                .min(Comparator.<String>comparingInt(name -> distance(
                                word.toLowerCase(Locale.ROOT), part.apply(name).toLowerCase(Locale.ROOT)))
                        .thenComparing(Comparator.naturalOrder()))
                .map(name -> ofMethod || pattern.method().isEmpty() ? name : name + "#" + pattern.method());
    }

    /** How many pairs of neighbouring letters only one of two names has. */
    private static int distance(String one, String other) {
        return missingPairs(one, other) + missingPairs(other, one);
    }

    private static int missingPairs(String from, String in) {
        return (int) IntStream.range(1, from.length())
                .filter(i -> !in.contains(from.substring(i - 1, i + 1)))
                .count();
    }
}

package dev.eciton.itests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.PropertyFiles;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.api.library.Candidate;
import dev.eciton.api.library.Definition;
import dev.eciton.api.library.Definitions;
import dev.eciton.api.library.Kind;
import dev.eciton.api.library.Shape;
import dev.eciton.embed.Eciton;
import dev.eciton.itests.support.Locations;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares each native definition with Ant's class of the same name, by introspection on both sides. */
class ParityIT {
    private static final List<String> COMPLETE = List.of(
            "copy",
            "move",
            "javac",
            "java",
            "jar",
            "zip",
            "manifest",
            "exec",
            "apply",
            "sync",
            "replace",
            "fixcrlf",
            "junit",
            "junitlauncher",
            "junitreport");

    /** Setters that Ant's runner of tests calls, and that its manual does not have. */
    private static final Set<String> RUNNER_ONLY =
            Set.of("JUnitTest.thread", "JUnitTest.runtime", "FormatterElement.project", "FormatterElement.output");

    private static final Set<String> BASE_CLASSES =
            Set.of("BaseSelector.error", "ConditionBase.taskname", "DataType.refid");
    private static final List<String> ANTLIBS =
            List.of("types.conditions", "types.resources.selectors", "types.resources.comparators");

    /** For each element, as {@code task} or {@code task/child}, the attributes and {@code <children>} that it lacks. */
    private final Map<String, Set<String>> lacking = new TreeMap<>();

    private final Set<String> compared = new TreeSet<>();
    private final Set<List<Class<?>>> seen = new HashSet<>();
    private Definitions ours;
    private ClassLoader ant;

    @Test
    void theDocsListAllThatNativeDefinitionsLack(@TempDir Path home) throws Exception {
        try (Eciton eciton =
                        Eciton.from(Locations.distribution()).userHome(home).start();
                URLClassLoader loader = new URLClassLoader(
                        jarsOf(Locations.antHome().resolve("lib")), ClassLoader.getPlatformClassLoader())) {
            ant = loader;
            Map<String, Class<?>> theirs = antDefinitions();
            eciton.engine()
                    .inspect(BuildRequest.of(Path.of("none")).useBridge(false).build(), project -> {
                        ours = project.getDefinitions();
                        compareAll(theirs);
                        return this;
                    });
        }
        assertThat(compared).containsAll(COMPLETE).hasSizeGreaterThan(150);
        List<String> rows = lacking.entrySet().stream()
                .map(entry -> "| `" + entry.getKey() + "` | `" + String.join("`, `", entry.getValue()) + "` |")
                .toList();
        rows.forEach(System.out::println);
        assertThat(lacking.keySet()).noneMatch(element -> COMPLETE.contains(element.split("/")[0]));
        String page = Files.readString(Locations.root().resolve("docs/conformance.md"));
        assertThat(page.substring(page.indexOf("| element | lacks |"))
                        .lines()
                        .skip(2)
                        .takeWhile(line -> !line.isEmpty()))
                .containsExactlyElementsOf(rows);
    }

    private static URL[] jarsOf(Path folder) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (File jar : folder.toFile().listFiles()) {
            jars.add(jar.toURI().toURL());
        }
        jars.add(Locations.artifact("plugins")
                .resolve("junit-platform-console-standalone.jar")
                .toUri()
                .toURL());
        return jars.toArray(URL[]::new);
    }

    /** Ant's stock classes, by {@code name} or {@code uri:name}. */
    private Map<String, Class<?>> antDefinitions() throws IOException {
        Map<String, String> names = new TreeMap<>();
        for (String list : List.of("taskdefs", "types")) {
            try (InputStream in = ant.getResourceAsStream("org/apache/tools/ant/" + list + "/defaults.properties")) {
                names.putAll(PropertyFiles.read(in));
            }
        }
        for (String antlib : ANTLIBS) {
            String packageName = "org.apache.tools.ant." + antlib;
            try (InputStream in = ant.getResourceAsStream(packageName.replace('.', '/') + "/antlib.xml")) {
                Pattern.compile("name=\"(\\w+)\"[^>]*classname=\"([\\w.]+)\"")
                        .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                        .results()
                        .forEach(found -> names.put("antlib:" + packageName + ":" + found.group(1), found.group(2)));
            }
        }
        Map<String, Class<?>> classes = new TreeMap<>();
        names.forEach((name, className) -> {
            try {
                classes.put(name, Class.forName(className, false, ant));
            } catch (ClassNotFoundException | NoClassDefFoundError optional) {
                // It is in an optional jar that has no native task.
            }
        });
        return classes;
    }

    /** The tasks that must be complete go first, so that a nested type that they share is charged to them. */
    private void compareAll(Map<String, Class<?>> theirs) {
        List<String> names = new ArrayList<>(theirs.keySet());
        names.sort(Comparator.comparing(name -> !COMPLETE.contains(name)));
        for (String name : names) {
            int colon = name.lastIndexOf(':');
            String local = name.substring(colon + 1);
            ours.find(name.substring(0, Math.max(colon, 0)), local).stream()
                    .map(Candidate::definition)
                    .filter(definition -> colon > 0 || definition.kind() != Kind.COMPONENT)
                    .findFirst()
                    .ifPresent(definition -> {
                        compared.add(name);
                        compare(local, ours.describe(definition), theirs.get(name), theirs);
                    });
        }
    }

    private void compare(String element, Shape shape, Class<?> antClass, Map<String, Class<?>> defined) {
        Object helper = call(antClass("IntrospectionHelper"), null, "getHelper", Class.class, antClass);
        for (String attribute : namesIn(helper, "getAttributeMap").keySet()) {
            if (!shape.anyAttribute()
                    && isForUsers(helper, "getAttributeMethod", attribute)
                    && shape.attributes().stream().noneMatch(own -> own.name().equals(attribute))) {
                lacking.computeIfAbsent(element, key -> new TreeSet<>()).add(attribute);
            }
        }
        namesIn(helper, "getNestedElementMap").forEach((child, childClass) -> {
            Class<?> taken = shape.children().stream()
                    .filter(own -> own.name().equals(child))
                    .<Class<?>>map(Shape.Child::type)
                    .findFirst()
                    .orElseGet(() -> typeByRole(shape, child));
            if (taken == null
                    && !shape.anyChild()
                    && isForUsers(helper, "getElementMethod", child)
                    && isInstantiable(helper, child, childClass)) {
                lacking.computeIfAbsent(element, key -> new TreeSet<>()).add("<" + child + ">");
            } else if (taken != null && !defined.containsValue(childClass) && seen.add(List.of(taken, childClass))) {
                compare(element + "/" + child, ours.describe(taken), childClass, defined);
            }
        });
    }

    private Class<?> typeByRole(Shape parent, String child) {
        return ours.find("", child).stream()
                .map(Candidate::definition)
                .filter(definition -> parent.roles().stream().anyMatch(role -> ours.fits(definition, role)))
                .findFirst()
                .map(Definition::type)
                .orElse(null);
    }

    /** Not deprecated, not for Windows alone, and not something that Ant's base classes give to all their kind. */
    private boolean isForUsers(Object helper, String finder, String name) {
        Method method = (Method) call(helper.getClass(), helper, finder, String.class, name);
        return !method.isAnnotationPresent(Deprecated.class)
                && !name.equals("windowsjunction")
                && !method.getDeclaringClass().isAssignableFrom(antClass("Task"))
                && !RUNNER_ONLY.contains(method.getDeclaringClass().getSimpleName() + "." + name)
                && !BASE_CLASSES.contains(method.getDeclaringClass().getSimpleName() + "." + name);
    }

    private boolean isInstantiable(Object helper, String child, Class<?> type) {
        return !Modifier.isAbstract(type.getModifiers())
                || ((Method) call(helper.getClass(), helper, "getElementMethod", String.class, child))
                                .getParameterCount()
                        == 0;
    }

    @SuppressWarnings("unchecked")
    private static Map<String, Class<?>> namesIn(Object helper, String getter) {
        try {
            return new TreeMap<>(
                    (Map<String, Class<?>>) helper.getClass().getMethod(getter).invoke(helper));
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }

    private Class<?> antClass(String simpleName) {
        try {
            return ant.loadClass("org.apache.tools.ant." + simpleName);
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static Object call(Class<?> type, Object on, String method, Class<?> parameter, Object argument) {
        try {
            return type.getMethod(method, parameter).invoke(on, argument);
        } catch (ReflectiveOperationException e) {
            throw new AssertionError(e);
        }
    }
}

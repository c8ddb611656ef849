package dev.eciton.itests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Holds the jars of the distribution to the dependency rules of the architecture. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ArchitectureIT {
    private static final String API = "dev.eciton.api";
    private static final String ENGINE = "dev.eciton.engine";
    private static final String BRIDGE = "dev.eciton.ant.bridge";

    /**
     * Released packages that name each other, so that parting them would break their users. With them are the packages
     * that hold the work of their released classes, which both serve those classes and extend them.
     */
    private static final List<Set<String>> RELEASED_CYCLES = List.of(
            Set.of(API, API + ".library"),
            Stream.of(
                            "",
                            ".filters",
                            ".io",
                            ".mappers",
                            ".resources",
                            ".selectors",
                            ".internal.index",
                            ".internal.mappers",
                            ".internal.properties")
                    .map(name -> "dev.eciton.types" + name)
                    .collect(Collectors.toSet()));

    /** Types that hold changing state even when the field is final. */
    private static final Set<String> MUTABLE_TYPES = Set.of("java.lang.StringBuilder", "java.lang.StringBuffer");

    private final Map<String, String> jarOfClass = new HashMap<>();
    /** The embedding jar is no bundle, so no header names its one public package. */
    private final Set<String> exportedPackages = new HashSet<>(Set.of("dev.eciton.embed"));

    private JavaClasses classes;

    @BeforeAll
    void readDistribution() throws IOException {
        List<Location> jars = new ArrayList<>();
        for (Path file : Folders.walk(Locations.distribution())) {
            String name = file.getFileName().toString();
            if (name.startsWith("dev.eciton.")
                    && name.endsWith(".jar")
                    && !file.startsWith(Locations.distribution().resolve("repository"))) {
                index(file, name.substring(0, name.length() - ".jar".length()));
                jars.add(Location.of(URI.create("jar:" + file.toUri() + "!/")));
            }
        }
        classes = new ClassFileImporter()
                .withImportOption(location -> location.contains("!/dev/eciton/"))
                .importLocations(jars);
        assertThat(classes).anyMatch(type -> API.equals(jarOf(type)));
    }

    private void index(Path file, String name) throws IOException {
        try (JarFile jar = new JarFile(file.toFile())) {
            jar.stream()
                    .map(entry -> entry.getName().replace('/', '.'))
                    .filter(entry -> entry.startsWith("dev.eciton.") && entry.endsWith(".class"))
                    .forEach(entry -> jarOfClass.put(entry.substring(0, entry.lastIndexOf('.')), name));
            String exports =
                    Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), "");
            for (String clause : exports.replaceAll("\"[^\"]*\"", "").split(",")) {
                exportedPackages.add(clause.split(";")[0]);
            }
        }
    }

    @Test
    void theApiDependsOnNothingOfOurs() {
        assertNoDependency((from, to) -> API.equals(jarOf(from)) && crossesJars(from, to));
    }

    @Test
    void nothingDependsOnTheEngine() {
        assertNoDependency((from, to) -> ENGINE.equals(jarOf(to)) && crossesJars(from, to));
    }

    @Test
    void bundlesUseOnlyWhatOthersExport() {
        assertNoDependency((from, to) -> crossesJars(from, to) && !exportedPackages.contains(to.getPackageName()));
    }

    @Test
    void noInternalPackageIsExported() {
        assertThat(exportedPackages).contains(API).noneMatch(name -> (name + ".").contains(".internal."));
    }

    @Test
    void onlyTheBridgeDependsOnAnt() {
        assertNoDependency((from, to) -> to.getName().startsWith("org.apache.tools.") && !BRIDGE.equals(jarOf(from)));
    }

    @Test
    void noBundleHasAPackageCycle() {
        Map<String, Map<String, String>> uses = new TreeMap<>();
        for (JavaClass type : classes) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass used = use.getTargetClass().getBaseComponentType();
                if (jarOf(used) != null && !used.getPackageName().equals(type.getPackageName())) {
                    uses.computeIfAbsent(type.getPackageName(), key -> new TreeMap<>())
                            .putIfAbsent(used.getPackageName(), type.getName() + " -> " + used.getName());
                }
            }
        }
        List<String> inCycles = new ArrayList<>();
        Set<String> tolerated = new HashSet<>();
        uses.forEach((from, used) -> used.forEach((to, example) -> {
            if (leadsTo(uses, to, from, new HashSet<>())) {
                if (RELEASED_CYCLES.stream().anyMatch(cycle -> cycle.contains(from) && cycle.contains(to))) {
                    tolerated.add(from);
                } else {
                    inCycles.add(example);
                }
            }
        }));
        assertThat(inCycles).as("uses that lie on a cycle of packages").isEmpty();
        assertThat(tolerated)
                .as("packages that are listed as being in a cycle")
                .containsExactlyInAnyOrderElementsOf(
                        RELEASED_CYCLES.stream().flatMap(Set::stream).toList());
    }

    private static boolean leadsTo(Map<String, Map<String, String>> uses, String from, String to, Set<String> seen) {
        return from.equals(to)
                || (seen.add(from)
                        && uses.getOrDefault(from, Map.of()).keySet().stream()
                                .anyMatch(next -> leadsTo(uses, next, to, seen)));
    }

    @Test
    void onlyItsAssemblyKnowsTheEnginesProject() {
        assertNoDependency((from, to) -> to.getSimpleName().equals("EngineProject")
                && !from.equals(to)
                && !from.getPackageName().equals(ENGINE + ".internal"));
    }

    @Test
    void staticFieldsAreFinal() {
        fields().that(describe("are static", ArchitectureIT::isDeclaredStatic))
                .should()
                .beFinal()
                .check(classes);
    }

    @Test
    void staticFieldsHoldNothingMutable() {
        fields().that(describe("are static", ArchitectureIT::isDeclaredStatic))
                .should()
                .notHaveRawType(describe("a mutable type", ArchitectureIT::isMutable))
                .check(classes);
    }

    private static boolean isDeclaredStatic(JavaField field) {
        return field.getModifiers().contains(JavaModifier.STATIC)
                && !field.getModifiers().contains(JavaModifier.SYNTHETIC);
    }

    private static boolean isMutable(JavaClass type) {
        boolean container = type.isAssignableTo(Collection.class) || type.isAssignableTo(Map.class);
        return MUTABLE_TYPES.contains(type.getName())
                || type.getPackageName().equals("java.util.concurrent.atomic")
                || (container && (!type.isInterface() || type.getPackageName().equals("java.util.concurrent")));
    }

    private void assertNoDependency(BiPredicate<JavaClass, JavaClass> forbidden) {
        assertThat(classes.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> forbidden.test(
                                use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private boolean crossesJars(JavaClass from, JavaClass to) {
        return jarOf(to) != null && !jarOf(to).equals(jarOf(from));
    }

    private String jarOf(JavaClass type) {
        return jarOfClass.get(type.getName());
    }
}

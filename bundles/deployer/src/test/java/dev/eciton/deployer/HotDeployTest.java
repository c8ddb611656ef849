package dev.eciton.deployer;

import static dev.eciton.deployer.Jars.bundle;
import static dev.eciton.deployer.Jars.jar;
import static dev.eciton.deployer.Jars.supplier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.BuildException;
import dev.eciton.api.deploy.DeployedLibrary;
import dev.eciton.api.deploy.Deployer;
import dev.eciton.api.deploy.Lease;
import dev.eciton.api.engine.BuildRequest;
import dev.eciton.deployer.internal.store.Disk;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** How the framework follows the deploy folders. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HotDeployTest {
    private Map<String, byte[]> one;
    private Map<String, byte[]> two;
    private Container container;

    @TempDir
    Path dir;

    @BeforeAll
    void compile(@TempDir Path scratch) throws Exception {
        one = Jars.compile(
                scratch,
                supplier("b.Value", "\"one\""),
                supplier("a.User", "new b.Value().call()"),
                supplier("org.apache.tools.ant.Core", "\"ant\""),
                "package c; public class Bad implements org.osgi.framework.BundleActivator { public void start(org.osgi.framework.BundleContext c) { throw new IllegalStateException(\"no licence\"); } public void stop(org.osgi.framework.BundleContext c) {} }");
        two = Jars.compile(scratch, supplier("b.Value", "\"two\""));
    }

    @BeforeEach
    void start() throws Exception {
        container = new Container(dir);
    }

    @AfterEach
    void stop() throws Exception {
        container.close();
    }

    private void restart() throws Exception {
        stop();
        start();
    }

    private Path deployed(String name) {
        return container.deployFolder().resolve(name);
    }

    private static Object call(Lease lease, String file, String className) throws Exception {
        DeployedLibrary library = lease.libraries().stream()
                .filter(found -> found.file().endsWith(file))
                .findFirst()
                .orElseThrow();
        return Container.call(lease.classSpace(library), className);
    }

    private Object call(String file, String className) throws Exception {
        try (Lease lease = container.lease()) {
            return call(lease, file, className);
        }
    }

    private List<String> problems() {
        return container.deployer().libraries().stream()
                .flatMap(library -> library.problem().stream())
                .toList();
    }

    private Jars exporter(Map<String, byte[]> classes) {
        return bundle("exporter;singleton:=true", "1")
                .header("Export-Package", "b;version=1")
                .with(classes, "b/");
    }

    private Jars importer() {
        return bundle("importer", "1")
                .header("Import-Package", "b;version=\"[1,2)\"")
                .with(one, "a/");
    }

    @Test
    void aReplacedExporterReachesItsImporterInTheNextBuildOnly() throws Exception {
        importer().writeTo(deployed("a.jar"));
        exporter(one).writeTo(deployed("b.jar"));
        bundle("bystander", "1").writeTo(deployed("c.jar"));
        Lease running = container.lease();
        int count = container.bundleCount();
        exporter(two).writeTo(deployed("b.jar"));
        try (Lease next = container.lease()) {
            assertThat(call(next, "a.jar", "a.User")).isEqualTo("two");
            assertThat(call(running, "a.jar", "a.User")).isEqualTo("one");
            assertThat(running.libraries())
                    .map(library -> next.sees(library.bundleId().getAsLong()))
                    .containsExactly(false, false, true);
        }
        running.close();
        assertThat(container.bundleCount()).isEqualTo(count);
        Files.delete(deployed("b.jar"));
        assertThat(problems())
                .containsExactly("Cannot deploy " + deployed("a.jar")
                        + ": it needs package b [1.0.0,2.0.0), which no bundle provides.");
        exporter(one).writeTo(deployed("b.jar"));
        assertThat(call("a.jar", "a.User")).isEqualTo("one");
    }

    @Test
    void theLastGoodRevisionOutlivesEveryKindOfBadJarAndARestart() throws Exception {
        importer().writeTo(deployed("a.jar"));
        exporter(one).writeTo(deployed("b.jar"));
        assertThat(problems()).isEmpty();
        byte[] whole = exporter(two).bytes();
        byte[] flipped = whole.clone();
        flipped[new String(whole, StandardCharsets.ISO_8859_1).indexOf("two")] = 'x';
        Map<String, byte[]> bad = new LinkedHashMap<>();
        bad.put("half-written or corrupt", Arrays.copyOf(whole, whole.length / 2));
        bad.put("the jar is half-written", new byte[0]);
        bad.put("b/Value.class does not match its checksum", flipped);
        bad.put(
                "it needs package absent,",
                exporter(two).header("Import-Package", "absent").bytes());
        bad.put(
                "it cannot be installed",
                exporter(two).header("Bundle-Version", "x.y").bytes());
        bad.put(
                "no licence",
                exporter(two)
                        .header("Import-Package", "org.osgi.framework")
                        .header("Bundle-Activator", "c.Bad")
                        .with(one, "c/")
                        .bytes());
        int count = container.bundleCount();
        for (Map.Entry<String, byte[]> jar : bad.entrySet()) {
            Files.write(deployed("b.jar"), jar.getValue());
            for (int process = 0; process < 2; process++) {
                assertThat(problems())
                        .singleElement()
                        .asString()
                        .contains(deployed("b.jar").toString(), jar.getKey(), "last good revision");
                assertThat(call("a.jar", "a.User")).isEqualTo("one");
                assertThat(container.bundleCount()).isEqualTo(count);
                if (process == 0) {
                    restart();
                }
            }
        }
        Files.write(deployed("b.jar"), whole);
        assertThat(problems()).isEmpty();
        assertThat(call("a.jar", "a.User")).isEqualTo("two");
    }

    @Test
    void aDamagedCacheIsRebuilt() throws Exception {
        jar().with(one, "b/").writeTo(deployed("b.jar"));
        assertThat(problems()).isEmpty();
        stop();
        try (Stream<Path> cache = Files.walk(container.home().resolve("cache"))) {
            for (Path file : cache.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, "\\uZZ damaged");
            }
        }
        start();
        assertThat(call("b.jar", "b.Value")).isEqualTo("one");
        Files.writeString(deployed("b.jar"), "junk");
        restart();
        assertThat(call("b.jar", "b.Value")).isEqualTo("one");
    }

    @Test
    void buildsOnManyThreadsGetWholeRevisionsWhileAJarIsOverwritten() throws Exception {
        importer().writeTo(deployed("a.jar"));
        exporter(one).writeTo(deployed("b.jar"));
        Path classPath = jar().with(one, "a/", "b/").writeTo(dir.resolve("tasks.jar"));
        assertThat(problems()).isEmpty();
        int count = container.bundleCount();
        Callable<Void> builds = () -> {
            for (int i = 0; i < 30; i++) {
                try (Lease lease = container.lease()) {
                    assertThat(call(lease, "a.jar", "a.User")).isEqualTo(call(lease, "b.jar", "b.Value"));
                    assertThat(Container.call(lease.classSpace(List.of(classPath)), "a.User"))
                            .isEqualTo("one");
                }
                exporter(i % 2 == 0 ? two : one).writeTo(deployed("b.jar"));
            }
            return null;
        };
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            for (Future<Void> outcome : threads.invokeAll(Collections.nCopies(4, builds), 2, TimeUnit.MINUTES)) {
                outcome.get();
            }
        } finally {
            threads.shutdownNow();
        }
        assertThat(call("a.jar", "a.User")).isEqualTo("one");
        assertThat(container.bundleCount()).isEqualTo(count);
    }

    @Test
    void aDeletedLibraryIsNotBroughtBackByABadSuccessor() throws Exception {
        jar().with(one, "b/").writeTo(deployed("b.jar"));
        assertThat(call("b.jar", "b.Value")).isEqualTo("one");
        Files.delete(deployed("b.jar"));
        restart();
        assertThat(container.deployer().libraries()).isEmpty();
        Files.writeString(deployed("b.jar"), "junk");
        assertThat(container.deployer().libraries())
                .singleElement()
                .matches(library ->
                        library.bundleId().isEmpty() && library.problem().isPresent());
    }

    @Test
    void whatAKilledProcessLeftIsSweptUp() throws Exception {
        int count = container.bundleCount();
        for (Map<String, byte[]> classes : List.of(one, two)) {
            exporter(classes).writeTo(deployed("b.jar"));
            container.lease().classSpace(List.of(deployed("b.jar")));
        }
        assertThat(container.bundleCount()).isEqualTo(count + 4);
        restart();
        assertThat(container.bundleCount()).isEqualTo(count);
        assertThat(call("b.jar", "b.Value")).isEqualTo("two");
    }

    @Test
    void foldersKeepClashingDependenciesApart() throws Exception {
        for (String name : List.of("first", "second")) {
            jar().with(one, "a/").text("a/antlib.xml", "<antlib/>").writeTo(deployed(name + "-1.5/tasks.jar"));
            exporter(name.equals("first") ? one : two).writeTo(deployed(name + "-1.5/lib/dep.jar"));
        }
        try (Lease lease = container.lease()) {
            assertThat(call(lease, "first-1.5", "a.User")).isEqualTo("one");
            assertThat(call(lease, "second-1.5", "a.User")).isEqualTo("two");
            assertThat(lease.libraries())
                    .map(library -> library.name() + " " + library.version() + " " + library.antlibs())
                    .containsExactly("first 1.5.0 [a/antlib.xml]", "second 1.5.0 [a/antlib.xml]");
        }
    }

    @Test
    void aWrappedJarIsNamedByItsManifestItsPomOrItsFile() throws Exception {
        jar().header("Automatic-Module-Name", "org.example.a")
                .header("Implementation-Version", "3.1-SNAPSHOT")
                .writeTo(deployed("a-9.jar"));
        jar().text("META-INF/maven/g/greeter/pom.properties", "artifactId=greeter\nversion=2.4.1")
                .writeTo(deployed("b.jar"));
        jar().writeTo(deployed("c-contrib-1.0b3.jar"));
        jar().writeTo(dir.resolve("distribution/deploy/d (copy).jar"));
        jar().writeTo(dir.resolve("distribution/extra/log4j-99999999999.jar"));
        jar().writeTo(deployed(".hidden.jar"));
        Files.writeString(deployed("README.txt"), "not a library");
        assertThat(container.deployer().libraries())
                .map(library -> library.name() + " " + library.version())
                .containsExactly(
                        "org.example.a 3.1.0.SNAPSHOT",
                        "greeter 2.4.1",
                        "c-contrib 1.0.0.b3",
                        "d__copy_ 0.0.0",
                        "log4j-99999999999 0.0.0");
    }

    @Test
    void theContainersBundlesAreNeverWiredToADeployedOneButCanSatisfyIt() throws Exception {
        exporter(one).header("Import-Package", "later").writeTo(deployed("b.jar"));
        assertThat(problems()).hasSize(1);
        container.install("later", bundle("later", "1").header("Export-Package", "later"));
        assertThat(problems()).isEmpty();
        Bundle curious = container.install("curious", bundle("curious", "1").header("DynamicImport-Package", "*"));
        assertThatThrownBy(() -> curious.loadClass("b.Value")).isInstanceOf(ClassNotFoundException.class);
    }

    @Test
    void aFragmentJoinsItsHostAndIsReplacedWithIt() throws Exception {
        bundle("host", "1").with(one, "a/").writeTo(deployed("host.jar"));
        assertThat(problems()).isEmpty();
        for (Map<String, byte[]> classes : List.of(one, two)) {
            bundle("part", "1")
                    .header("Fragment-Host", "host")
                    .with(classes, "b/")
                    .writeTo(deployed("part.jar"));
            assertThat(problems()).isEmpty();
            assertThat(call("host.jar", "a.User")).isEqualTo(classes == one ? "one" : "two");
        }
    }

    @Test
    void aBuildWithoutTheBridgeGetsNothingOfAnt() throws Exception {
        container.install(
                "bridge",
                bundle("dev.eciton.ant.bridge", "1")
                        .header("Export-Package", "org.apache.tools.ant")
                        .with(one, "org/"));
        jar().with(one, "b/").writeTo(deployed("plain.jar"));
        bundle("real", "1").header("Import-Package", "org.apache.tools.ant").writeTo(deployed("real.jar"));
        try (Lease without = container.leaseWithoutBridge();
                Lease with = container.lease()) {
            assertThat(without.libraries()).map(DeployedLibrary::name).containsExactly("plain");
            assertThat(without.sees(with.libraries().get(1).bundleId().getAsLong()))
                    .isFalse();
            assertThat(call(without, "plain.jar", "b.Value")).isEqualTo("one");
            assertThatThrownBy(() -> call(without, "plain.jar", "org.apache.tools.ant.Core"))
                    .isInstanceOf(ClassNotFoundException.class);
            assertThat(call(with, "plain.jar", "org.apache.tools.ant.Core")).isEqualTo("ant");
        }
    }

    @Test
    void aFailedDeployLeavesTheFolderAsItWas() throws Exception {
        Deployer deployer = container.deployer();
        Path source = exporter(one).writeTo(dir.resolve("in/b.jar"));
        assertThat(deployer.deploy(source).name()).isEqualTo("exporter");
        byte[] good = Files.readAllBytes(source);
        exporter(two).header("Import-Package", "absent").writeTo(source);
        assertThatThrownBy(() -> deployer.deploy(source))
                .isInstanceOf(BuildException.class)
                .hasMessageContainingAll(source.toString(), "package absent");
        Files.writeString(source.resolveSibling("junk.jar"), "junk");
        assertThatThrownBy(() -> deployer.deploy(source.getParent()))
                .hasMessageContaining("junk.jar is half-written or corrupt");
        assertThatThrownBy(() -> deployer.deploy(dir.resolve("absent.jar"))).hasMessageContaining("does not exist");
        assertThat(Disk.list(container.deployFolder()))
                .singleElement()
                .satisfies(file -> assertThat(file).hasBinaryContent(good));
        assertThat(problems()).isEmpty();
    }

    @Test
    void severalAreDeployedTogetherOrNotAtAll() throws Exception {
        BuildRequest request =
                BuildRequest.of(dir.resolve("build.xml")).workingDir(dir).build();
        Files.write(dir.resolve("importer.jar"), importer().bytes());
        Files.write(dir.resolve("exporter.jar"), exporter(one).bytes());
        assertThat(container.deployer().deploy(List.of("importer.jar", "exporter.jar"), request, line -> {}))
                .extracting(DeployedLibrary::name)
                .containsExactly("importer", "exporter");

        Files.write(dir.resolve("exporter.jar"), exporter(two).bytes());
        Files.writeString(dir.resolve("bad.jar"), "no jar");
        List<String> sources = List.of("exporter.jar", "exporter.jar", "bad.jar");
        assertThatThrownBy(() -> container.deployer().deploy(sources, request, line -> {}))
                .hasMessageContaining("bad.jar");

        assertThat(container.deployFolder().toFile().list()).containsExactlyInAnyOrder("importer.jar", "exporter.jar");
        assertThat(call("importer.jar", "a.User")).isEqualTo("one");
    }

    @Test
    void undeployTakesAFileNameOrAnUnambiguousSymbolicName() throws Exception {
        Deployer deployer = container.deployer();
        deployer.deploy(jar().writeTo(dir.resolve("greet-1.jar")));
        deployer.deploy(jar().writeTo(dir.resolve("greet-2/tasks.jar")).getParent());
        assertThatThrownBy(() -> deployer.undeploy("greet")).hasMessageContaining("Several libraries");
        assertThatThrownBy(() -> deployer.undeploy("../greet-1.jar")).hasMessageContaining("There is no library");
        deployer.undeploy("greet-1.jar");
        deployer.undeploy("greet");
        assertThat(container.deployFolder()).isEmptyDirectory();
    }
}

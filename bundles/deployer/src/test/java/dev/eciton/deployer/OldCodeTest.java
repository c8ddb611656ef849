package dev.eciton.deployer;

import static dev.eciton.deployer.Container.call;
import static dev.eciton.deployer.Jars.jar;
import static dev.eciton.deployer.Jars.supplier;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.eciton.api.ClassSpace;
import dev.eciton.api.deploy.ExitRequest;
import dev.eciton.api.deploy.Lease;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What code written for a class path assumes. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class OldCodeTest {
    private Container container;
    private Map<String, byte[]> classes;
    private Path first;
    private Path second;
    private Lease lease;
    private ClassSpace space;

    @BeforeAll
    void start(@TempDir Path dir) throws Exception {
        container = new Container(dir);
        classes = Jars.compile(
                dir,
                "package org.apache.tools.ant.launch; public class Locator { public static java.io.File getClassSource(Class<?> c) { return null; }"
                        + " public static java.io.File getResourceSource(ClassLoader c, String r) { return null; } }",
                supplier("old.Source", "getClass().getProtectionDomain().getCodeSource().getLocation()"),
                supplier(
                        "old.Located",
                        "java.util.List.of(org.apache.tools.ant.launch.Locator.getClassSource(getClass()), org.apache.tools.ant.launch.Locator.getResourceSource(getClass().getClassLoader(), \"data/x y.txt\"))"),
                supplier("old.Resource", "getClass().getResource(\"/data/x y.txt\")"),
                supplier(
                        "old.Resources",
                        "java.util.Collections.list(Thread.currentThread().getContextClassLoader().getResources(\"data/x y.txt\"))"),
                supplier(
                        "old.Release",
                        "getClass().getPackage().getImplementationVersion() + \" \" + String.class.getPackage().getImplementationVersion()"),
                supplier(
                        "old.Services",
                        "java.util.ServiceLoader.load(java.util.concurrent.Callable.class).iterator().next().getClass().getName()"),
                supplier(
                        "old.Jdk",
                        "java.util.List.of(javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument().createElement(\"e\").getTagName(),"
                                + " javax.xml.transform.TransformerFactory.newInstance().newTransformer() != null, javax.tools.ToolProvider.getSystemJavaCompiler().name(),"
                                + " com.sun.source.tree.Tree.Kind.CLASS.name(), sun.misc.Signal.class.getName(), com.sun.net.httpserver.HttpServer.class.getSimpleName(), java.sql.Types.BIT,"
                                + " java.util.spi.ToolProvider.findFirst(\"jar\").isPresent(), jdk.jfr.Event.class.getSimpleName())"),
                "package old; public class Reflective implements java.util.concurrent.Callable<Object>, java.io.Serializable { public int one() { return 1; }"
                        + " public Object call() throws Exception { int sum = 0; var m = getClass().getMethod(\"one\"); for (int i = 0; i < 50; i++) { sum += (Integer) m.invoke(this); }"
                        + " var b = new java.io.ByteArrayOutputStream(); new java.io.ObjectOutputStream(b).writeObject(this);"
                        + " return sum + ((Reflective) new java.io.ObjectInputStream(new java.io.ByteArrayInputStream(b.toByteArray())).readObject()).one(); } }",
                supplier(
                        "old.Hidden",
                        "java.util.stream.Stream.of(getClass().getClassLoader(), ClassLoader.getSystemClassLoader(), new java.net.URLClassLoader(new java.net.URL[0]),"
                                + " java.net.URLClassLoader.newInstance(new java.net.URL[0]), new ClassLoader() {}).map(l -> {"
                                + " try { l.loadClass(\"com.sun.tools.javac.Main\"); } catch (ClassNotFoundException e) { return \"no javac\"; }"
                                + " try { return l.loadClass(\"org.osgi.framework.Bundle\"); } catch (ClassNotFoundException e) { return \"\" + l.getResource(\"org/osgi/framework/Bundle.class\")"
                                + " + ClassLoader.getSystemResource(\"org/osgi/framework/Bundle.class\"); } }).distinct().toList()"),
                supplier(
                        "old.Tools",
                        "java.util.ServiceLoader.load(javax.tools.JavaCompiler.class).iterator().next().name()"),
                exit("Direct", "System.exit(7)"),
                exit("Exit", "Runtime.getRuntime().exit(7)"),
                exit("Halt", "Runtime.getRuntime().halt(7)"),
                exit("Static", "java.util.stream.IntStream.of(7).forEach(System::exit)"),
                exit("Bound", "java.util.stream.IntStream.of(7).forEach(Runtime.getRuntime()::halt)"),
                exit(
                        "Unbound",
                        "((java.util.function.ObjIntConsumer<Runtime>) Runtime::exit).accept(Runtime.getRuntime(), 7)"));
        first = jar().header("Implementation-Version", "1.0")
                .with(classes, "org/")
                .text("data/x y.txt", "first")
                .text("data/near.txt", "near")
                .writeTo(dir.resolve("my libs/first.jar"));
        second = jar().header("Implementation-Version", "2.0")
                .with(classes, "old/")
                .text("data/x y.txt", "second")
                .text("META-INF/services/java.util.concurrent.Callable", "old.Source")
                .writeTo(dir.resolve("my libs/second.jar"));
        lease = container.lease();
        space = lease.classSpace(List.of(first, second));
    }

    private static String exit(String name, String statement) {
        return "package exits; public class " + name
                + " implements java.util.concurrent.Callable<Object> { public Object call() { " + statement
                + "; return null; } }";
    }

    @AfterAll
    void stop() throws Exception {
        lease.close();
        container.close();
    }

    @Test
    void aClassFindsItsOwnJar() throws Exception {
        assertThat(Path.of(((URL) call(space, "old.Source")).toURI())).isEqualTo(second);
        assertThat(call(space, "old.Located")).isEqualTo(List.of(second.toFile(), first.toFile()));
    }

    @Test
    void aClassFindsItsOwnContentOnceItsJarIsReplaced(@TempDir Path dir) throws Exception {
        Path jar = jar().with(classes, "old/Source").writeTo(dir.resolve("agent.jar"));
        byte[] content = Files.readAllBytes(jar);
        ClassSpace own = lease.classSpace(List.of(jar));
        Files.writeString(jar, "something else");
        assertThat(Path.of(((URL) call(own, "old.Source")).toURI()))
                .hasFileName("agent.jar")
                .hasBinaryContent(content);
    }

    @Test
    void resourcesHaveJarUrls() throws Exception {
        URL url = (URL) call(space, "old.Resource");
        assertThat(url).hasToString("jar:" + first.toFile().toURI() + "!/data/x%20y.txt");
        assertThat(url.openConnection()).isInstanceOf(JarURLConnection.class);
        assertThat(Container.read(new URL(url, "near.txt"))).isEqualTo("near");
        assertThat(Container.read(new URL(url, "/data/near.txt"))).isEqualTo("near");
        assertThat((List<?>) call(space, "old.Resources"))
                .map(found -> Container.read(new URL(found.toString())))
                .containsExactly("first", "second");
    }

    @Test
    void aPackageHasItsOwnJarsVersion() throws Exception {
        assertThat(call(space, "old.Release"))
                .isEqualTo("2.0 " + String.class.getPackage().getImplementationVersion());
    }

    @Test
    void noLoaderShowsTheFrameworkAndEachShowsTheJdksTools() throws Exception {
        assertThat(call(space, "old.Hidden")).isEqualTo(List.of("nullnull"));
        assertThat(call(space, "old.Tools")).isEqualTo("javac");
    }

    @Test
    void serviceLoaderReflectionAndTheJdkWork() throws Exception {
        assertThat(call(space, "old.Services")).isEqualTo("old.Source");
        assertThat(call(space, "old.Reflective")).isEqualTo(51);
        assertThat(space.loadClass("sun.nio.cs.UTF_8")).isSameAs(StandardCharsets.UTF_8.getClass());
        assertThat(call(space, "old.Jdk"))
                .isEqualTo(List.of("e", true, "javac", "CLASS", "sun.misc.Signal", "HttpServer", -7, true, "Event"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Direct", "Exit", "Halt", "Static", "Bound", "Unbound"})
    void noCallEndsTheJvm(String name, @TempDir Path dir) throws Exception {
        Path jar = jar().with(classes, "exits/").writeTo(dir.resolve("exits.jar"));
        Jars.bundle("exits", "1")
                .with(classes, "exits/" + name)
                .writeTo(container.deployFolder().resolve("exits.jar"));
        try (Lease build = container.lease()) {
            for (ClassSpace loaded : List.of(
                    build.classSpace(List.of(jar)),
                    build.openIsolatedClassSpace(List.of(jar)),
                    build.classSpace(build.libraries().get(0)))) {
                assertThatThrownBy(() -> call(loaded, "exits." + name))
                        .isInstanceOfSatisfying(
                                ExitRequest.class,
                                exit -> assertThat(exit.getStatus()).isEqualTo(7));
            }
        }
    }

    @Test
    void aBundleWithAnAntlibNeedsNoImportsForTheJdkAndFindsItsJar() throws Exception {
        Path jar = Jars.bundle("legacy", "1")
                .with(classes, "old/")
                .text("old/antlib.xml", "<antlib/>")
                .writeTo(container.deployFolder().resolve("legacy.jar"));
        try (Lease build = container.lease()) {
            ClassSpace legacy = build.classSpace(build.libraries().stream()
                    .filter(library -> library.file().equals(jar))
                    .findFirst()
                    .orElseThrow());
            assertThat(call(legacy, "old.Jdk")).isEqualTo(call(space, "old.Jdk"));
            assertThat(Path.of(((URL) call(legacy, "old.Source")).toURI())).isEqualTo(jar);
        } finally {
            Files.delete(jar);
        }
    }

    @Test
    void aMalformedClassIsTheJvmsToRefuseAndWeavingGoesOn(@TempDir Path dir) throws Exception {
        ClassSpace broken = lease.classSpace(List.of(
                jar().text("Bad.class", "nonsense").with(classes, "exits/").writeTo(dir.resolve("bad.jar"))));
        assertThatThrownBy(() -> broken.loadClass("Bad")).isInstanceOf(ClassFormatError.class);
        assertThatThrownBy(() -> call(broken, "exits.Direct")).isInstanceOf(ExitRequest.class);
    }
}

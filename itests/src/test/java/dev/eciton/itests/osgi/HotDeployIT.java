package dev.eciton.itests.osgi;

import static dev.eciton.itests.osgi.Teller.TELL;
import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.deploy.Deployer;
import dev.eciton.itests.osgi.host.TestJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.Test;

/** Builds follow the deploy folders. */
public class HotDeployIT extends InContainer {
    private static final String PAUSE = "<echo>pause</echo>";

    @Test
    public void aJarIsInTheVeryNextBuildAndSoIsItsReplacementAndRemoval() throws Exception {
        Teller teller = new Teller();
        int bundles = context().getBundles().length;
        for (Path folder : service(Deployer.class).folders()) {
            Path jar = folder.resolve("teller.jar");
            assertThat(start(TELL).failure()).contains("tell");
            for (String word : List.of("one", "two")) {
                teller.plain(word).writeTo(jar);
                assertThat(start(TELL).output()).containsExactly(word);
            }
            for (String word : List.of("six", "ten")) {
                teller.bundle(word).writeTo(jar);
                assertThat(start(TELL).output()).containsExactly(word);
            }
            Files.delete(jar);
        }
        assertThat(start(TELL).failure()).contains("tell");
        assertThat(context().getBundles()).hasSize(bundles);
    }

    @Test
    public void aRunningBuildFinishesOnItsRevisionWithClassesItHasNotLoaded() throws Exception {
        Teller teller = new Teller();
        for (Function<String, TestJar> kind : List.<Function<String, TestJar>>of(teller::plain, teller::bundle)) {
            kind.apply("old").writeTo(deployed("teller.jar"));
            Run first = start(PAUSE + TELL).paused();
            kind.apply("new").writeTo(deployed("teller.jar"));
            Run second = start(PAUSE + TELL).paused();
            Files.delete(deployed("teller.jar"));
            assertThat(start(TELL).failure()).contains("tell");
            assertThat(first.resume().output()).containsExactly("old");
            assertThat(second.resume().output()).containsExactly("new");
        }
    }

    @Test
    public void aBadJarLeavesTheLastGoodRevisionAndIsNamed() throws Exception {
        Teller teller = new Teller();
        Path jar = teller.bundle("good").writeTo(deployed("teller.jar"));
        assertThat(start(TELL).output()).containsExactly("good");
        byte[] whole = teller.bundle("next").bytes();
        Map<String, byte[]> bad = Map.of(
                "half-written", Arrays.copyOf(whole, whole.length / 2),
                "corrupt", "not a jar".getBytes(StandardCharsets.UTF_8),
                "package org.example.absent [2.0.0,3.0.0)",
                        teller.bundle("next")
                                .header("Import-Package", "dev.eciton.api,org.example.absent;version=\"[2,3)\"")
                                .bytes());
        for (Map.Entry<String, byte[]> cause : bad.entrySet()) {
            Files.write(jar, cause.getValue());
            List<String> output = start(TELL).output();
            assertThat(output).hasSize(2).endsWith("good");
            assertThat(output.get(0)).contains(jar.toString(), cause.getKey());
        }
        Files.write(jar, whole);
        assertThat(start(TELL).output()).containsExactly("next");
    }

    @Test
    public void twoVersionsWorkInOneBuildAndARangePicksOne() throws Exception {
        Teller teller = new Teller();
        for (Function<String, TestJar> kind : List.<Function<String, TestJar>>of(teller::plain, teller::bundle)) {
            kind.apply("first").header("Bundle-Version", "1.4").writeTo(deployed("teller-1.4.jar"));
            kind.apply("second").header("Bundle-Version", "2.0").writeTo(deployed("teller-2.0.jar"));
            String both =
                    "<uselibrary name='teller' version='[1,2)' uri='urn:old'/><old:tell xmlns:old='urn:old'/>" + TELL;
            assertThat(start(both).output()).containsExactly("first", "second");
            assertThat(start("<uselibrary name='teller' version='[3,4)'/>").failure())
                    .contains("teller", "[3", "1.4.0", "2.0.0");
        }
    }

    @Test
    public void twoFoldersKeepClashingDependenciesApart() throws Exception {
        Teller teller = new Teller();
        for (String name : List.of("left", "right")) {
            TestJar all = teller.plain(name);
            all.only("teller/Tell")
                    .text(name + "/antlib.xml", "<antlib><taskdef name='tell' classname='teller.Tell'/></antlib>")
                    .writeTo(deployed(name + "/tasks.jar"));
            all.only("words/").writeTo(deployed(name + "/words.jar"));
        }
        assertThat(start("<l:tell xmlns:l='antlib:left'/><r:tell xmlns:r='antlib:right'/>")
                        .output())
                .containsExactly("left", "right");
    }

    @Test
    public void aReplacedExporterReachesItsImporter() throws Exception {
        Teller teller = new Teller();
        teller.importer().writeTo(deployed("teller.jar"));
        TestJar words = teller.plain("old").only("words/").asBundle("words", "1", "words");
        words.writeTo(deployed("words.jar"));
        Run running = start(PAUSE + TELL).paused();
        words.text("words/word.txt", "new").writeTo(deployed("words.jar"));
        assertThat(start(TELL).output()).containsExactly("new");
        assertThat(running.resume().output()).containsExactly("old");
    }

    @Test
    public void serviceLoaderAndTheContextClassLoaderWorkInALibrary() throws Exception {
        TestJar finder = TestJar.compile("""
                        package finder;
                        public class Find extends Task {
                            public interface Plugin {}
                            public static class Found implements Plugin {}
                            @Override public void execute() {
                                log(ServiceLoader.load(Plugin.class).iterator().next().getClass().getSimpleName());
                                log(String.valueOf(Thread.currentThread().getContextClassLoader() == getClass().getClassLoader()));
                            }
                        }""")
                .text("META-INF/services/finder.Find$Plugin", "finder.Find$Found")
                .text("finder/antlib.xml", "<antlib><taskdef name='find' classname='finder.Find'/></antlib>");
        for (TestJar jar : List.of(finder, finder.asBundle("finder", "1"))) {
            jar.writeTo(deployed("finder.jar"));
            assertThat(start("<f:find xmlns:f='antlib:finder'/>").output()).containsExactly("Found", "true");
        }
    }

    @Test
    public void aTaskOnAClassPathSeesItsJarTheJdkAndLibAndCannotExit() throws Exception {
        Path folder = newFolder();
        Path lib = new Teller().plain("from lib").only("words/").writeTo(folder.resolve("lib.jar"));
        Path jar = TestJar.compile(List.of(lib), """
                        package old;
                        public class Old extends Task {
                            public String name() { return "reflected"; }
                            @Override public void execute() {
                                try {
                                    log(java.nio.file.Path.of(getClass().getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
                                    log(getClass().getResource("Old.class").getProtocol() + " " + getClass().getPackage().getImplementationVersion());
                                    log(new words.Word().get());
                                    log(javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument().createElement("dom").getTagName());
                                    log(com.sun.source.tree.Tree.Kind.CLASS + " " + sun.misc.Signal.class.getSimpleName());
                                    var sheet = "<x:stylesheet version='1.0' xmlns:x='http://www.w3.org/1999/XSL/Transform'><x:template match='/'>styled</x:template></x:stylesheet>";
                                    var styled = new java.io.StringWriter();
                                    javax.xml.transform.TransformerFactory.newInstance()
                                            .newTransformer(new javax.xml.transform.stream.StreamSource(new java.io.StringReader(sheet)))
                                            .transform(new javax.xml.transform.dom.DOMSource(), new javax.xml.transform.stream.StreamResult(styled));
                                    log(styled.toString().replaceFirst("<.*>", ""));
                                    Set<Object> names = new HashSet<>();
                                    for (int i = 0; i < 50; i++) { names.add(getClass().getMethod("name").invoke(this)); }
                                    log(names.toString());
                                    System.exit(3);
                                } catch (SecurityException refused) {
                                    log(refused.getMessage());
                                } catch (Exception e) {
                                    throw new BuildException(e);
                                }
                            }
                        }""")
                .header("Implementation-Version", "4.2")
                .writeTo(folder.resolve("old tasks.jar"));
        int bundles = context().getBundles().length;
        assertThat(start(request("<taskdef name='old' classname='old.Old' classpath='" + jar + "'/><old/>")
                                .libraries(List.of(lib)))
                        .output())
                .containsExactly(
                        jar.toString(),
                        "jar 4.2",
                        "from lib",
                        "dom",
                        "CLASS Signal",
                        "styled",
                        "[reflected]",
                        "System.exit(3) was called");
        assertThat(context().getBundles()).hasSize(bundles);
    }
}

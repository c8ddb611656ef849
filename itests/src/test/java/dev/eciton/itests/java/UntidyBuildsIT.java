package dev.eciton.itests.java;

import static dev.eciton.itests.java.Checkout.JAVAC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.api.engine.BuildRequest;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Locations;
import dev.eciton.testkit.TestKit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds in which {@code <javac>} is not alone in its folders. */
class UntidyBuildsIT {
    @AutoClose
    private static final TestKit KIT = TestKit.start(Locations.distribution());

    @TempDir
    Path folder;

    private Checkout it;

    @BeforeEach
    void start() {
        it = new Checkout(KIT, folder);
    }

    private void run(String target) {
        KIT.run(BuildRequest.of(it.folder.resolve("build.xml"))
                        .targets(List.of(target))
                        .option("no-cache", "")
                        .build())
                .assertSuccess();
    }

    private String[] out() {
        return it.folder.resolve("out").toFile().list();
    }

    @Test
    void tasksShareADestdir() {
        it.tasks(JAVAC + "srcdir='one' destdir='out'/>" + JAVAC + "srcdir='two' destdir='out' debug='true'/>")
                .write("one/A.java", "class A { static final int K = 1; }")
                .write("one/M.java", "class M {}")
                .write("two/B.java", "class B { int i = A.K; }")
                .build();
        it.write("one/A.java", "class A { static final int K = 2; }").build().compiles("A", "B");
        it.delete("one/M.java").write("two/M.java", "class M {}").build().compiles("M");
        it.delete("two/M.java").write("one/M.java", "class M {}").build().compiles("M");
        it.write("one/M.java", "class M extends B {}").build().fails();
    }

    @Test
    void oneTaskFetchesWhatAnotherSelects() {
        it.tasks(JAVAC + "srcdir='src' destdir='out' includes='A.java'/>" + JAVAC
                        + "srcdir='src' destdir='out' debug='true' excludes='C.java'/>")
                .source("A", "class A { B b; }")
                .source("B", "class B { C c; }")
                .source("C", "class C {}")
                .build()
                .compiles("A");
        it.source("C", "class C { int i; }").build().compiles("C");
        it.source("A", "class A {}").build();
        it.source("B", "class B {}").source("C", "broken").build();
        it.source("A", "class A { B b; }").build();
    }

    @Test
    void classesLieBesideTheirSources() {
        it.tasks(JAVAC + "srcdir='src'/>")
                .source("p/A", "class A { class In {} }")
                .source("p/B", "class B extends A {}")
                .build();
        it.source("p/B", "class B extends A { int i; }").build().compiles("B");
        it.source("p/A", "class A {}").delete("src/p/B.java").build().compiles("A");
    }

    @Test
    void aLaterTaskRewritesClassesAndCopiesResources() {
        it.tasks(JAVAC
                        + "srcdir='src' destdir='out'/><copy todir='out'><fileset dir='src' excludes='**/*.java'/></copy>"
                        + "<replace file='out/p/V.class' token='@VERSION@' value='1.2.3.4.5' encoding='ISO-8859-1'/>")
                .write("src/p/text.txt", "kept")
                .source("p/V", "class V { static final String V = \"@VERSION@\"; }")
                .source("p/User", "class User { String f() { return V.V; } }")
                .build();
        it.source("p/User", "class User { String f() { return V.V + 1; } }")
                .build()
                .compiles("User");
        it.delete("src/p/User.java")
                .delete("src/p/V.java")
                .tasks(JAVAC + "srcdir='src' destdir='out'/>")
                .run();
        assertThat(it.folder.resolve("out/p").toFile().list()).containsExactly("text.txt");
    }

    @Test
    void anEarlierTaskOfAnotherKindCompilesSomeSources() {
        it.tasks("<mkdir dir='out/first'/><mkdir dir='out/all'/>" + JAVAC
                        + "srcdir='src' destdir='out/first' includes='A.java' debug='true'/>"
                        + "<sleep milliseconds='20'/><copy todir='out/all'><fileset dir='out/first'/></copy>"
                        + JAVAC + "srcdir='src' destdir='out/all'/>")
                .source("A", "class A {}")
                .source("B", "class B extends A {}")
                .build()
                .compiles("A", "B");
        it.source("B", "class B extends A { int i; }").build().compiles("B");
    }

    @Test
    void aLibrarysClassTakesThePlaceOfADeletedSources() {
        String library = "<mkdir dir='out/lib'/><mkdir dir='out/all'/>" + JAVAC + "srcdir='lib' destdir='out/lib'/>";
        String main = JAVAC + "srcdir='src' destdir='out/all'/>";
        it.tasks(library + main)
                .write("lib/P.java", "class P { static final int K = 1; class In {} }")
                .source("P", "class P { static final int K = 2; class Patch {} }")
                .source("User", "class User { int i = P.K; }")
                .build();
        it.tasks(library + "<sleep milliseconds='20'/>"
                        + "<copy todir='out/all' overwrite='true'><fileset dir='out/lib'/></copy>" + main)
                .delete("src/P.java")
                .build()
                .compiles("User");
    }

    @Test
    void targetsCallOneElementForDifferentSources() {
        String file = "<project><target name='a'><antcall target='c'><param name='m' value='one'/></antcall></target>"
                + "<target name='b'><antcall target='c'><param name='m' value='two'/></antcall></target>"
                + "<target name='c'><mkdir dir='out'/>" + JAVAC + "srcdir='${m}' destdir='out'/></target></project>";
        it.write("one/A.java", "class A {}").write("two/B.java", "class B extends A {}");
        for (String target : List.of("a", "b")) {
            it.write("build.xml", file + "<!-- " + target + " -->");
            run(target);
        }
        assertThat(out()).containsExactlyInAnyOrder("A.class", "B.class");
    }

    @Test
    void anotherProgramBuildsInBetween() throws IOException {
        it.source("A", "class A {}").source("B", "class B {}").build();
        it.source("A", "class A { Object o = new Object() {}; }")
                .delete("out/A.class")
                .run("timestamps")
                .compiles("A");
        it.source("A", "class A {}").build().compiles("A").says("A.class is not as the last build left it");
        it.write("out/Foreign.class", Files.readAllBytes(it.folder.resolve("out/B.class")))
                .delete("src/B.java")
                .run()
                .compiles();
        assertThat(out()).containsExactlyInAnyOrder("A.class", "Foreign.class");
    }

    @Test
    void twoBuildsAtOnceCompileOnce() {
        it.source("A", "class A {}").source("B", "class B extends A {}");
        CompletableFuture<Checkout.Built> other = CompletableFuture.supplyAsync(it::run);
        List<String> mine = it.run().compiled();
        assertThat(mine.size() + other.join().compiled().size()).isEqualTo(2);
        it.build().compiles();
    }

    @Test
    void aResultFromTheCacheIsEditedIncrementally() throws IOException {
        it.withCache()
                .source("Cached", "class Cached { static final int K = 1; }")
                .source("B", "class B { int i = Cached.K; }")
                .source("C", "class C {}")
                .build();
        Checkout other = new Checkout(KIT, folder.resolve("other")).withCache();
        other.source("Old", "class Old {}").build();
        Folders.copy(it.folder.resolve("src"), other.delete("src").folder.resolve("src"));
        other.build().compiles().says("from the cache");
        other.source("Cached", "class Cached { static final int K = 2; }")
                .build()
                .compiles("Cached", "B");
    }

    @Test
    void aCompilerThatCannotBeFollowedCompilesAllOrNothing() {
        it.tasks(JAVAC + "srcdir='one' destdir='out'><compilerarg value='-version'/></javac>" + JAVAC
                        + "srcdir='two' destdir='out'/>")
                .write("one/A.java", "class A { class In {} }")
                .write("one/C.java", "class C {}")
                .write("two/B.java", "class B {}")
                .build();
        it.write("one/A.java", "class A {}").build().compiles("A", "C");
        it.delete("one/C.java").build().compiles("A");
        it.write("one/A.java", "class A extends B {}").build().fails();
    }

    @Test
    void aTaskIsTakenOutOfTheBuildFile() {
        String one = JAVAC + "srcdir='one' destdir='out'/>";
        String two = JAVAC + "srcdir='two' destdir='out'/>";
        it.tasks(one + two + JAVAC + "srcdir='three' destdir='out'/>")
                .write("one/A.java", "class A {}")
                .write("two/B.java", "class B extends A {}")
                .write("three/C.java", "class C { class In {} }")
                .build();
        it.tasks(one + two).build().compiles().says("Removed 2 stale files");
        it.tasks(two).build().fails();
    }

    @Test
    void aTargetIsRemovedButNotOneThatIsRenamedOrEditedOrLeftOut() {
        String file = "<project><macrodef name='m'><attribute name='src'/><sequential>" + JAVAC
                + "srcdir='@{src}' destdir='out'/></sequential></macrodef>"
                + "<target name='a'><mkdir dir='out'/><m src='one'/></target>%s<target name='all' depends='a,b,c'/></project>";
        String direct = "<target name='b'>" + JAVAC + "srcdir='two' destdir='out'/></target>";
        String called = "<target name='c'><m src='three'/></target>";
        it.write("one/A.java", "class A {}")
                .write("two/B.java", "class B {}")
                .write("three/C.java", "class C {}")
                .write("build.xml", file.formatted(direct + called));
        run("all");
        for (String others : List.of(
                direct.replace("srcdir", "debug='true' srcdir") + called.replace("<m ", "<echo/><m "),
                direct.replace("'b'", "'x'") + called.replace("'c'", "'y'"))) {
            it.write("build.xml", file.formatted(others).replace("a,b,c", "a"));
            run("a");
            assertThat(out()).containsExactlyInAnyOrder("A.class", "B.class", "C.class");
        }
        it.write("build.xml", file.formatted("").replace("a,b,c", "a"));
        run("a");
        assertThat(out()).containsExactly("A.class");
    }

    @Test
    void aMacroCallGoesWithItsSources() {
        String first = "<macrodef name='m'><attribute name='src'/><sequential>" + JAVAC
                + "srcdir='@{src}' destdir='out'/></sequential></macrodef><m src='one'/>";
        it.tasks(first + "<m src='two'/>")
                .write("one/A.java", "class A {}")
                .write("two/B.java", "class B {}")
                .build();
        it.tasks(first).delete("two").build().compiles().says("Removed 1 stale file");
    }

    @Test
    void aTaskGetsOtherSources() {
        String file = "<project><property file='p'/><target name='b' depends='a'/><target name='a'><mkdir dir='out'/>"
                + JAVAC + "srcdir='%s' destdir='out'/></target></project>";
        it.write("one/A.java", "class A {}")
                .write("two/B.java", "class B {}")
                .write("build.xml", file.formatted("one"));
        run("a");
        it.write("build.xml", file.formatted("${src}")).write("p", "src=two");
        run("b");
        assertThat(out()).containsExactly("B.class");
        it.delete("two").write("three/C.java", "class C {}").write("p", "src=three");
        run("b");
        assertThat(out()).containsExactly("C.class");
    }

    @Test
    void aClassThatAnotherProgramPutOverTheTasksIsNotLost() throws IOException {
        for (String task : List.of("", "<compilerarg value='-version'/>")) {
            it.tasks(JAVAC + "srcdir='src' destdir='out'>" + task + "</javac>")
                    .source("Idle", "class Idle {}")
                    .source("A", "class A {}")
                    .source("B", "class B {}")
                    .build();
            it.delete("src/A.java")
                    .write("out/A.class", "of a library")
                    .run()
                    .run()
                    .assertSuccess();
            assertThat(it.folder.resolve("out/A.class")).hasContent("of a library");

            it.source("B", "class B { int i; }")
                    .delete("out/B.class")
                    .run("timestamps")
                    .compiles("B");
            byte[] ants = Files.readAllBytes(it.folder.resolve("out/B.class"));
            awaitLaterTimeThan(it.folder.resolve("out/B.class"));
            Matcher moved = Pattern.compile("is now stale, to (.*)")
                    .matcher(it.delete("src/B.java").run().log());
            assertThat(out()).containsExactlyInAnyOrder("A.class", "Idle.class");
            assertThat(moved.find()).isTrue();
            assertThat(Path.of(moved.group(1))).hasBinaryContent(ants);
            it.delete("out");
        }
    }

    private void awaitLaterTimeThan(Path file) throws IOException {
        Path clock = folder.resolve("clock");
        do {
            Files.writeString(clock, "tick");
        } while (Files.getLastModifiedTime(clock).compareTo((FileTime) Files.getAttribute(file, "unix:ctime")) <= 0);
    }

    @Test
    void aClassOfUnknownOriginStaysAndIsPointedOut() {
        it.source("Gone", "class Gone {}")
                .source("A", "class A extends Gone {}")
                .run("timestamps");
        it.delete("src/Gone.java").run().compiles("A").says("The sources use Gone");
        assertThat(out()).contains("Gone.class");
    }

    @Test
    void aForeignCompilerDoesNotTakeWhatAppearsBesideIt() {
        it.tasks(JAVAC + "srcdir='lib' destdir='lib'/>" + JAVAC
                        + "srcdir='src' destdir='out' includes='A.java' fork='true' executable='./compiler'/>")
                .write(
                        "compiler",
                        "#!/bin/sh\ncp -n lib/L.class out/\nexec '" + System.getProperty("java.home")
                                + "/bin/javac' -J-XX:TieredStopAtLevel=1 \"$@\"\n")
                .write("lib/L.java", "class L {}")
                .source("A", "class A { F f; } class /* the */ Second { class In {} }")
                .source("F", "class F {} enum Third {}");
        assertThat(it.folder.resolve("compiler").toFile().setExecutable(true)).isTrue();
        it.run().compiles("L", "A");
        it.delete("src/A.java").run().compiles();
        assertThat(out()).containsExactly("L.class");
    }
}

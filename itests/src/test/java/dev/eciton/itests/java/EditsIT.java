package dev.eciton.itests.java;

import static dev.eciton.itests.java.Checkout.JAVAC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Locations;
import dev.eciton.testkit.TestKit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each kind of edit leaves what a clean build would, and compiles no more than it must. */
class EditsIT {
    @AutoClose
    private static final TestKit KIT = TestKit.start(Locations.distribution());

    private Checkout it;

    @BeforeEach
    void start(@TempDir Path folder) {
        it = new Checkout(KIT, folder).source("p/Idle", "class Idle {}");
    }

    @Test
    void aBodyAPrivateMemberAndAnError() {
        it.source("p/A", "class A { int f() { return 1; } }")
                .source("p/B", "class B extends A { int g() { return f(); } }")
                .build();
        it.source("p/A", "class A { int f() { return new Object() {}.hashCode(); } }")
                .build()
                .compiles("A");
        it.source("p/A", "class A { int f() { return wrong; } }")
                .build()
                .fails()
                .says("cannot find symbol");
        it.build().fails();
        it.source("p/A", "class A { private int n; int f() { return h(); } private int h() { return n; } }")
                .build()
                .compiles("A");
    }

    @Test
    void constantsThroughConstantsAnnotationsAndLabels() {
        it.source("p/Token", "class Token { static final int KIND = 1, OTHER = 7; }")
                .source("p/Middle", "class Middle { static final int NEXT = Token.KIND + 1; }")
                .source("p/Parser", "class Parser { void f(int i) { switch (i) { case Token.KIND: case 9: } } }")
                .source("p/Marked", "@Marked.M(Middle.NEXT) class Marked { @interface M { int value(); } }")
                .source("p/Other", "class Other { int i = Token.OTHER; }")
                .build();
        it.source("p/Token", "class Token { static final int KIND = 2, OTHER = 7; }")
                .build()
                .compiles("Token", "Middle", "Parser", "Marked")
                .says("Parser.java: uses Token.KIND, whose value changed");
        it.source("p/Token", "class Token { static final int KIND = 9, OTHER = 7; }")
                .build()
                .fails();
    }

    @Test
    void constantsThatComeToDefineEachOther() {
        it.source("p/A", "class A { static final int X = 1; }")
                .source("p/B", "class B { static final int Y = A.X; }")
                .build();
        it.source("p/A", "class A { static final int X = B.Y; }").build().compiles("A", "B");
    }

    @Test
    void overloadsAndTypesThatAreNeverNamed() {
        it.source("p/Top", "class Top {}")
                .source("p/Low", "class Low {}")
                .source(
                        "p/Api",
                        "class Api { static Low get() { return null; } static void put(Object o) {} static void put(Top t) {} }")
                .source("p/User", "class User { void f() { Api.put(Api.get()); } }")
                .build();
        it.source("p/Low", "class Low extends Top {}").build().compiles("Low", "Api", "User");
        it.source("p/Api", "class Api { static Low get() throws Exception { return null; } static void put(Top t) {} }")
                .build()
                .fails();
    }

    @Test
    void parametersThatAnonymousClassesAndBridgesTakeOver() {
        it.tasks(JAVAC + "srcdir='src' destdir='out' debug='true'><compilerarg value='-parameters'/></javac>")
                .source("p/Base", "class Base { Base(int size) {} public void m(int n) {} }")
                .source("p/Sub", "public class Sub extends Base { Sub() { super(1); } }")
                .source("p/User", "class User { Object o = new Base(1) {}; }")
                .build();
        it.tasks(JAVAC + "srcdir='src' destdir='out' debug='true'/>").build().compiles("Base", "Sub", "User", "Idle");
        it.source("p/User", "class User { Object o = new Base(2) {}; }").build().compiles("User");
        it.source("p/Base", "class Base { Base(int count) {} public void m(int n) {} }")
                .build()
                .says("User.java: takes over");
    }

    @Test
    void enumsSealedTypesAndRetention() {
        it.source("p/E", "enum E { A, B }")
                .source("p/Note", "@interface Note {}")
                .source("p/S", "sealed interface S { record X() implements S {} record Y() implements S {} }")
                .source(
                        "p/User",
                        "@Note class User { int f(E e) { return switch (e) { case A -> 1; case B -> 2; }; } }")
                .build();
        it.source("p/Note", "import java.lang.annotation.*; @Retention(RetentionPolicy.SOURCE) @interface Note {}")
                .build()
                .compiles("Note", "User");
        it.source("p/S", "sealed interface S { record X() implements S { void f() {} } record Y() implements S {} }")
                .build()
                .compiles("S");
        it.source("p/Early", "import p.S.Y; class Early {}").build();
        it.source(
                        "p/S",
                        "sealed interface S { record X() implements S { void f() { f(); } } record Y() implements S {} }")
                .build();
        it.delete("src/p/Early.java").build();
        it.source("p/E", "enum E { A, B, C }").build().fails();
    }

    @Test
    void newClassesThatHideOrClash() {
        it.source("q/Tool", "public class Tool {}")
                .source("r/Any", "public class Any {}")
                .source("p/User", "import q.*; import r.*; class User { Tool t; Number n; }")
                .source("p/sub/Deep", "class Deep {}")
                .build();
        it.source("p/Unused", "class Unused {}").build().compiles("Unused");
        it.source("p/Number", "class Number {}").build().compiles("Number", "User");
        it.source("r/Tool", "class Tool {}").build().run().assertSuccess();
        it.source("r/Tool", "public class Tool {}").build().fails();
        it.delete("src/r/Tool.java").source("p/sub", "class sub {}").build().fails();
        it.delete("src/p/sub.java")
                .source("p/Twice", "class Twice {} class Idle {}")
                .build()
                .fails();
        it.delete("src/p/Twice.java").delete("src/r").build().fails();
    }

    @Test
    void classesThatOnlyAnImportOrATypeArgumentNames() {
        it.source("q/A", "public class A {}")
                .source("q/B", "public class B {}")
                .source("p/User", "import q.A; class User { void f() { new java.util.ArrayList<q.B>(); } }")
                .build();
        it.delete("src/q/A.java").build().fails();
        it.source("q/A", "public class A {}").delete("src/q/B.java").build().fails();
        it.source("q/B", "public class B {}").build().compiles();
    }

    @Test
    void deletedMovedAndExcludedSources() {
        it.source("q/A", "class A { class In {} } class Second {}")
                .write("src/q/package-info.java", "package q;")
                .build();
        it.source("q/A", "class A {}").build().compiles("A");
        it.delete("src/q").source("r/A", "class A {}").build().compiles("A");
        it.write("src/r/package-info.java", "@Deprecated package r;").build().compiles("package-info");
        it.tasks(JAVAC + "srcdir='src' destdir='out' debug='true' excludes='r/**' updatedProperty='updated'/>");
        assertThat(it.build().compiles().run().property("updated")).contains("true");
        assertThat(it.build().run().property("updated")).isEmpty();
    }

    @Test
    void aModule() {
        it.write("src/module-info.java", "module m { exports q; requires java.sql; }")
                .source("q/A", "public class A { java.sql.Date d; }")
                .source("p/B", "class B extends q.A {}")
                .build();
        it.source("p/B", "class B extends q.A { int i; }").build().compiles("B");
        it.write("src/module-info.java", "module m { exports q; }").build().fails();
        it.write("src/module-info.java", "module m { exports q; requires java.sql; }")
                .delete("src/q")
                .delete("src/p/B.java")
                .build()
                .fails();
        it.delete("src/module-info.java").build();
    }

    @Test
    void severalModules() {
        it.tasks(JAVAC + "modulesourcepath='mods' destdir='out'/>")
                .write("mods/a/module-info.java", "module a { exports x; }")
                .write("mods/a/x/X.java", "package x; public class X { public static final int K = 1; }")
                .write("mods/b/module-info.java", "module b { requires a; }")
                .write("mods/b/y/Y.java", "package y; class Y { int f() { return x.X.K; } }")
                .build();
        it.write("mods/b/y/Y.java", "package y; class Y { int f() { return -x.X.K; } }")
                .build()
                .compiles("Y");
        it.write("mods/a/x/X.java", "package x; public class X { public static final int K = 2; }")
                .build();
        it.write("mods/a/module-info.java", "module a {}").build().fails();
    }

    @Test
    void aJarCountsByItsApi() {
        String library = "<mkdir dir='out/lib'/><mkdir dir='out/main'/>" + JAVAC + "srcdir='lib' destdir='out/lib'/>"
                + "<delete file='out/%1$s'/><jar destfile='out/%1$s' basedir='out/lib'/>" + JAVAC
                + "srcdir='src' destdir='out/main' classpath='out/%1$s'/>";
        it.tasks(library.formatted("one.jar"))
                .write("lib/L.java", "public class L { public static final int K = 1; public static void f() {} }")
                .source("User", "class User { int g() { L.f(); return L.K; } }")
                .build();
        it.write(
                        "lib/L.java",
                        "public class L { public static final int K = 1; public static void f() { f(); } public int more; }")
                .build()
                .compiles("L");
        it.tasks(library.formatted("two.jar")).build().compiles();
        it.write("lib/L.java", "public class L { public static final int K = 2; public static void f() {} }")
                .build()
                .compiles("L", "User");
        it.write("lib/L.java", "public class L {}").build().fails();
    }

    @Test
    void whatOnlyTheCommandLineReports() {
        it.write("src/U.java", "class U { /* \u00e9 */ }".getBytes(StandardCharsets.ISO_8859_1))
                .build()
                .fails()
                .says("unmappable");
        it.source("U", "class U {}")
                .tasks(JAVAC + "srcdir='src' destdir='out' source='8' target='8'/>")
                .build()
                .says("warning: [options]");
        it.tasks(JAVAC + "srcdir='src' destdir='out' source='8' target='8'><compilerarg value='-Werror'/></javac>")
                .build()
                .fails();
    }

    @Test
    void aBuildThatGoesOnGetsNoStaleClass() {
        it.tasks(JAVAC + "srcdir='src' destdir='out' failonerror='false'/>")
                .source("p/Z", "class Z {}")
                .build();
        it.source("p/Z", "class Z { void f() { wrong(); } }").build().says("Compile failed");
        it.source("p/Z", "class Z {}").build();
    }

    @Test
    void nativeHeaders() {
        it.tasks(JAVAC + "srcdir='src' destdir='out' nativeheaderdir='out'/>")
                .source("p/Base", "class Base { private static final int K = 1; }")
                .source("p/N", "class N extends Base { native void n(); }")
                .build();
        it.source("p/Base", "class Base { private static final int K = 2; }")
                .build()
                .compiles("Base", "N");
        it.source("p/N", "class N extends Base {}").build().compiles("N");
    }

    @Test
    void sourcesInAPackageOfTheJdksName() {
        it.source("java/own/A", "public class A { public static final int K = 1; }")
                .source("p/B", "class B { int i = java.own.A.K; }")
                .build();
        it.source("java/own/A", "public class A { public static final int K = 2; }")
                .build()
                .compiles("A", "B", "Idle");
    }

    @Test
    void aSelectorThatPassesOverWhatIsCompiled() {
        String task = JAVAC + "srcdir='src' destdir='out'><present present='srconly' targetdir='out'>"
                + "<mapper type='glob' from='*.java' to='*.class'/></present></javac>";
        it.tasks(task).source("p/A", "class A {}").build();
        it.source("p/A", "class A { int i; }").build().compiles("A");
        it.tasks("<echo message='edited'/>" + task).build().compiles();
    }

    @Test
    void timestampsAreAntsRule() {
        it.source("p/A", "class A {}").build();
        it.source("p/A", "class A { int i; }").run("timestamps").compiles().says("no source is newer");
        it.build().compiles("A");
    }

    @Test
    void selectorsSayWhatTheyWouldTakeInACleanBuild() {
        String tasks =
                "<selector id='todo'><and><depend targetdir='out'><globmapper from='*.java' to='*.class'/></depend>"
                        + "<present present='srconly' targetdir='patch'/></and></selector>" + JAVAC
                        + "srcdir='src' destdir='out'><selector refid='todo'/><not><contains text='%s'/></not></javac>";
        it.tasks(tasks.formatted("none"))
                .source("p/A", "class A {}")
                .source("p/B", "class B {}")
                .run("timestamps");
        it.build().compiles("A", "B", "Idle");
        it.tasks("<echo/>" + tasks.formatted("class B"))
                .source("p/A", "class A { int i; }")
                .build()
                .compiles("A");
        it.write("patch/p/A.java", "").build().compiles().says("Removed 1 stale file");
    }

    @Test
    void aPropertyTurnsASelectorOff() {
        it.tasks("<property file='p'/>" + JAVAC + "srcdir='src' destdir='out'><or><filename name='**/Idle.java'/>"
                        + "<selector if='all'><filename name='**'/></selector></or></javac>")
                .write("p", "all=true")
                .source("p/A", "class A {}")
                .build();
        it.write("p", "").build().compiles().says("Removed 1 stale file");
    }

    @Test
    void aSelectorOfTheBuildsOwnThatDoesNotSay() {
        String tasks = "<mkdir dir='out/tool'/><javac srcdir='tool' destdir='out/tool' includeantruntime='true'/>"
                + JAVAC + "srcdir='src' destdir='out'><custom classname='Todo' classpath='out/tool'/></javac>";
        it.tasks(tasks).write("tool/Todo.java", """
                        import java.io.File;
                        public class Todo implements dev.eciton.types.selectors.FileSelector {
                          public boolean isSelected(File base, String name, File file) {
                            return !new File(base, "../out/" + name.replace(".java", ".class")).exists();
                          }
                        }""").build();
        it.tasks("\n<echo/>" + tasks).build().compiles();
    }

    @Test
    void aDamagedJarFailsThoughNoSourceUsesIt() throws IOException {
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, new Manifest()).close();
        it.tasks(JAVAC + "srcdir='src' destdir='out' classpath='l.jar'/>")
                .write("l.jar", jar.toByteArray())
                .build();
        it.write("l.jar", "cut short").build().fails();
        it.write("l.jar", jar.toByteArray()).build();
    }

    @Test
    void aForkedCompilerKeepsToItsHeap() {
        String task = JAVAC + "srcdir='src' destdir='out' fork='true' memoryInitialSize='%s' memoryMaximumSize='%s'/>";
        it.tasks(task.formatted("16m", "131072k")).source("p/A", "class A {}").build();
        it.source("p/A", "class A { int i; }").build().compiles("A");
        it.tasks(task.formatted("256m", "128m")).build().fails();
    }

    @Test
    void parameterNamesInALibrarysDebuggingInformation() {
        it.tasks(
                        "<mkdir dir='out/lib'/><mkdir dir='out/main'/>" + JAVAC
                                + "srcdir='lib' destdir='out/lib' debug='true'/>" + JAVAC
                                + "srcdir='src' destdir='out/main' classpath='out/lib'><compilerarg value='-parameters'/></javac>")
                .write("lib/L.java", "public class L { long f; public L(int size) {} }")
                .source("Heir", "class Heir { Object o = new L(1) {}; }")
                .source("User", "class User { Object o = new L(1); }")
                .build();
        it.write("lib/L.java", "public class L { long f; public L(int count) {} }")
                .build()
                .compiles("L", "Heir");
        it.write("lib/L.java", "public class L { long f; public L(int count) { int local = 1; f = local; } }")
                .build()
                .compiles("L");
    }

    @Test
    void aWarningAboutAnAuxiliaryClassIsAnError() {
        it.tasks(JAVAC + "srcdir='src' destdir='out'><compilerarg line='-Xlint:all -Werror'/></javac>")
                .source("A", "class A {} class Second {}")
                .source("User", "class User { void f() {} }")
                .build();
        it.source("User", "class User { void f() { new Second(); } }").build().fails();
        it.source("A", "class A {}")
                .source("Second", "class Second {}")
                .build()
                .run()
                .assertSuccess();
        it.source("A", "class A {} class Second {}")
                .delete("src/Second.java")
                .build()
                .fails();
    }
}

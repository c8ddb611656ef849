package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The cache's keys for the JDK's tools. */
@Tag("slow")
class JavadocCacheIT {
    private static final String BUILD = """
            <project>
              <path id="libraries" location="${libraries}"/>
              <mkdir dir="out"/>
              <javac srcdir="src" destdir="out" includeantruntime="false" classpathref="libraries"/>
              <javadoc sourcepath="src" packagenames="p" destdir="out/doc" classpathref="libraries"/>
            </project>
            """;

    @TempDir
    Path dir;

    @Test
    void librariesMayLieElsewhere() throws IOException {
        build("one").assertSuccess();

        Outcome outcome = build("two");

        assertThat(Checkouts.hits(outcome)).as(outcome.output()).isEqualTo(2);
        assertThat(Checkouts.contents(dir.resolve("two/out"))).isEqualTo(Checkouts.contents(dir.resolve("one/out")));
    }

    @Test
    void ofALibraryOnlyWhatThePagesCanShowCounts() {
        String base = "package l; class Base { %s }";
        Eciton eciton = new Checkouts(dir)
                .in("one", "home")
                .file("build.xml", """
                        <project><mkdir dir="classes"/>
                          <javac srcdir="lib" destdir="classes" includeantruntime="false"/>
                          <javadoc sourcepath="src" packagenames="p" destdir="doc" classpath="classes"/>
                        </project>
                        """)
                .file("lib/l/Open.java", "package l; public class Open extends Base {}")
                .file("lib/l/Base.java", base.formatted("public void m() {} public void n() {}"))
                .file("src/p/A.java", "package p; public class A extends l.Open {}");
        eciton.run().assertSuccess();

        eciton.file("lib/l/Base.java", base.formatted("public void m() { n(); } public void n() {}"));
        assertThat(eciton.run("--why").assertSuccess().output()).contains("[javadoc] Restored");

        eciton.file("lib/l/Base.java", base.formatted("public void n() {} public void m() { n(); }"));
        assertThat(eciton.run("--why").assertSuccess().output()).contains("[javadoc] why: cache miss: classes changed");
    }

    @Test
    void verifyingPassesOverTheTimeInAPage() throws IOException {
        Eciton eciton = new Checkouts(dir).checkout("one", "home").file("build.xml", BUILD);
        eciton.run("-Dlibraries=words").assertSuccess();
        String first = Files.readString(dir.resolve("one/out/doc/p/A.html"));

        Outcome outcome = eciton.env("TZ", "Pacific/Chatham").run("-Dlibraries=words", "--verify-cache");

        assertThat(outcome.assertSuccess().output()).contains("[javadoc] Verified");
        assertThat(dir.resolve("one/out/doc/p/A.html")).content().isNotEqualTo(first);
    }

    @Test
    void aHitHasTheWarningsOfSourcesThatItsRunDidNotCompile() {
        String build = """
                <project><mkdir dir="out"/>
                  <javac srcdir="src" destdir="out" includeantruntime="false"><compilerarg value="-Xlint:cast"/></javac>
                </project>
                """;
        String warns = "class %s { int n = (int) %d; }";
        Checkouts checkouts = new Checkouts(dir);
        Eciton first = checkouts.in("one", "home").file("build.xml", build);
        for (String name : List.of("Kept", "Edited", "Mended")) {
            first.file("src/" + name + ".java", warns.formatted(name, 1));
        }
        first.run().assertSuccess();
        Eciton second = checkouts.in("two", "home").file("build.xml", build);
        for (Eciton each : List.of(first, second)) {
            each.file("src/Kept.java", warns.formatted("Kept", 1))
                    .file("src/Edited.java", warns.formatted("Edited", 2))
                    .file("src/Mended.java", "class Mended { int n = 1; }");
        }
        assertThat(first.run().assertSuccess().output()).doesNotContain("Kept");

        Outcome hit = second.run();

        assertThat(Checkouts.hits(hit)).isOne();
        assertThat(hit.output())
                .containsOnlyOnce(dir.resolve("two/src/Kept.java") + ":1: warning")
                .containsOnlyOnce(dir.resolve("two/src/Edited.java") + ":1: warning")
                .containsOnlyOnce(warns.formatted("Kept", 1))
                .doesNotContain("Mended");
    }

    private Outcome build(String name) {
        return new Checkouts(dir)
                .checkout(name, "home")
                .file("build.xml", BUILD)
                .file("../" + name + "-repository/lib/readme", "")
                .run("--why", "-Dlibraries=" + dir.resolve(name + "-repository/lib"));
    }
}

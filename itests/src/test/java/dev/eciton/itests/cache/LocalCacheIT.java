package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The output cache in the user folder. */
@Tag("slow")
class LocalCacheIT {
    @TempDir
    Path dir;

    private Checkouts checkouts;
    private Eciton eciton;

    @BeforeEach
    void checkOut() {
        checkouts = new Checkouts(dir);
        eciton = checkouts.checkout("one", "home");
    }

    @Test
    void anotherCheckoutGetsFilesModesPropertiesAndWarnings() throws IOException {
        assertThat(Checkouts.hits(eciton.run())).isZero();
        Eciton other = checkouts.checkout("two", "home");

        Outcome outcome = other.run("--report", "report.html");

        assertThat(Checkouts.hits(outcome)).as(outcome.output()).isEqualTo(3);
        assertThat(outcome.output())
                .contains("careful with " + dir.resolve("two/out"), "count=2 where=" + dir.resolve("two/out/a.gen"))
                .contains("Output cache: 3 hits, 0 misses");
        assertThat(dir.resolve("two/runs")).doesNotExist();
        assertThat(Checkouts.contents(dir.resolve("two/out"))).isEqualTo(Checkouts.contents(dir.resolve("one/out")));
        assertThat(dir.resolve("two/report.html")).content().contains("Output cache");

        other.file("src/p/A.java", "package p; public class A { int f() { return -B.N; } class Inner {} }");
        assertThat(other.run("compile").assertSuccess().output()).contains("Compiling 1 source file ");
    }

    @Test
    void aSwitchBackRemovesOnlyTheTasksOwnFiles() throws IOException {
        eciton.run().assertSuccess();
        Map<String, String> first = Checkouts.contents(dir.resolve("one/out"));
        eciton.file("words/c", "three").file("src/p/C.java", "package p; class C {}");
        Outcome added = eciton.run("--why").assertSuccess();
        assertThat(added.output()).contains("words/c is new");
        assertThat(dir.resolve("one/out/c.gen")).exists();

        Files.delete(dir.resolve("one/words/c"));
        Files.delete(dir.resolve("one/src/p/C.java"));
        eciton.file("out/notes.txt", "mine").file("out/a.gen", "edited");
        eciton.run().assertSuccess();

        assertThat(dir.resolve("one/runs")).hasContent("ran\nran\n");
        Map<String, String> last = Checkouts.contents(dir.resolve("one/out"));
        assertThat(last.remove("notes.txt")).endsWith("mine");
        assertThat(last).isEqualTo(first);
    }

    @Test
    void damageIsAMissAndIsMended() throws IOException {
        eciton.run("generate").assertSuccess();
        Map<String, String> right = Checkouts.contents(dir.resolve("one/out"));
        for (String area : List.of("cas", "ac")) {
            for (Path file : Folders.walk(dir.resolve("home/cache/outputs/" + area))) {
                if (Files.isRegularFile(file)) {
                    byte[] bytes = Files.readAllBytes(file);
                    bytes[bytes.length / 2] ^= 1;
                    Files.write(file, bytes);
                }
            }
            for (int hits = 0; hits <= 1; hits++) {
                Folders.delete(dir.resolve("one/out"));
                assertThat(Checkouts.hits(eciton.run("generate"))).as(area).isEqualTo(hits);
                assertThat(Checkouts.contents(dir.resolve("one/out"))).isEqualTo(right);
            }
        }
    }

    @Test
    void flagsTurnItOffOrCheckIt() throws IOException {
        eciton.file("build.xml", block("cat undeclared > out/x")).file("undeclared", "1");
        eciton.run("--no-cache").assertSuccess();
        assertThat(dir.resolve("home/cache/outputs")).doesNotExist();
        Folders.delete(dir.resolve("one/out"));
        eciton.run().assertSuccess();
        assertThat(Checkouts.hits(eciton.run("--timestamps"))).isZero();
        assertThat(eciton.run("--verify-cache").assertSuccess().output()).contains("Verified");

        eciton.file("undeclared", "2");

        assertThat(eciton.run("--verify-cache").assertFailure().output()).contains("out/x differs", "build.xml:");
    }

    @Test
    void whatMightBeWrongIsNotStored() throws IOException {
        for (String script : List.of(
                "echo > out/x; exit 1",
                "cp words/a kept; echo changed > words/a; cat words/a > out/x; cat kept > words/a",
                "ln -s /etc out/link")) {
            eciton.file("build.xml", block(script)).run();
            assertThat(dir.resolve("home/cache/outputs/ac")).as(script).doesNotExist();
            Folders.delete(dir.resolve("one/out"));
        }
    }

    @Test
    void aFileThatWasLeftAsUpToDateIsNotMissedLater() throws IOException {
        eciton.file("build.xml", block("test -f out/x || echo x > out/x; echo y > out/y"))
                .file("out/x", "x\n");
        eciton.run().assertSuccess();
        Folders.delete(dir.resolve("one/out"));

        eciton.run().assertSuccess();

        assertThat(Checkouts.contents(dir.resolve("one/out"))).containsOnlyKeys("x", "y");
    }

    @Test
    void anOutputThatNamesItsCheckoutStaysThere() throws IOException {
        String build = block("pwd > out/x; ln -s x out/link");
        eciton.file("build.xml", build).run().assertSuccess();
        Folders.delete(dir.resolve("one/out"));
        assertThat(Checkouts.hits(eciton.run())).isOne();
        assertThat(Files.readSymbolicLink(dir.resolve("one/out/link"))).hasToString("x");

        assertThat(Checkouts.hits(checkouts
                        .checkout("two", "home")
                        .file("build.xml", build)
                        .run()))
                .isZero();
        assertThat(dir.resolve("two/out/x")).content().contains("two");
    }

    @Test
    void theTargetsThatWereAskedForAreNoInput() {
        eciton.file("build.xml", """
                <project>
                  <target name="clean"><delete dir="out"/></target>
                  <target name="compile">
                    <mkdir dir="out"/><javac srcdir="src" destdir="out" includeantruntime="false"/>
                  </target>
                </project>
                """);
        assertThat(Checkouts.hits(eciton.run("compile"))).isZero();
        assertThat(Checkouts.hits(eciton.run("clean", "compile"))).isOne();
    }

    @Test
    void aResultIsWhatItsTaskLeftWhateverLaterTasksDo() throws IOException {
        String transform = "<xslt in='data.xml' out='out/page.txt' style='page.xsl'/>";
        eciton.file("build.xml", """
                <project>
                  %1$s<echo file="out/page.txt">spoilt</echo><delete dir="out"/>%1$s
                  <cached>
                    <output location="large"/>
                    <sequential>
                      <exec executable="sh"><arg line="-c 'mkdir -p large/a/b; (seq 900000; pwd) > large/a/b/x'"/></exec>
                    </sequential>
                  </cached>
                </project>
                """.formatted(transform));
        assertThat(Checkouts.hits(eciton.run())).isOne();
        assertThat(dir.resolve("one/out/page.txt")).hasContent("part text");
        Map<String, String> large = Checkouts.contents(dir.resolve("one/large"));
        Folders.delete(dir.resolve("one/large"));

        assertThat(eciton.run().assertSuccess().output()).contains("[cached] Restored 1 file");
        assertThat(Checkouts.contents(dir.resolve("one/large")).equals(large)).isTrue();
        Eciton other =
                checkouts.checkout("two", "home").file("build.xml", Files.readString(dir.resolve("one/build.xml")));
        assertThat(other.run().assertSuccess().output()).doesNotContain("[cached] Restored");
    }

    @Test
    void aLinkAmongTheOutputsLeadsNoFileElsewhere() throws IOException {
        eciton.file("build.xml", block("rm -f out/a; mkdir -p out/a/b; echo > out/a/b/x"))
                .run()
                .assertSuccess();
        Folders.delete(dir.resolve("one/out/a"));
        Files.createSymbolicLink(dir.resolve("one/out/a"), Files.createDirectory(dir.resolve("elsewhere")));

        assertThat(eciton.run("--why").assertSuccess().output()).contains("leads out of the task's outputs");
        assertThat(dir.resolve("elsewhere")).isEmptyDirectory();
    }

    @Test
    void buildsAtOnceShareIt() throws IOException {
        List<CompletableFuture<Outcome>> builds = new ArrayList<>();
        for (String name : List.of("a", "b", "c")) {
            Eciton each = checkouts.checkout(name, "home");
            builds.add(CompletableFuture.supplyAsync(() -> each.run("generate"), work -> new Thread(work).start()));
        }
        builds.forEach(build -> build.join().assertSuccess());

        assertThat(Checkouts.hits(eciton.run("generate"))).isOne();
        assertThat(Checkouts.contents(dir.resolve("one/out"))).isEqualTo(Checkouts.contents(dir.resolve("a/out")));
    }

    @Test
    void mistakesGetTheirPlace() {
        eciton.file("build.xml", "<project>\n<cached><sequential/></cached></project>");
        assertThat(eciton.run().assertFailure().output()).contains("build.xml:2", "<output");
        eciton.file("build.xml", block("true"));
        assertThat(eciton.run("--cache-push").assertFailure().output()).contains("--cache-url");
        assertThat(eciton.run("--cache-url", "ftp://me:hidden@x")
                        .assertFailure()
                        .output())
                .contains("--cache-url")
                .doesNotContain("hidden");
    }

    private static String block(String script) {
        return """
                <project><cached>
                  <inputs><file file="words"/></inputs>
                  <output location="out"/>
                  <sequential>
                    <mkdir dir="out"/>
                    <exec executable="sh" failonerror="true"><arg value="-c"/><arg value="%s"/></exec>
                  </sequential>
                </cached></project>
                """.formatted(script);
    }
}

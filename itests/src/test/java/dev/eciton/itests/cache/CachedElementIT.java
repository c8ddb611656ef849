package dev.eciton.itests.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.eciton.itests.support.Eciton;
import dev.eciton.itests.support.Folders;
import dev.eciton.itests.support.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code <cached>} must neither delete nor restore, and the hits that it must find. */
@Tag("slow")
class CachedElementIT {
    @TempDir
    Path dir;

    @Test
    void aSubBuildDependsOnlyOnThePropertiesThatItUses() {
        String build = """
                <project default="all">
                  <target name="write"><echo file="out/x">${used}</echo></target>
                  <target name="all"><property file="settings"/>%s</target>
                </project>
                """.formatted(cached("out", "<antcall target='write'/>"));
        checkout("one", build).file("settings", "used=1\nother=1").run().assertSuccess();
        Eciton other = checkout("two", build).file("settings", "used=1\nother=2");

        Outcome outcome = other.run("--why");

        assertThat(Checkouts.hits(outcome)).as(outcome.output()).isOne();
        other.file("settings", "used=2").run().assertSuccess();
        assertThat(dir.resolve("two/out/x")).hasContent("2");
    }

    @Test
    void aNewPropertyVariableOrFilterIsAMiss() {
        Eciton eciton = checkout(
                "one",
                project(
                        "<filter token='T' value='${app.new}'/>",
                        cached("all", "<echoproperties prefix='app.' destfile='all'/>"),
                        cached("filtered", "<copy file='template' tofile='filtered' filtering='true'/>"),
                        cached("variable", "<property environment='e'/><echo file='variable'>${e.BRAND_NEW}</echo>")));
        eciton.file("template", "@T@").run().assertSuccess();

        eciton.env("BRAND_NEW", "yes").run("-Dapp.new=yes").assertSuccess();

        assertThat(dir.resolve("one/all")).content().contains("app.new=yes");
        assertThat(dir.resolve("one/filtered")).hasContent("yes");
        assertThat(dir.resolve("one/variable")).hasContent("yes");
    }

    @Test
    void aPathInAPropertyNeverComesFromAnotherCheckout() {
        String build = project(
                cached("url", "<touch file='url'/><makeurl property='url' file='url'/>"),
                cached("option", "<touch file='option'/><property name='option' value='-I${basedir}/include'/>"),
                "<echo>${url} ${option}</echo>");
        checkout("my one", build).run().assertSuccess();

        Outcome outcome = checkout("my two", build).run();

        assertThat(outcome.output()).contains("my%20two/url -I" + dir.resolve("my two/include"));
        assertThat(Checkouts.hits(outcome)).isOne();
    }

    @Test
    void filesThatItCouldNotMakeAgainStay() {
        Eciton eciton = checkout("one", """
                <project default="all">
                  <target name="write"><echo file="shared/${name}">text</echo></target>
                  <target name="all">%s%s%s</target>
                </project>
                """.formatted(
                        cached("moved", "<move todir='moved'><fileset dir='inbox' includes='*'/></move>")
                                .replace("<output", "<inputs><fileset dir='inbox'/></inputs><output"),
                        cached("shared", "<antcall target='write'/>"),
                        cached("edited", "<replace file='edited' token='old' value='new'/>")));
        eciton.file("inbox/letter", "only copy")
                .file("edited", "old 1")
                .run("-Dname=a")
                .assertSuccess();

        eciton.file("edited", "old 2").run("-Dname=b").assertSuccess();

        assertThat(dir.resolve("one/moved/letter")).hasContent("only copy");
        assertThat(dir.resolve("one/shared/a")).exists();
        assertThat(dir.resolve("one/shared/b")).exists();
        assertThat(dir.resolve("one/edited")).hasContent("new 2");
    }

    @Test
    void whatATaskBesideItWritesIsNotItsOwn() {
        String await = "<waitfor checkevery='10' maxwait='60000'><available file='out/%s'/></waitfor>";
        String block = cached("out", "<touch file='out/own' mkdirs='true'/>" + await.formatted("other"));
        Eciton eciton = checkout(
                "one",
                project(
                        "<parallel>" + block,
                        "<sequential>" + await.formatted("own") + "<echo file='out/other'>${v}</echo></sequential>",
                        "</parallel>"));

        assertThat(eciton.run("--why").assertSuccess().output()).contains("beside it may have written");
        assertThat(dir.resolve("home/cache/outputs/ac")).doesNotExist();
    }

    @Test
    void whatAnotherTaskMadeFirstIsNotMissedLater() throws IOException {
        String common = "<mkdir dir='out/empty'/><copy file='common' todir='out'/>";
        Eciton eciton = checkout(
                "one",
                project(
                        "<target name='a'>" + cached("out", common + "<touch file='out/a'/>") + "</target>",
                        "<target name='b'>" + cached("out", common + "<touch file='out/b'/>") + "</target>"));
        eciton.file("common", "").run("a", "b").assertSuccess();
        Folders.delete(dir.resolve("one/out"));

        eciton.run("b").assertSuccess();

        assertThat(dir.resolve("one/out").toFile().list()).containsOnly("b", "common", "empty");
    }

    @Test
    void aFailureThatTheBuildGoesOnAfterIsNotStored() {
        checkout("one", project(cached("out", "<touch file='out'/><exec executable='false'/>")))
                .run()
                .assertSuccess();

        assertThat(dir.resolve("home/cache/outputs/ac")).doesNotExist();
    }

    private Eciton checkout(String name, String build) {
        return new Checkouts(dir).in(name, "home").file("build.xml", build);
    }

    private static String project(String... parts) {
        return "<project>" + String.join("\n", parts) + "</project>";
    }

    private static String cached(String output, String tasks) {
        return "<cached><output location='" + output + "'/><sequential>" + tasks + "</sequential></cached>";
    }
}
